import { type Clue, isAsymmetric, type Lens } from '../rule.js';
import type { Scope } from '../scope.js';
import { MISSING, readKey, readOwn } from '../values/fields.js';
import type { Kind } from '../values/kind.js';
import { clueOf } from './clues.js';
import { hashOfLeaf, hashOfNames, hashOfNumber, hashOfString, mix } from './hash.js';
import { type Sums, sumOf } from './sums.js';

const { abs, floor, imul, max } = Math;
const { values } = Object;
const { EPSILON } = Number;

/**
 * A way to reach one place in an item and reduce what is there to a number, its key. The rule that keeps
 * verdicts right: if an expected item has a key in a column, every item that matches it has that key too.
 */
export interface Column {
  /** A type of clue, or `names`: the set of an object's keys. */
  readonly type: Clue['type'] | 'names';
  readonly lens: Lens;
  /** The key or position to follow, or the reach of a tolerance. */
  readonly at: unknown;
  readonly kind: Kind | undefined;
  readonly next: Column | undefined;
  /** For the type `all`. */
  readonly sums: { readonly received: Sums; readonly expected: Sums } | undefined;
}

/** Whether a received item may have several keys: one for each cell near it, or for each of its items. */
export function hasManyKeys(column: Column | undefined): boolean {
  if (column === undefined) return false;
  return column.type === 'number' || column.type === 'time' || column.type === 'some' || hasManyKeys(column.next);
}

type Range = { readonly centre: number; readonly radius: number };

/** How far a match can be from the centre, rounding included. */
function spanOf({ centre, radius }: Range): number {
  return max((radius + 4 * EPSILON * abs(centre)) * 1.001, 1e-150);
}

/** A little over the span, so that like tolerances share a column. */
export function reachOf(range: Range): number {
  return 1.25 * spanOf(range);
}

/** Wider cells would hold more strangers, and narrower ones would put each received value in more of them. */
export function cellOf(value: number, reach: number): number {
  return hashOfNumber(floor(value / (3 * reach)));
}

/** If a column ends in a tolerance: the same column, with the value itself as its key, to sort by. */
export function axisOf(column: Column): Column | undefined {
  if (column.next === undefined)
    return column.type === 'number' || column.type === 'time' ? { ...column, at: undefined } : undefined;
  const next = axisOf(column.next);
  return next && { ...column, next };
}

type FieldsClue = Clue & { type: 'own' | 'key' | 'entry' | 'property' };

/** The value that the comparison expects under a key, or undefined. */
export function listedValue({ source, kind, scope }: FieldsClue, key: unknown): unknown {
  const value =
    kind === 'map' || scope.selection?.keys.includes(key as PropertyKey)
      ? readKey(source, key, kind)
      : readOwn(source, key as PropertyKey);
  return value === MISSING ? undefined : value;
}

/** A match has the same keys, unless an option or a pattern lets one come and go. */
function hasFixedNames(clue: Clue): clue is FieldsClue {
  if (clue.type !== 'own' || clue.lens.json || clue.scope.cursors.length > 0) return false;
  return clue.scope.settings.literal || !values(clue.source).some(isAsymmetric);
}

/** What the key in one of several columns adds to their joint key. */
export function shareOf(key: number, index: number): number {
  return mix(key + imul(index, 0x9e3779b1));
}

/** An expected item's joint key in several columns, from its clue. */
export function keyIn(columns: readonly Column[], clue: Clue | undefined, scope: Scope): number | undefined {
  let joint = 0;
  for (let index = 0; index < columns.length; index++) {
    const key = keyOf(clue, scope, columns[index]);
    if (key === undefined) return undefined;
    joint = (joint + shareOf(key, index)) | 0;
  }
  return joint;
}

export function keyOfExpected(expected: unknown, scope: Scope, column: Column): number | undefined {
  if (column.sums === undefined) return keyOf(clueOf(expected, scope), scope, column);
  return column.sums.expected.of(expected, scope, () => keyOf(clueOf(expected, scope), scope, column));
}

function keyOf(clue: Clue | undefined, scope: Scope, column: Column): number | undefined {
  if (clue === undefined || clue.lens.json !== column.lens.json || clue.lens.foreign !== column.lens.foreign)
    return undefined;
  if (column.type === 'names') return hasFixedNames(clue) ? hashOfNames(clue.source) : undefined;
  const next = column.next as Column;
  if (clue.type !== column.type && !(clue.type === 'all' && column.type === 'some')) return undefined;
  switch (clue.type) {
    case 'value':
      return clue.lens.whitespace === column.lens.whitespace
        ? hashOfLeaf(clue.value, clue.lens.whitespace, scope.run)
        : undefined;
    case 'typeof':
      return hashOfString(clue.value as string);
    case 'identity':
      return scope.run.idOf(clue.value);
    case 'number':
    case 'time': {
      if (column.at === undefined) return clue.centre;
      const [span, reach] = [spanOf(clue), column.at as number];
      const fits = span <= reach && 4 * span > reach && reach < 1e300;
      return fits && clue.lens.whitespace === column.lens.whitespace ? cellOf(clue.centre, reach) : undefined;
    }
    case 'own':
    case 'key':
    case 'entry':
    case 'property':
      return keyOfExpected(listedValue(clue, column.at), clue.scope.key(column.at), next);
    default: {
      if (clue.kind !== column.kind) return undefined;
      if (column.type !== 'all') return keyOfExpected(clue.items[column.at as number], clue.scope, next);
      return sumOf(clue.items, scope, (item) => keyOfExpected(item, clue.scope, next));
    }
  }
}
