// Where many items match many others, giving each its first free match leaves long augmenting paths to be found.
// Taking the items in a better order leaves few or none.

import type { IndexColumn } from './candidates/column.js';
import type { Condition } from './candidates/conditions.js';
import { ExcludedSet } from './candidates/excluded.js';
import { ascendingPositions, positionsUpTo } from './candidates/positions.js';
import type { ReceivedIndex } from './candidates/received-index.js';

/** The order in which the items of each list are tried. */
export interface Sweep {
  readonly received: number[];
  readonly expected: number[];
}

/** Sorts an item after all those that have a number. */
const LAST = Number.POSITIVE_INFINITY;

/** The upper end of the first range that these conditions have on the column. */
function upperEnd(conditions: readonly Condition[], column: IndexColumn): number {
  for (const condition of conditions) {
    const ends = condition.type === 'any' ? condition.branches.map((branch) => upperEnd(branch, column)) : [];
    const end =
      condition.type === 'range' && condition.column === column ? condition.high : ends.find((each) => each < LAST);
    if (end !== undefined && end < LAST) return end;
  }
  return LAST;
}

/**
 * Orders the expected ranges by their upper ends, and the received items by their numbers. Each range then takes the
 * lowest free number in it, which is known to pair as many as possible. Items with nothing in the column come last.
 */
export function sweepAlong(
  column: IndexColumn,
  index: ReceivedIndex,
  receivedLength: number,
  expectedLength: number,
): Sweep {
  const numberAt = (receivedAt: number): number => {
    const key = index.firstKeyAt(receivedAt, column) as number | undefined;
    return key === undefined || Number.isNaN(key) ? LAST : key;
  };
  return {
    received: ascendingPositions(positionsUpTo(receivedLength).map(numberAt)),
    expected: ascendingPositions(positionsUpTo(expectedLength).map((at) => upperEnd(index.conditionsAt(at), column))),
  };
}

/** Puts the items with the fewest matches first. If each accepts all that the earlier ones do, no path is needed. */
export function fewestMatchesFirst(index: ReceivedIndex, receivedLength: number, expectedLength: number): Sweep {
  const noneExcluded = new ExcludedSet(receivedLength);
  const receivedCounts = new Array<number>(receivedLength).fill(0);
  const expectedCounts = new Array<number>(expectedLength).fill(0);
  for (let expectedAt = 0; expectedAt < expectedLength; expectedAt++) {
    const search = index.startSearch(expectedAt, noneExcluded);
    for (let receivedAt = index.nextMatch(search); receivedAt >= 0; receivedAt = index.nextMatch(search)) {
      receivedCounts[receivedAt]++;
      expectedCounts[expectedAt]++;
    }
  }
  return { received: ascendingPositions(receivedCounts), expected: ascendingPositions(expectedCounts) };
}
