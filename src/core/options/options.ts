import { isPlainObject } from '../values/kind.js';
import type { Whitespace } from '../values/whitespace.js';
import { type Accepts, BOOLEAN, brief, checkArgument } from './arguments.js';
import { type Cursor, compilePath, type Path, type PathOrigin, textOfPath } from './path.js';
import { millisecondsOf, TOLERANCE, type Tolerance } from './tolerance.js';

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
  ignoreOrder?: boolean | string | readonly Path[] | undefined;
  /** Compares nothing but these paths. One that the expected value lacks is a usage error. */
  only?: string | readonly Path[] | undefined;
  /** Ignores these paths on both sides, present or not. */
  except?: string | readonly Path[] | undefined;
  /** How far numbers (`0.01`) or instants (`'5s'`) may differ: everywhere, or at and below each path. */
  within?: Tolerance | Readonly<Record<string, Tolerance | undefined>> | undefined;
  /** Trims strings on both sides. `'squish'` also turns each run of white space into one space. */
  whitespace?: 'trim' | 'squish' | undefined;
  /** On both sides, a value that has `toJSON` is compared as its result. */
  json?: boolean | undefined;
  /** Classes must agree, `undefined` differs from a missing key, and a RegExp matches only a RegExp. */
  strict?: boolean | undefined;
}

/** What is in force at one place in a comparison, paths aside. */
export interface Settings {
  readonly partial: boolean;
  readonly strict: boolean;
  readonly json: boolean;
  readonly whitespace: Whitespace | undefined;
  /** Every array matches in any order. */
  readonly allUnordered: boolean;
  /** Arrays match in any order until the walk has entered a list. */
  readonly outermostUnordered: boolean;
  /** Under `partial`, a key listed as undefined also matches a missing key. */
  readonly undefinedMayBeMissing: boolean;
  /** Under an odd number of negations. */
  readonly negated: boolean;
  /** Both sides are data: patterns and RegExps have no special meaning. */
  readonly literal: boolean;
  /** Inside the sample of a runner's matcher, which is read for the index and never for the verdict. */
  readonly foreign: boolean;
  /** Left out by `except` or `only`. */
  readonly ignored: boolean;
  /** The value is an item of a list or lies in one, so a pattern may be tried on values not meant for it. */
  readonly inList: boolean;
  /** The keyless instances whose getters the walk has entered. */
  readonly getterLevel: number;
}

/** What options or a pattern do to the scope that they meet. */
export interface Change {
  readonly settings?: Partial<Settings>;
  readonly cursors?: readonly Cursor[];
  /** Which paths from above stop here. */
  readonly drops?: 'all' | 'ignoreOrder';
  readonly negates?: boolean;
}

const PATHS: Accepts = {
  words: 'a path or an array of paths',
  test: (value) =>
    typeof value === 'string' ||
    (Array.isArray(value) && [...value].every((path) => typeof path === 'string' || Array.isArray(path))),
};

export const MATCH_OPTIONS: Record<keyof MatchOptions, Accepts> = {
  partial: BOOLEAN,
  ignoreOrder: { words: `true, ${PATHS.words}`, test: (value) => BOOLEAN.test(value) || PATHS.test(value) },
  only: {
    words: `${PATHS.words} that is not empty`,
    test: (value) => PATHS.test(value) && (value as string).length > 0,
  },
  except: PATHS,
  within: {
    words: `${TOLERANCE.words}, or an object of those by path`,
    test: (value) => TOLERANCE.test(value) || isPlainObject(value),
  },
  whitespace: { words: "'trim' or 'squish'", test: (value) => value === 'trim' || value === 'squish' },
  json: BOOLEAN,
  strict: BOOLEAN,
};

function compileTolerances(caller: string, within: MatchOptions['within']): Cursor[] {
  const entries = typeof within === 'object' ? Object.entries(within) : [[undefined, within] as const];
  return entries.flatMap(([path, tolerance]) => {
    if (tolerance === undefined) return [];
    const text = path === undefined ? '' : brief(path);
    checkArgument(caller, `the tolerance for ${text} in within`, tolerance, TOLERANCE);
    const amount = typeof tolerance === 'number' ? { distance: tolerance } : { duration: millisecondsOf(tolerance) };
    return compilePath(caller, path, { option: 'within', text, ...amount });
  });
}

/** Compiles options that were checked against MATCH_OPTIONS, on top of what the caller itself sets. */
export function compileOptions(caller: string, options: MatchOptions, base: Change): Change {
  const settings: Record<string, unknown> = { ...base.settings };
  for (const name of ['partial', 'strict', 'json', 'whitespace'] as const) {
    if (options[name] !== undefined) settings[name] = options[name];
  }
  const { ignoreOrder } = options;
  if (typeof ignoreOrder === 'boolean') settings.allUnordered = ignoreOrder;
  if (ignoreOrder === false) settings.outermostUnordered = false;

  const cursors = compileTolerances(caller, options.within);
  for (const option of ['only', 'except', 'ignoreOrder'] as const) {
    const paths = options[option];
    for (const path of typeof paths === 'string' ? [paths] : typeof paths === 'object' ? paths : []) {
      const origin: PathOrigin = { option, text: textOfPath(path), group: options };
      cursors.push(compilePath(caller, path, origin));
    }
  }
  return { ...base, settings, cursors, drops: ignoreOrder === false ? 'ignoreOrder' : undefined };
}
