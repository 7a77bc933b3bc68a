// All that patterns, containers and explanations see of any-order matching. Here `scope` is that of the items.

import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { Lookalikes } from './candidates/lookalikes.js';
import { SHORT_LIST } from './candidates/thresholds.js';
import { constraintOf } from './constraints/constraint-of.js';
import { Matching } from './matching.js';
import type { Leftovers, Pairs } from './pairs.js';

export { ROUNDS } from './candidates/lookalikes.js';
export { positionsUpTo, sampleOf } from './candidates/positions.js';
export { Finder } from './finder.js';
export type { Leftovers, Pairs };

/** The comparisons that an explanation may spend on pairs that no verdict needs. */
const explanationTries = (items: number): number => 1_000_000 + 20 * items;

/** Whether `needed` pairs of matching items exist, with no item in two of them. */
export function canPair(received: List, expected: List, scope: Scope, needed: number): boolean {
  if (needed === expected.length && received.length <= SHORT_LIST) {
    // Most lists are short, and first come, first served settles most of those without any set-up.
    let taken = 0;
    for (let wanted = 0; wanted < needed; wanted++) {
      let item = 0;
      while (item < received.length && (taken & (1 << item) || !scope.match(received[item], expected[wanted]))) item++;
      if (item < received.length) taken |= 1 << item;
      else return wanted > 0 && pairAtLeast(received, expected, scope, needed).count >= needed;
    }
    return true;
  }
  return pairAtLeast(received, expected, scope, needed).count >= needed;
}

/** Finds `needed` pairs if they exist, and stops as soon as it is proved that they do not. */
export function pairAtLeast(received: List, expected: List, scope: Scope, needed: number): Pairs {
  return new Matching(received, expected, scope, { needed, mostTries: Number.POSITIVE_INFINITY }).complete();
}

/** Pairs as many items as the budget of an explanation allows. Whether `needed` pairs exist is never left to that budget. */
export function pairAsManyAsPossible(received: List, expected: List, scope: Scope, needed = 0): Pairs {
  const mostTries = explanationTries(received.length + expected.length);
  const pairs = new Matching(received, expected, scope, { needed: 0, mostTries }).complete();
  if (pairs.isMaximum || pairs.count >= needed || needed > received.length || needed > expected.length) return pairs;
  const unhurried = pairAtLeast(received, expected, scope, needed);
  return unhurried.count >= needed ? unhurried : pairs;
}

/**
 * Whether two lists of one length can be seen, within the budget of an explanation, to match in some order.
 * The items at the positions `inPlace` are known to match each other, and move only if they must.
 */
export function isReordered(received: List, expected: List, scope: Scope, inPlace: readonly number[]): boolean {
  const goal = { needed: expected.length, mostTries: explanationTries(2 * expected.length) };
  const matching = new Matching(received, expected, scope, goal);
  for (const at of inPlace) matching.pair(at, at);
  return matching.complete().count === expected.length;
}

/** For items that match nothing: `propose(wanted, round)` guesses the received item that one was meant for. */
export function lookalikesOf(
  received: List,
  expected: List,
  leftovers: Leftovers,
  scope: Scope,
): Pick<Lookalikes, 'propose'> {
  return new Lookalikes(received, leftovers, (wanted) => constraintOf(expected[wanted], scope), scope.run);
}
