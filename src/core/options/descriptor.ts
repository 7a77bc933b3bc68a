import { isRegExp } from '../values/containers.js';
import { type Accepts, BOOLEAN } from './arguments.js';
import type { Modes } from './modes.js';
import type { Path, PathRules, Paths } from './path.js';

/** A setting, and where it holds. Without a path it holds everywhere. */
export interface PathSetting<Setting> {
  readonly path: Path | undefined;
  readonly setting: Setting;
}

/**
 * Everything that the core knows about an option. Unless the option has `entries`, the user's value is read like this:
 * - Paths are added to those that outer patterns gave.
 * - Any other value is the setting itself, and replaces that of an outer pattern.
 * - The value `off` also ends the paths that outer patterns gave.
 */
export interface Descriptor<Value = unknown, Setting = unknown> {
  readonly accepts: Accepts;
  /** The default setting, which `exact` also restores. */
  readonly off: Setting;
  /** If the option takes paths, this gives the setting at the end of each, and the rules for them. */
  readonly paths?: PathRules & { readonly setting: Setting };
  /** Splits a value that holds several settings, as that of `within` does. */
  entries?(value: NonNullable<Value>, caller: string): PathSetting<Setting>[];
  /** Merges two settings that hold at one place. Without it, the later one wins. */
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

/** Lists the paths in a value for which `isPaths` is true. */
export const pathsIn = (paths: unknown): readonly Path[] => (Array.isArray(paths) ? paths : [paths as Path]);
