// The options that would each make an assertion pass. One is named only after the whole assertion has passed with it.

import type { Scope } from '../../core/comparison/scope.js';
import { compileOptions } from '../../core/options/patch.js';
import { isPlainObject } from '../../core/values/containers.js';
import { type Difference, unfold } from '../differences/difference.js';
import { placesOf } from '../differences/place.js';
import { orNothing } from '../or-nothing.js';
import { gapOf, isNoise } from './noise.js';

/** An option's name and value. */
export type Setting = readonly [name: string, value: unknown];

/** The failed assertion, to be made again. */
export interface Retry {
  readonly options: Readonly<Record<string, unknown>>;
  /** The steps that the comparison has taken so far. */
  readonly steps: number;
  /** False too where the matcher refuses the option, or the work allowed for retries is used up. */
  passesWith(setting?: Setting): boolean;
}

/** Up to this much work, trying every option is cheaper than choosing some. */
const SMALL = 2_000;
/** An item looks for a partner among this many leftovers. Past that an option may go unnamed. */
const MOST_SCREENED = 50_000;
const MOST_PATHS = 3;
const MOST_NAMED = 2;
/** For numbers that were not paired, and so have no known gap. */
const USUAL_NOISE = 1e-9;

/** The paths at which things differ, if they are few and can be written with dots. */
function pathsOf(differences: readonly Difference[]): string[] | undefined {
  const paths = new Set<string>();
  for (const { place } of differences) {
    const keys = placesOf(place).flatMap(({ key, item }) => (item ? [] : [key]));
    if (keys.length === 0 || !keys.every((key) => typeof key === 'string' && /^[\w$ -]{1,30}$/.test(key)))
      return undefined;
    if (paths.add(keys.join('.')).size > MOST_PATHS) return undefined;
  }
  return [...paths];
}

/** The power of ten that covers the rounding noise, beside the tolerances that were given. */
function tolerancesFor(differences: readonly Difference[], given: unknown): unknown[] {
  const all = unfold(differences) ?? differences;
  const gap = all.reduce((most, each) => (isNoise(each) ? Math.max(most, gapOf(each)) : most), 0);
  const hasUnpaired = differences.some(({ kind }) => kind === 'missingItem' || kind === 'unexpectedItem');
  const distances = [...(gap > 0 ? [Number(`1e${Math.ceil(Math.log10(gap))}`)] : [])];
  if (hasUnpaired && gap < USUAL_NOISE) distances.push(USUAL_NOISE);
  return distances.map((distance) => {
    if (given === undefined || typeof given === 'number') return distance;
    return isPlainObject(given) ? { '**': distance, ...given } : { '**': given, '**.*': distance };
  });
}

/** For each option, its settings from the narrowest to the widest. */
function candidatesFor(differences: readonly Difference[], { options }: Retry): Setting[][] {
  const found = pathsOf(differences);
  const atPaths = (name: string): Setting[] => {
    const given = options[name] || [];
    const paths = found && given !== true ? [given, found].flat() : [];
    return paths.length === 0 ? [] : [[name, paths.length === 1 ? paths[0] : paths]];
  };
  const narrowOrAll = (name: string): Setting[] => [...atPaths(name), [name, true]];
  const candidates: Setting[][] = [
    [['deep', true], ...narrowOrAll('ignoreOrder')],
    narrowOrAll('nullAsAbsent'),
    [['partial', true]],
    narrowOrAll('numeric'),
    [['json', true]],
    narrowOrAll('ignoreCase'),
    ['newlines', 'trim', 'squish'].map((value) => ['whitespace', value]),
    tolerancesFor(differences, options.within).map((value) => ['within', value]),
  ];
  return candidates.filter((settings) => settings.length > 0);
}

/**
 * Where a large list failed: a test that turns most options away at the cost of one item. That item must find a
 * partner among the leftovers. Only those are asked that it matches with all options at once.
 */
function screenFor(difference: Difference, widest: Setting[]): ((setting: Setting) => boolean) | undefined {
  const item = placesOf(difference.place).find((place) => place.item !== undefined);
  const list = item ? item.item?.list : difference.kind === 'missingItem' ? difference.list : undefined;
  if (list?.scope === undefined || list.unmatched === undefined) return undefined;
  const { scope, unmatched } = list;
  const under = (settings: Setting[]): Scope => scope.with(compileOptions('', Object.fromEntries(settings), {}));
  const isUnexpected = item === difference.place && difference.kind === 'unexpectedItem';
  const own = isUnexpected ? item.received : (item ?? difference).expected;
  const matches = (inner: Scope, other: unknown): boolean =>
    isUnexpected ? inner.match(own, other) : inner.match(other, own);
  const side = isUnexpected ? 'expected' : 'received';
  const loosest = under(widest);
  const others = unmatched[side]
    .slice(0, MOST_SCREENED)
    .filter((at) => matches(loosest, list[side][at]))
    .map((at) => list[side][at]);
  if (item && !isUnexpected) others.unshift(item.received);
  return (setting) => {
    const inner = under([setting]);
    return others.some((other) => matches(inner, other));
  };
}

export function findOptions(differences: readonly Difference[], retry: Retry): Setting[] {
  const candidates = candidatesFor(differences, retry);
  const widest = candidates.map((settings) => settings.at(-1) as Setting);
  const screen = retry.steps > SMALL ? orNothing(() => screenFor(differences[0], widest)) : undefined;
  const named: Setting[] = [];
  for (const [at, settings] of candidates.entries()) {
    if (named.length === MOST_NAMED || orNothing(() => screen?.(widest[at])) === false) continue;
    if (retry.passesWith(widest[at]))
      named.push(settings.find((setting) => setting === widest[at] || retry.passesWith(setting)) as Setting);
  }
  // A predicate that answers otherwise each time would pass with any option, and with none.
  return named.length > 0 && retry.passesWith() ? [] : named;
}
