import type { Leftovers, List, Scope } from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import { identifyingKeys } from '../row-name.js';
import { type ColumnPath, cellAt, columnsOf, isIgnored } from './columns.js';

/** A field that is not meant to identify a row is likely to repeat within this many rows. */
const SAMPLE_SIZE = 100;

/** A row's identifying value. The number 7 and the text "7" name the same row, as do an ObjectId and its hex text. */
export function idOf(row: unknown, column: ColumnPath, scope: Scope): unknown {
  const cell = cellAt(row, column, scope);
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string' && typeof cell !== 'bigint') return undefined;
  const text = `${cell}`.replace(/^\0sealed /, '');
  return `${Number(text)}` === text ? Number(text) : text;
}

function isUniqueIn(list: List, column: ColumnPath, scope: Scope): boolean {
  const rows: unknown[] = Array.prototype.slice.call(list, 0, SAMPLE_SIZE);
  const ids = rows.map((row) => idOf(row, column, scope)).filter((id) => id !== undefined);
  return ids.length > 1 && new Set(ids).size === ids.length;
}

/** A column of this expected row that looks like an id, and that tells the rows of either list apart. */
export function idColumnOf(list: ListPairing, expectedAt: number, scope: Scope): ColumnPath | undefined {
  const row = list.expected[expectedAt];
  const keys = columnsOf(row, scope, 1).map(([key]) => key);
  const tellsApart = (column: ColumnPath): boolean =>
    !isIgnored(column, scope) && (isUniqueIn(list.expected, column, scope) || isUniqueIn(list.received, column, scope));
  return identifyingKeys(row, keys, scope)
    .map((key) => [key])
    .find(tellsApart);
}

/** For each expected leftover, the position of the only received leftover with its id, or -1. */
export function partnersById(list: ListPairing, leftovers: Leftovers, column: ColumnPath, scope: Scope): number[] {
  const positionsById = new Map<unknown, number>();
  for (const at of leftovers.received) {
    const id = idOf(list.received[at], column, scope);
    if (id !== undefined) positionsById.set(id, positionsById.has(id) ? -1 : at);
  }
  const partners = leftovers.expected.map((at) => positionsById.get(idOf(list.expected[at], column, scope)) ?? -1);
  // Where two expected rows have one id, their other fields must decide.
  const claims = new Uint32Array(list.received.length);
  for (const at of partners) if (at >= 0) claims[at]++;
  return partners.map((at) => (at >= 0 && claims[at] === 1 ? at : -1));
}
