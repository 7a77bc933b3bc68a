import { isRegExp } from '../values/containers.js';
import { type Accepts, BOOLEAN } from './arguments.js';
import type { Modes } from './modes.js';
import type { Path, PathRules, Paths } from './path.js';

/** A setting, and where it holds. Without a path it holds everywhere. */
export interface Entry<Setting> {
  readonly path: Path | undefined;
  readonly setting: Setting;
}

/**
 * All that the core knows of an option. Unless it has `entries`, a value that is no path is its setting, which
 * replaces that of an outer pattern; paths add to the outer ones, and the value `off` ends those too.
 */
export interface Descriptor<Value = unknown, Setting = unknown> {
  readonly accepts: Accepts;
  /** The setting where nobody gave the option, and inside `exact`. */
  readonly off: Setting;
  /** For an option that takes paths: the setting at the end of each, and what a path may look like. */
  readonly paths?: PathRules & { readonly setting: Setting };
  /** For a value that holds several settings. Where more than one holds at a place, they are combined in order. */
  entries?(value: NonNullable<Value>, caller: string): Entry<Setting>[];
  /** By default the later setting wins. */
  combine?(earlier: Setting, later: Setting): Setting;
  /** The modes that are switched off with it. */
  readonly alsoOff?: Partial<Modes>;
  /** It makes fewer values match, so `exact` leaves it on. */
  readonly tightens?: true;
  /** A leaf rule reads it. Where no such option is on, primitives are compared by `Object.is` at once. */
  readonly loosensLeaves?: true;
}

export const isPaths = (value: unknown): value is Paths =>
  typeof value === 'string' ||
  isRegExp(value) ||
  (Array.isArray(value) &&
    [...value].every((path) => typeof path === 'string' || isRegExp(path) || Array.isArray(path)));

export const PATHS: Accepts = { words: 'a path or an array of paths', test: isPaths };

export const SWITCH_OR_PATHS: Accepts = {
  words: `true, ${PATHS.words}`,
  test: (value) => BOOLEAN.test(value) || isPaths(value),
};

/** The paths in a value that `isPaths`. */
export const pathsIn = (paths: unknown): readonly Path[] => (Array.isArray(paths) ? paths : [paths as Path]);
