import type { ListPairing, Side } from '../differences/place.js';
import { numberIn, timeIn } from './change.js';
import { type CommonChange, findCommonChanges } from './common-changes.js';

/** Sorting more would take longer than the comparison did. */
const MAX_SORTED = 250_000;

/** Leftover numbers and instants are never paired with each other. Once both sides are sorted, one change may show. */
export function findShift(list: ListPairing): CommonChange | undefined {
  const { unpaired } = list;
  if (unpaired === undefined || unpaired.received.length !== unpaired.expected.length) return undefined;
  if (unpaired.received.length > MAX_SORTED) return undefined;
  const sorted = (side: Side): unknown[] | undefined => {
    const values = unpaired[side].map((at) => list[side][at]);
    const read = Number.isNaN(numberIn(values[0])) ? timeIn : numberIn;
    if (values.some((value) => Number.isNaN(read(value)))) return undefined;
    const sizes = values.map(read);
    return [...values.keys()].sort((a, b) => sizes[a] - sizes[b]).map((at) => values[at]);
  };
  const received = sorted('received');
  const expected = received && sorted('expected');
  if (received === undefined || expected === undefined) return undefined;
  const [common] = findCommonChanges(
    received.map((value, at) => ({ received: value, expected: expected[at], scope: list.scope })),
  ).changes;
  return common?.pairs.length === received.length && common.change.kind !== 'constant' ? common : undefined;
}
