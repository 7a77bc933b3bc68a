// Where many ranges overlap, first come, first served leaves long chains to be mended. It leaves none if the ranges
// are taken by their upper ends, and each gets the lowest free number in it: that pairs as many as can be.
import type { Column } from '../index/column.js';
import type { Condition } from '../index/conditions.js';
import type { ItemIndex } from '../index/item-index.js';
import { positionsUpTo } from '../index/positions.js';
import { ascending } from '../index/split.js';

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

/** Items that have nothing in the column come last. */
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
