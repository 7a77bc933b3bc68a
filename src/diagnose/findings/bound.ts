import type { ListPairing, Side } from '../differences/place.js';
import { columnsOf, UNKNOWN, valueAt } from '../leftovers/columns.js';
import { numberIn, timeIn } from './change.js';
import { MIN_ALIKE } from './common-changes.js';
import type { Marker } from './marker.js';

/** In a shorter list, any few rows have the highest or lowest values of some column by chance. */
const MIN_ROWS = 30;

/** Finds a number or instant such that exactly the items at these positions lie beyond it, as after a wrong filter. */
export function findBound(list: ListPairing, side: Side, positions: readonly number[]): Marker[] {
  const rows = list[side];
  if (rows.length < MIN_ROWS || Math.min(positions.length, rows.length - positions.length) < MIN_ALIKE) return [];
  const isMarked = new Uint8Array(rows.length);
  for (const at of positions) isMarked[at] = 1;
  for (const column of columnsOf(rows[positions[0]], list.scope)) {
    const valueOfRow = (at: number): unknown => valueAt(rows[at], column, list.scope);
    const read = Number.isNaN(numberIn(valueOfRow(positions[0]))) ? timeIn : numberIn;
    for (const sign of [1, -1]) {
      // The lowest value among the marked rows must stay above the highest value among the others.
      let [lowest, highest, edge, at] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0, 0];
      for (; at < rows.length && highest < lowest; at++) {
        const value = valueOfRow(at);
        const size = sign * read(value);
        if (value === UNKNOWN || (isMarked[at] && Number.isNaN(size))) break;
        if (isMarked[at] && size < lowest) [lowest, edge] = [size, at];
        if (!isMarked[at] && size > highest) highest = size;
      }
      if (at === rows.length && highest < lowest && Number.isFinite(highest))
        return [{ column, value: valueOfRow(edge), bound: sign > 0 ? '>=' : '<=', isExclusive: true }];
    }
  }
  return [];
}
