// The option `times`: each item is counted by itself. In this file, `scope` is that of the list.

import { COUNT, checkOptions, checkRange } from '../../checks/arguments.js';
import { refUnder } from '../../checks/expected.js';
import {
  type Accepts,
  Finder,
  isPlainObject,
  type List,
  matchAnyOrder,
  type Scope,
  usageError,
} from '../../core/index.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { bindingsOf } from '../../links/bindings.js';
import { identify } from '../../report/locate.js';
import { count, show } from '../../report/show.js';
import { countAgainst } from './attempt.js';

export type Times = number | { readonly min?: number | undefined; readonly max?: number | undefined };

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export const TIMES: Accepts = {
  words: 'a whole number from 1 up, or { min, max }',
  test: (value) => COUNT.test(value) || isPlainObject(value),
};

const MAX_POSITIONS = 10;

export function boundsOf(caller: string, times: Times): Bounds {
  const given =
    typeof times === 'number'
      ? { min: times, max: times }
      : checkOptions(`${caller}: times`, times, { min: COUNT, max: COUNT });
  const { min = 1, max = Number.POSITIVE_INFINITY } = given;
  if (max === 0)
    throw usageError(
      `${caller} cannot count an item zero times. For "none of them", use toContainNone or containingNone.`,
    );
  if (min === 0 && given.max === undefined)
    throw usageError(`${caller}: times with min: 0 and no max could never fail. Give a max, or a min from 1 up.`);
  checkRange(`${caller}: times`, { min, max }, 'min', 'max');
  return { min, max };
}

function formatBounds({ min, max }: Bounds): string {
  if (min === max) return count(min, 'time');
  if (max === Number.POSITIVE_INFINITY) return `at least ${count(min, 'time')}`;
  return min === 0 ? `at most ${count(max, 'time')}` : `${count(min)} to ${count(max, 'time')}`;
}

function formatMatches(positions: number[], list: List, { settings }: Scope): string {
  const named = positions
    .slice(0, MAX_POSITIONS)
    .map((at) => (settings.list === 'calls' ? `call ${at + 1}` : `[${at}]${identify(list[at], list)}`));
  const more = positions.length > MAX_POSITIONS ? `, and ${count(positions.length - MAX_POSITIONS)} more` : '';
  return positions.length === 0 ? '' : `, at ${named.join(', ')}${more}`;
}

export function containsTimes(list: List, items: List, bounds: Bounds, scope: Scope, reporter?: Recorder): boolean {
  const { run } = scope;
  const finder = new Finder(list, items, scope.item());
  let matched = true;
  for (
    let expectedAt = 0;
    expectedAt < items.length && (matched || reporter !== undefined || scope.settings.negated);
    expectedAt++
  ) {
    const doubtBefore = run.doubt;
    const sightings = bindingsOf(scope)?.sightings.length;
    const positions = finder.find(expectedAt);
    // The check of the arguments does not look into class instances, so a ref inside one is noticed only here.
    if (bindingsOf(scope)?.sightings.length !== sightings) throw refUnder('times');
    // An item in doubt could make the count right by accident, whether it is counted or not.
    if (run.doubt !== doubtBefore) return countAgainst('while counting, a predicate', scope, reporter);
    if (positions.length >= bounds.min && positions.length <= bounds.max) continue;
    matched = false;
    reporter?.complain(
      `expected ${show(items[expectedAt])} ${formatBounds(bounds)}, received ${count(positions.length)}${formatMatches(positions, list, scope)}`,
    );
    // Where nothing matches, the closest item is the likely cause.
    if (reporter !== undefined && positions.length === 0 && items.length === 1)
      matchAnyOrder(list, items, scope, reporter, 'expected');
  }
  return matched;
}

/** For `.not`: how often each of the first items is there. */
export function formatCounts(list: List, items: List, bounds: Bounds, scope: Scope, most: number): string[] {
  const finder = new Finder(list, items, scope.item());
  const lines = Array.from({ length: Math.min(items.length, most) }, (_, expectedAt) => {
    const positions = finder.find(expectedAt);
    return `  expected[${expectedAt}] ${show(items[expectedAt], 60)}: ${count(positions.length, 'time')}${formatMatches(positions, list, scope)}`;
  });
  return [`Every expected item was found ${formatBounds(bounds)}:`, ...lines];
}
