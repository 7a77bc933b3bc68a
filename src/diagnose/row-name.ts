// Which field names a row. Leftovers are paired by that field, and messages call the row by it.
import {
  isAsymmetric,
  isObject,
  isRegExp,
  type List,
  OBJECT,
  readProperty,
  type Scope,
  textOf,
  timeOfIsoString,
  viewOf,
} from '../core/index.js';
import { statedParts } from './differences/stated.js';
import { cellAt, keysIn, valueAt } from './leftovers/columns.js';

/** The usual names of an identifying field, the surest first. */
const ID_KEYS = ['id', '_id', 'uuid', 'key', 'slug', 'sku', 'code', 'email', 'name', 'title'];
const MAX_KEYS_TRIED = 20;
const MAX_ROWS_SCANNED = 5_000;
/** A longer text is no name. */
const MAX_NAME_LENGTH = 60;

export function idKeysAmong<Key>(keys: readonly Key[]): Key[] {
  const rankOf = (key: Key): number => (typeof key === 'string' ? ID_KEYS.indexOf(key.toLowerCase()) : -1);
  return keys.filter((key) => rankOf(key) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}

/** Those of a row's keys that look as if they identify it, the likeliest first. */
export function identifyingKeys(row: unknown, keys: readonly unknown[], scope?: Scope): unknown[] {
  // A row tends to start with what names it. Further on, a key such as userId refers to another table.
  const [firstKey] = keys;
  const first = valueAt(row, [firstKey], scope);
  const isWord = typeof first === 'string' && timeOfIsoString(first) === undefined;
  const isFirstAnId = isWord || (typeof firstKey === 'string' && /(Id|ID|_id)$/.test(firstKey));
  return [...idKeysAmong(keys), ...(keys.length > 0 && isFirstAnId ? [firstKey] : [])];
}

/** The field by which a message calls a row. */
export interface RowName {
  readonly key: string;
  readonly value: unknown;
}

const isPattern = (value: unknown): boolean => isAsymmetric(value) || isRegExp(value);

function canBeName(value: unknown): boolean {
  if (!isObject(value))
    return typeof value === 'string'
      ? value !== '' && value.length <= MAX_NAME_LENGTH
      : ['number', 'bigint'].includes(typeof value);
  const text = isPattern(value) ? undefined : textOf(viewOf(value));
  return text !== undefined && text.length <= MAX_NAME_LENGTH && !/^\[object |\n/.test(text);
}

/** Whether no other row of the list has this row's value under the key. */
function isUnique(row: unknown, key: unknown, rows: List): boolean {
  const cell = cellAt(row, [key], undefined);
  for (let at = 0; at < Math.min(rows.length, MAX_ROWS_SCANNED); at++) {
    if (rows[at] !== row && cellAt(rows[at], [key], undefined) === cell) return false;
  }
  return true;
}

/** If the test has a pattern for a row's id: the keys for which it has literals, by whether the row has those too. */
function statedInsteadOf(idKey: unknown, row: object, expected: unknown): Record<'agreeing' | 'others', unknown[]> {
  const [fields] = statedParts(expected).objects;
  const stated = (key: unknown): unknown => readProperty(fields, key);
  const keys = fields !== undefined && isPattern(stated(idKey)) ? keysIn(fields) : [];
  const literals = [...idKeysAmong(keys), ...keys].filter((key) => canBeName(stated(key)));
  const agrees = (key: unknown): boolean => cellAt(fields, [key], undefined) === cellAt(row, [key], undefined);
  return { agreeing: literals.filter(agrees), others: literals.filter((key) => !agrees(key)) };
}

/**
 * A field that tells a row from the others in `rows`. `expected` is what the row was compared with. Where that has a
 * pattern for the id, the id means nothing to the test's author, so a field that the test spells out is preferred.
 */
export function nameOfRow(item: unknown, rows: List, expected?: unknown): RowName | undefined {
  const row = isAsymmetric(item) ? statedParts(item).objects[0] : item;
  const view = viewOf(row);
  if (!isObject(row) || (view.family !== OBJECT && !view.isWhole)) return undefined;
  // An id may be a getter of the class, which is not among the row's own keys.
  const keys = [...keysIn(row).slice(0, MAX_KEYS_TRIED), ...ID_KEYS.filter((key) => key in row)];
  const idKeys = identifyingKeys(row, rows.length > 1 ? keys : idKeysAmong(keys));
  const isNameable = (key: unknown): key is string =>
    typeof key === 'string' && /^[\w$]{1,40}$/.test(key) && canBeName(valueAt(row, [key], undefined));
  const tellsApart = (key: unknown): key is string => isNameable(key) && (key === 'id' || isUnique(item, key, rows));

  const { agreeing, others } = statedInsteadOf(idKeys[0], row, expected);
  const key =
    [...agreeing, ...others].find(tellsApart) ??
    agreeing.find(isNameable) ??
    [...idKeys, ...(rows.length > 1 ? keys : [])].find(tellsApart);
  return key === undefined ? undefined : { key, value: valueAt(row, [key], undefined) };
}
