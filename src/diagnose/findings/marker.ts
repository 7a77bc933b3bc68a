import type { ListPairing, Side } from '../differences/place.js';
import { type ColumnPath, cellAt, columnsOf, isSameColumn, UNKNOWN, valueAt } from '../leftovers/columns.js';
import { MIN_ALIKE } from './common-changes.js';

/** A value of one field that some failing items all have, and that no matching item has. */
export interface Marker {
  readonly column: ColumnPath;
  /** MISSING where they all lack the field. */
  readonly value: unknown;
  /** Set where they do not have this very value, but lie on one side of it. */
  readonly bound?: '>=' | '<=';
  /** Whether no other item of that list has it, not even one that is wrong in another way. */
  readonly isExclusive: boolean;
  /** Whether the value is that of the expected items. The received ones may have another. */
  readonly isOfExpected?: boolean;
}

/** The markers of the items at these positions of one list. `wrong` is the column in which they differ, if any. */
export function findMarkers(list: ListPairing, side: Side, positions: readonly number[], wrong?: ColumnPath): Marker[] {
  const { scope, unmatched } = list;
  const rows = list[side];
  if (positions.length < MIN_ALIKE || positions.length === rows.length || !list.isExact) return [];
  const [MATCHES, FAILS, MARKED] = [0, 1, 2];
  const states = new Uint8Array(rows.length);
  // In an ordered list, two leftovers may have turned out to match after all.
  const isCurrent = unmatched !== undefined && list.matched + unmatched[side].length === rows.length;
  for (const at of isCurrent ? unmatched[side] : []) states[at] = FAILS;
  for (const at of positions) states[at] = MARKED;
  // To learn of a field that they all lack, look at some other row.
  const own = columnsOf(rows[positions[0]], scope);
  const lacking = columnsOf(rows[states.findIndex((state) => state !== MARKED)], scope, 1).filter(
    (column) => !own.some((other) => isSameColumn(column, other)),
  );
  const markers = [...own, ...lacking].flatMap((column) => {
    const cell = cellAt(rows[positions[0]], column, scope);
    const isOwnFault = wrong?.every((key, at) => key === column[at]);
    if (isOwnFault || !positions.every((at) => Object.is(cellAt(rows[at], column, scope), cell))) return [];
    const value = valueAt(rows[positions[0]], column, scope);
    if (value === UNKNOWN || (lacking.includes(column) && value !== cell)) return [];
    let isExclusive = true;
    for (let at = 0; at < rows.length; at++) {
      if (states[at] === MARKED) continue;
      const other = cellAt(rows[at], column, scope);
      if (other !== UNKNOWN && !Object.is(other, cell)) continue;
      if (states[at] === MATCHES) return [];
      isExclusive = false;
    }
    return isExclusive || states.includes(MATCHES) ? { column, value, isExclusive } : [];
  });
  return markers.some(({ isExclusive }) => isExclusive) ? markers.filter(({ isExclusive }) => isExclusive) : markers;
}
