// Looks values up in a long expected list that a run meets again and again, as in `each({ owner: anyOf(ids) })`.
// The list is scanned at first, and indexed once it has been used often enough for that to pay.

import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { ExpectedIndex } from './candidates/expected-index.js';
import { positionsUpTo } from './candidates/positions.js';
import { LOOKUPS_BEFORE_INDEXING, SHORT_LIST } from './candidates/thresholds.js';

/** A scope belongs to one run, so nothing here is used by a later run, where a pattern may have other constraints. */
const usesByScope = new WeakMap<Scope, WeakMap<List, { lookups: number; index?: ExpectedIndex }>>();

function indexFor(expected: List, scope: Scope): ExpectedIndex | undefined {
  if (expected.length <= SHORT_LIST) return undefined;
  const uses = usesByScope.get(scope) ?? new WeakMap();
  const use = uses.get(expected) ?? { lookups: 0 };
  if (use.lookups === 0) usesByScope.set(scope, uses.set(expected, use));
  if (++use.lookups > LOOKUPS_BEFORE_INDEXING) use.index ??= new ExpectedIndex(expected, scope);
  return use.index;
}

/** The position of some expected item that the value matches, or -1. */
export function positionOfMatch(value: unknown, expected: List, scope: Scope): number {
  const index = indexFor(expected, scope);
  if (index !== undefined) {
    const position = index.findCandidate(value, (at) => scope.match(value, expected[at]));
    if (position >= 0 || !index.mayMissMatches) return position;
  }
  for (let at = 0; at < expected.length; at++) if (scope.match(value, expected[at])) return at;
  return -1;
}

/** The positions of the expected items that some received item may match, in ascending order. None is left out. */
export function candidatePositions(received: List, expected: List, scope: Scope): number[] {
  const index = received.length < expected.length ? indexFor(expected, scope) : undefined;
  if (index === undefined || index.mayMissMatches) return positionsUpTo(expected.length);
  const positions: number[] = [];
  const addUntilTooMany = (expectedAt: number): boolean => positions.push(expectedAt) > expected.length;
  for (let at = 0; at < received.length; at++) {
    if (index.findCandidate(received[at], addUntilTooMany) >= 0) return positionsUpTo(expected.length);
  }
  return [...new Set(positions)].sort((a, b) => a - b);
}
