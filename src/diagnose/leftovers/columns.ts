// The items of a list, read as the rows of a table. Nothing here compares, calls a predicate or uses up an iterator.

import {
  argumentOfMatcher,
  isAsymmetric,
  isBareRecord,
  isObject,
  keysOf,
  MISSING,
  RULE,
  readKey,
  readProperty,
  type Scope,
  type View,
  viewOf,
} from '../../core/index.js';
import { type Place, placesOf } from '../differences/place.js';

/** The keys that lead from a row to one of its cells. */
export type ColumnPath = readonly unknown[];

/** Stands for a cell that holds a pattern or cannot be read, and so may have any value. */
export const UNKNOWN = Symbol('unknown');
/** Stands for a cell that holds an object or a list. */
export const NESTED = Symbol('nested');

// These limits are enough to tell rows apart, and keep the work the same however large a row is.
const MAX_COLUMNS = 64;
const MAX_COLUMN_DEPTH = 3;

const viewIn = (value: unknown, scope: Scope | undefined): View => scope?.run.views.of(value) ?? viewOf(value);

/** What stands for a row: the fields inside `partial(…)` or `objectContaining(…)`, or its JSON form under `json`. */
function contentOf(row: unknown, scope: Scope | undefined): unknown {
  if (!isAsymmetric(row)) return scope === undefined ? row : scope.convertExpected(row);
  const parts = (scope && row[RULE]?.parts?.(scope)) ?? [];
  return parts.length === 1 && parts[0].role === 'same'
    ? parts[0].expected
    : (argumentOfMatcher(row, 'ObjectContaining') ?? row);
}

export function valueAt(row: unknown, column: ColumnPath, scope: Scope | undefined): unknown {
  try {
    let value = contentOf(row, scope);
    for (const key of column) {
      if (!isObject(value)) return MISSING;
      if (isAsymmetric(value)) return UNKNOWN;
      value = isBareRecord(value) ? readProperty(value, key) : readKey(viewIn(value, scope), key);
    }
    return isAsymmetric(value) ? UNKNOWN : value;
  } catch {
    return UNKNOWN;
  }
}

/** A primitive that is the same for equal cells. */
export function cellAt(row: unknown, column: ColumnPath, scope: Scope | undefined): unknown {
  const value = valueAt(row, column, scope);
  if (!isObject(value)) return value;
  try {
    const view = viewIn(value, scope);
    if (view.kind !== 'leaf') return view.kind === 'record' && view.isSealed ? `\0sealed ${view.text}` : NESTED;
    if (view.type === 'decimal') return `\0decimal ${view.content} ${[...view.labels.values()]}`;
    return view.type === 'regexp' || view.type === 'node' ? UNKNOWN : `\0${view.type} ${String(view.content)}`;
  } catch {
    return UNKNOWN;
  }
}

/** The keys of a value, or the first positions of an array. An iterator has none, since reading would use it up. */
export function keysIn(value: unknown): unknown[] {
  try {
    const view = viewOf(value);
    if (view.kind === 'list' && view.isArray)
      return Array.from({ length: Math.min(view.items().length, MAX_COLUMNS) }, (_, at) => at);
    return (view.kind === 'record' || view.kind === 'map') && !isAsymmetric(value) ? keysOf(view) : [];
  } catch {
    return [];
  }
}

/** The columns in which a row has a plain value, the outer ones first. */
export function columnsOf(row: unknown, scope: Scope | undefined, levels = MAX_COLUMN_DEPTH): ColumnPath[] {
  const columns: ColumnPath[] = [];
  const queue: ColumnPath[] = [[]];
  for (const column of queue) {
    const cell = cellAt(row, column, scope);
    if (cell !== NESTED && cell !== UNKNOWN && column.length > 0) columns.push(column);
    if (cell !== NESTED || column.length === levels || queue.length > MAX_COLUMNS) continue;
    const keys = keysIn(valueAt(row, column, scope)).slice(0, MAX_COLUMNS);
    for (const key of keys) queue.push([...column, key]);
  }
  return columns;
}

export function isIgnored(column: ColumnPath, scope: Scope): boolean {
  return column.reduce<Scope>((at, key) => (typeof key === 'number' ? at.item() : at.key(key)), scope).ignored;
}

/** The column that a place lies in. A list inside a row is one cell. */
export function columnOf(place: Place, row: Place): ColumnPath {
  if (place.parent === row) return [place.key];
  const places = placesOf(place, row);
  const end = places.findIndex(({ item }, at) => at > 0 && item !== undefined);
  return (end < 0 ? places : places.slice(0, end)).map(({ key }) => key);
}

export const isSameColumn = (a: ColumnPath, b: ColumnPath): boolean =>
  a === b || (a.length === b.length && a.every((key, at) => key === b[at]));
