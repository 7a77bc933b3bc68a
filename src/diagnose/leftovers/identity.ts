import type { Scope } from '../../core/comparison/scope.js';
import type { Leftovers } from '../../core/pairing/pairing.js';
import type { List } from '../../core/values/guards.js';
import { timeOfIsoString } from '../../core/values/instant.js';
import type { ListPairing } from '../differences/place.js';
import { type Column, cellAt, columnsOf, isIgnored } from './columns.js';

/** The names that identifying fields go by, the surest first. */
export const ID_KEYS = ['id', '_id', 'uuid', 'key', 'slug', 'sku', 'code', 'email', 'name', 'title'];
/** A field that is not meant to identify repeats within this many rows. */
const SAMPLED = 100;

/** An item's identifying value, or undefined. The number 7 and the text "7" name the same row, as do an ObjectId and its hex. */
export function idOf(row: unknown, column: Column, scope: Scope): unknown {
  const cell = cellAt(row, column, scope);
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string' && typeof cell !== 'bigint') return undefined;
  const text = `${cell}`.replace(/^\0sealed /, '');
  return `${Number(text)}` === text ? Number(text) : text;
}

function isUniqueIn(list: List, column: Column, scope: Scope): boolean {
  const rows: unknown[] = Array.prototype.slice.call(list, 0, SAMPLED);
  const ids = rows.map((row) => idOf(row, column, scope)).filter((id) => id !== undefined);
  return ids.length > 1 && new Set(ids).size === ids.length;
}

/** The column that looks like an identifying field and tells the rows apart, as seen from one expected row. */
export function identityOf({ received, expected }: ListPairing, wanted: number, scope: Scope): Column | undefined {
  const columns = columnsOf(expected[wanted], scope, 1);
  const nameOf = ([key]: Column): string => (typeof key === 'string' ? key : '');
  const named = ID_KEYS.flatMap((name) => columns.filter((column) => nameOf(column).toLowerCase() === name));
  // A row tends to start with what names it. Further on, a userId refers to some other table.
  const first = columns.length > 0 ? cellAt(expected[wanted], columns[0], scope) : undefined;
  const isWord = typeof first === 'string' && !first.startsWith('\0') && timeOfIsoString(first) === undefined;
  if (isWord || (first !== undefined && /(Id|ID|_id)$/.test(nameOf(columns[0])))) named.push(columns[0]);
  return named.find(
    (column) =>
      !isIgnored(column, scope) && (isUniqueIn(expected, column, scope) || isUniqueIn(received, column, scope)),
  );
}

/** For each expected leftover, the one received leftover with its identifying value, or -1. */
export function partnersByIdentity(list: ListPairing, leftovers: Leftovers, column: Column, scope: Scope): number[] {
  const holders = new Map<unknown, number>();
  for (const item of leftovers.received) {
    const id = idOf(list.received[item], column, scope);
    if (id !== undefined) holders.set(id, holders.has(id) ? -1 : item);
  }
  const partners = leftovers.expected.map((wanted) => holders.get(idOf(list.expected[wanted], column, scope)) ?? -1);
  // Which of two items with one value is meant is left to their other fields.
  const claims = new Uint32Array(list.received.length);
  for (const item of partners) if (item >= 0) claims[item]++;
  return partners.map((item) => (item >= 0 && claims[item] === 1 ? item : -1));
}
