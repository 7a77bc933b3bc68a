import type { Accepts } from './arguments.js';
import { isPaths, type PathSetting } from './descriptor.js';
import type { Path } from './path.js';

type Class = abstract new (...args: never) => unknown;

// biome-ignore lint/suspicious/noExplicitAny: the value's type is not known, and `(text) => text.trim()` should compile.
export type TransformEntry = readonly [Class | Path, (value: any) => unknown];

/** An entry of `transform` at a place where it may apply. Without a class, it applies to whatever is there. */
export interface Transform {
  readonly Class: Class | undefined;
  readonly apply: (value: unknown) => unknown;
}

const isClass = (value: unknown): value is Class => typeof value === 'function' && value.prototype !== undefined;

export const TRANSFORMS: Accepts = {
  words: "an array of [Class or path, function] entries, as [['name', (text) => text.trim()]]",
  test: (value) =>
    Array.isArray(value) &&
    [...value].every(
      (entry) =>
        Array.isArray(entry) &&
        entry.length === 2 &&
        (isClass(entry[0]) || isPaths([entry[0]])) &&
        typeof entry[1] === 'function',
    ),
};

/** The entries are reversed because `combine` puts each one in front, so that an inner pattern's come before outer ones. */
export function transformEntries(entries: readonly TransformEntry[]): PathSetting<readonly Transform[]>[] {
  return [...entries].reverse().map(([where, given]) => {
    const apply = given as Transform['apply'];
    return isClass(where)
      ? { path: undefined, setting: [{ Class: where, apply }] }
      : { path: where, setting: [{ Class: undefined, apply }] };
  });
}
