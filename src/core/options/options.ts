// Every option of a comparison has its public type here, and a descriptor that says how to check and apply it.

import { isPlainObject } from '../values/containers.js';
import { type Accepts, BOOLEAN, brief, checkArgument, oneOf } from './arguments.js';
import { type Descriptor, PATHS, SWITCH_OR_PATHS } from './descriptor.js';
import type { Path, Paths } from './path.js';
import { compileTolerance, TOLERANCE, type Tolerance, type Tolerances } from './tolerance.js';
import { TRANSFORMS, type Transform, type TransformEntry, transformEntries } from './transform.js';

/**
 * What a comparison may overlook. Each option loosens one thing and nothing else.
 *
 * @example
 * const options: MatchOptions = { except: ['id'], within: { createdAt: '5s' } };
 */
export interface MatchOptions {
  /** Objects and Maps may have more keys than are listed, at every depth. */
  partial?: boolean | undefined;
  /** Every array, or the arrays at exactly these paths, may be in any order. */
  ignoreOrder?: boolean | Paths | undefined;
  /** Compares nothing but these paths. One that the expected value lacks is a usage error. */
  only?: string | readonly Path[] | undefined;
  /** Ignores these paths on both sides, present or not. */
  except?: Paths | undefined;
  /** How far numbers (`0.01`, `'0.5%'`) or instants (`'5s'`) may differ: everywhere, or at and below each path. */
  within?: Tolerance | Readonly<Record<string, Tolerance | undefined>> | undefined;
  /** On both sides, `'trim'` trims strings, `'squish'` also makes each run of white space one space, and `'newlines'` only makes CRLF and CR into LF. */
  whitespace?: 'trim' | 'squish' | 'newlines' | undefined;
  /** Strings match whatever their letter case: everywhere, or at and below these paths. Keys keep theirs. */
  ignoreCase?: boolean | Paths | undefined;
  /** Numbers, bigints, numerals (`'7.50'`) and decimals match by exact value: everywhere, or at and below these paths. */
  numeric?: boolean | Paths | undefined;
  /** An object's key that holds `null` or `undefined` matches a missing one: everywhere, or at and below these paths. */
  nullAsAbsent?: boolean | Paths | undefined;
  /** On both sides, an instance of the class, or the value at exactly the path, is compared as the function's result. */
  transform?: readonly TransformEntry[] | undefined;
  /** On both sides, a value that has `toJSON` is compared as its result. */
  json?: boolean | undefined;
  /** Classes must agree, `undefined` differs from a missing key, and a RegExp matches only a RegExp. */
  strict?: boolean | undefined;
}

/** The setting of each option at one place in a comparison. */
export interface OptionSettings {
  readonly partial: boolean;
  /** It is `'named'` where a path leads to exactly this array. */
  readonly ignoreOrder: boolean | 'named';
  /** It has no setting. Its paths set `Scope.selection`, and every key that they do not lead to gets `except`. */
  readonly only: undefined;
  readonly except: boolean;
  readonly within: Tolerances | undefined;
  readonly whitespace: MatchOptions['whitespace'];
  readonly ignoreCase: boolean;
  readonly numeric: boolean;
  readonly nullAsAbsent: boolean;
  readonly transform: readonly Transform[];
  readonly json: boolean;
  readonly strict: boolean;
}

export type OptionName = keyof MatchOptions;

/** The descriptor of an option that loosens leaves, either everywhere or at and below some paths. */
const LEAF_OPTION: Descriptor<unknown, boolean> = {
  accepts: SWITCH_OR_PATHS,
  off: false,
  paths: { setting: true, extent: 'below' },
  loosensLeaves: true,
};

export const OPTIONS: { [Name in OptionName]: Descriptor<MatchOptions[Name], OptionSettings[Name]> } = {
  partial: { accepts: BOOLEAN, off: false },
  ignoreOrder: {
    accepts: SWITCH_OR_PATHS,
    off: false,
    paths: { setting: 'named', extent: 'here' },
    alsoOff: { outermostUnordered: false },
  },
  only: {
    accepts: {
      words: `${PATHS.words} that is not empty`,
      test: (value) => PATHS.test(value) && (value as string).length !== 0,
    },
    off: undefined,
    paths: { setting: undefined, extent: 'here', endsInKey: true, selects: true },
  },
  except: { accepts: PATHS, off: false, paths: { setting: true, extent: 'below', endsInKey: true } },
  within: {
    accepts: {
      words: `${TOLERANCE.words}, or an object of those by path`,
      test: (value) => TOLERANCE.test(value) || isPlainObject(value),
    },
    off: undefined,
    paths: { setting: undefined, extent: 'below' },
    entries: (within, caller) =>
      (typeof within === 'object' ? Object.entries(within) : [[undefined, within] as const]).flatMap(
        ([path, given]) => {
          if (given === undefined) return [];
          checkArgument(caller, `the tolerance for ${brief(path)} in within`, given, TOLERANCE);
          return { path, setting: compileTolerance(given) };
        },
      ),
    // A tolerance for numbers and one for time apply independently.
    combine: (earlier, later) => ({ ...earlier, ...later }),
    loosensLeaves: true,
  },
  whitespace: { accepts: oneOf('trim', 'squish', 'newlines'), off: undefined, loosensLeaves: true },
  ignoreCase: LEAF_OPTION,
  numeric: LEAF_OPTION,
  nullAsAbsent: LEAF_OPTION,
  transform: {
    accepts: TRANSFORMS,
    off: [],
    paths: { setting: [], extent: 'here' },
    entries: transformEntries,
    combine: (earlier, later) => [...later, ...earlier],
  },
  json: { accepts: BOOLEAN, off: false },
  strict: { accepts: BOOLEAN, off: false, tightens: true },
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export const MATCH_OPTIONS = Object.fromEntries(OPTION_NAMES.map((name) => [name, OPTIONS[name].accepts])) as Record<
  OptionName,
  Accepts
>;
