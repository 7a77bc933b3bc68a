// Where many items match many others, first come, first served leaves long chains to be mended. In a better order it
// leaves few or none.

import type { Column } from './candidates/column.js';
import type { Condition } from './candidates/conditions.js';
import { ExcludedSet } from './candidates/excluded.js';
import type { ItemIndex } from './candidates/item-index.js';
import { positionsUpTo } from './candidates/positions.js';
import { ascending } from './candidates/split.js';

/** The order in which the items of each side are tried. */
export interface Sweep {
  readonly received: number[];
  readonly expected: number[];
}

const LAST = Number.POSITIVE_INFINITY;

function upperEnd(conditions: readonly Condition[], column: Column): number {
  for (const condition of conditions) {
    const ends = condition.type === 'any' ? condition.branches.map((branch) => upperEnd(branch, column)) : [];
    const end =
      condition.type === 'range' && condition.column === column ? condition.high : ends.find((each) => each < LAST);
    if (end !== undefined && end < LAST) return end;
  }
  return LAST;
}

/**
 * Takes ranges by their upper ends, and gives each the lowest free number in it, which pairs as many as can be.
 * Items that have nothing in the column come last.
 */
export function sweepAlong(column: Column, index: ItemIndex, items: number, wanted: number): Sweep {
  const numberOf = (item: number): number => {
    const key = index.keyOf(item, column) as number | undefined;
    return key === undefined || Number.isNaN(key) ? LAST : key;
  };
  return {
    received: ascending(positionsUpTo(items).map(numberOf)),
    expected: ascending(positionsUpTo(wanted).map((at) => upperEnd(index.conditionsOf(at), column))),
  };
}

/** Serves the items with the least choice first, which leaves no chain where each accepts all that a pickier one does. */
export function fewestMatchesFirst(index: ItemIndex, items: number, wanted: number): Sweep {
  const nothing = new ExcludedSet(items);
  const [ofReceived, ofExpected] = [items, wanted].map((length) => new Array<number>(length).fill(0));
  for (let at = 0; at < wanted; at++) {
    const search = index.search(at, nothing);
    for (let item = index.next(search); item >= 0; item = index.next(search)) {
      ofReceived[item]++;
      ofExpected[at]++;
    }
  }
  return { received: ascending(ofReceived), expected: ascending(ofExpected) };
}
