// The rest of the source reaches any-order matching through this file. Here `scope` is that of the items.

import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { Lookalikes } from './candidates/lookalikes.js';
import { SHORT_LIST } from './candidates/thresholds.js';
import { Matching } from './matching.js';
import type { Leftovers, Pairs } from './pairs.js';

export { ROUNDS } from './candidates/lookalikes.js';
export { positionsUpTo, sampleOf } from './candidates/positions.js';
export { Finder } from './finder.js';
export { candidatePositions, positionOfMatch } from './lookup.js';
export type { Leftovers, Pairs };

/** How many comparisons an explanation may spend on pairs that the verdict does not need. */
const explanationBudget = (itemCount: number): number => 1_000_000 + 20 * itemCount;

/** Whether `needed` pairs of matching items exist, with no item in two of them. */
export function canPair(received: List, expected: List, scope: Scope, needed: number): boolean {
  if (needed === expected.length && received.length <= SHORT_LIST) {
    // Most lists are short. Giving each expected item its first free match settles most of them without any set-up.
    let takenBits = 0;
    for (let expectedAt = 0; expectedAt < needed; expectedAt++) {
      let at = 0;
      while (at < received.length && (takenBits & (1 << at) || !scope.match(received[at], expected[expectedAt]))) at++;
      if (at < received.length) takenBits |= 1 << at;
      // The first expected item had the whole list to choose from. A later one may need another to give way.
      else return expectedAt > 0 && pairAtLeast(received, expected, scope, needed).count >= needed;
    }
    return true;
  }
  return pairAtLeast(received, expected, scope, needed).count >= needed;
}

/** Finds `needed` pairs if they exist, and stops as soon as it is proved that they do not. */
export function pairAtLeast(received: List, expected: List, scope: Scope, needed: number): Pairs {
  return new Matching(received, expected, scope, { needed, maxComparisons: Number.POSITIVE_INFINITY }).complete();
}

/** Pairs as many items as an explanation's budget allows. If `needed` pairs exist, they are found at any cost. */
export function pairAsManyAsPossible(received: List, expected: List, scope: Scope, needed = 0): Pairs {
  const maxComparisons = explanationBudget(received.length + expected.length);
  const pairs = new Matching(received, expected, scope, { needed: 0, maxComparisons }).complete();
  if (pairs.isMaximum || pairs.count >= needed || needed > received.length || needed > expected.length) return pairs;
  const withoutBudget = pairAtLeast(received, expected, scope, needed);
  return withoutBudget.count >= needed ? withoutBudget : pairs;
}

/**
 * Whether two lists of one length match in some order. It also returns false if an explanation's budget runs out.
 * The items at the positions `inPlace` are known to match each other, and move only if they must.
 */
export function isReordered(received: List, expected: List, scope: Scope, inPlace: readonly number[]): boolean {
  const goal = { needed: expected.length, maxComparisons: explanationBudget(2 * expected.length) };
  const matching = new Matching(received, expected, scope, goal);
  for (const at of inPlace) matching.pair(at, at);
  return matching.complete().count === expected.length;
}

/** For items that match nothing. `propose(expectedAt, round)` guesses which received item one was meant for. */
export function lookalikesOf(
  received: List,
  expected: List,
  leftovers: Leftovers,
  scope: Scope,
): Pick<Lookalikes, 'propose'> {
  return new Lookalikes(received, expected, leftovers, scope);
}
