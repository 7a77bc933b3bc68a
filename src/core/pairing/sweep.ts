import type { Scope } from '../scope.js';
import type { List } from '../values/items.js';
import { type Column, keyOfExpected } from './columns.js';
import { KeyReader } from './key-reader.js';
import { positionsUpTo } from './positions.js';

/** The order in which the items of each side are tried. */
export interface Sweep {
  readonly received: number[];
  readonly expected: number[];
}

/** Items without a value on the axis come last. */
function ascending(values: (number | undefined)[]): number[] {
  const ranks = Float64Array.from(values, (value) => (Number.isFinite(value) ? (value as number) : Number.MAX_VALUE));
  return positionsUpTo(ranks.length).sort((a, b) => ranks[a] - ranks[b]);
}

/**
 * Both sides in the order of a value that has a tolerance. Where many tolerances overlap, first come,
 * first served leaves long chains to be mended in any other order, and next to none in this one.
 */
export function sweepAlong(axis: Column, received: List, expected: List, scope: Scope): Sweep {
  const reader = new KeyReader(scope);
  const measureOf = (item: unknown): number | undefined => {
    const found: number[] = [];
    reader.keysOf(item, axis, found);
    return found[0];
  };
  return {
    received: ascending(Array.from(received, measureOf)),
    expected: ascending(Array.from(expected, (item) => keyOfExpected(item, scope, axis))),
  };
}
