import { isAsymmetric, type Lens } from '../rule.js';
import type { Scope } from '../scope.js';
import { classOf } from '../values/classes.js';
import { MISSING, readKey } from '../values/fields.js';
import { timeOf } from '../values/instant.js';
import { contentsOfImmutable, itemsOf, type List, listIn } from '../values/items.js';
import { toJson } from '../values/json.js';
import { type Fields, isIterable, isObject, kindOf } from '../values/kind.js';
import { tidy } from '../values/whitespace.js';
import { type Column, cellOf, hasManyKeys, shareOf } from './columns.js';
import { hashOfLeaf, hashOfNames, hashOfString } from './hash.js';
import { sumOf } from './sums.js';

const { getPrototypeOf, hasOwn, prototype: objectPrototype } = Object;
const { min } = Math;
const toNumber = Number;

/** Items are read this many at a time, so that they are still in the cache for the next column. */
const BLOCK = 256;

/** Items, by position, and their keys. An item stands here once for each key that it has. */
export interface Entries {
  readonly items: ArrayLike<number>;
  readonly keys: ArrayLike<number>;
}

const isField = ({ type }: Column): boolean =>
  type === 'own' || type === 'key' || type === 'entry' || type === 'property';

/** Reads the keys of received items. It may give an item a key that it does not need, but never withholds one. */
export class KeyReader {
  /** Set once keys were read that may keep a match apart. */
  isUnsure = false;

  constructor(private readonly scope: Scope) {}

  /** The keys of the items at these positions, in several columns taken together. */
  entriesOf(list: List, positions: readonly number[], columns: readonly Column[]): Entries {
    const items = new Int32Array(positions);
    const keys = new Int32Array(items.length);
    const values: unknown[] = [];
    let size = 0;
    for (let start = 0; start < items.length; start += BLOCK) {
      const length = min(BLOCK, items.length - start);
      columns.forEach((column, index) => {
        if (hasManyKeys(column)) return;
        // One level at a time for the whole block, since short loops let the processor overlap cache misses.
        for (let at = 0; at < length; at++) values[at] = list[positions[start + at]];
        let rest = column;
        for (; isField(rest); rest = rest.next as Column) {
          for (let at = 0; at < length; at++) values[at] = this.fieldOf(values[at], rest);
        }
        for (let at = 0; at < length; at++) {
          const key = this.keyOf(values[at], rest);
          if (key === undefined) items[start + at] = -1;
          else keys[start + at] += shareOf(key, index);
        }
      });
      for (let at = start; at < start + length; at++) {
        if (items[at] < 0) continue;
        items[size] = items[at];
        keys[size++] = keys[at];
      }
    }
    const entries: Entries = { items: items.subarray(0, size), keys: keys.subarray(0, size) };
    return columns.reduce(
      (all, column, index) => (hasManyKeys(column) ? this.spread(all, list, column, index) : all),
      entries,
    );
  }

  private spread(entries: Entries, list: List, column: Column, index: number): Entries {
    const [items, keys, found]: number[][] = [[], [], []];
    for (let at = 0; at < entries.items.length; at++) {
      this.keysOf(list[entries.items[at]], column, found);
      while (found.length > 0) {
        items.push(entries.items[at]);
        keys.push((entries.keys[at] + shareOf(found.pop() as number, index)) | 0);
      }
    }
    return { items, keys };
  }

  /** Appends an item's keys in any column to `found`. */
  keysOf(given: unknown, column: Column, found: number[]): void {
    const { type, at } = column;
    const next = column.next as Column;
    if (given === undefined) return;
    if (isField(column)) this.keysOf(this.fieldOf(given, column), next, found);
    else if (type === 'position') this.keysOf(this.itemsIn(given, column)?.[at as number], next, found);
    else if (type === 'some') {
      const items = this.itemsIn(given, column) ?? [];
      this.scope.run.memory.steps += items.length;
      for (let each = 0; each < items.length; each++) this.keysOf(items[each], next, found);
    } else if (type === 'number' || type === 'time')
      pushCells(this.measureOf(given, column), at as number | undefined, found);
    else {
      const key = this.keyOf(given, column);
      if (key !== undefined) found.push(key);
    }
  }

  /** For a column in which an item has at most one key. */
  private keyOf(given: unknown, column: Column): number | undefined {
    const { type, lens } = column;
    const next = column.next as Column;
    if (given === undefined) return undefined;
    if (type === 'value') return hashOfLeaf(this.seenThrough(lens, given), lens.whitespace, this.scope.run);
    if (isField(column)) return this.keyOf(this.fieldOf(given, column), next);
    switch (type) {
      case 'identity':
        return this.scope.run.idOf(this.seenThrough(lens, given));
      case 'typeof':
        // The runners' `expect.any(Number)` takes a boxed number too.
        return hashOfString(isObject(given) ? (classOf(given).builtIns[0]?.toLowerCase() ?? '') : typeof given);
      case 'names':
        return isObject(given) ? hashOfNames(given) : undefined;
      case 'position':
        return this.keyOf(this.itemsIn(given, column)?.[column.at as number], next);
    }
    const add = (): number | undefined =>
      sumOf(this.itemsIn(given, column) ?? [], this.scope, (item) => this.keyOf(item, next));
    return column.sums?.received.of(given, this.scope, add);
  }

  private seenThrough(lens: Lens, value: unknown): unknown {
    // A runner's matcher heeds matchers in the received value, and testers that only the runner can tell us of.
    if (lens.foreign && (isAsymmetric(value) || !this.scope.run.runner.iterableEquality)) this.isUnsure = true;
    return lens.json ? toJson(value) : value;
  }

  private fieldOf(given: unknown, { type, lens, at }: Column): unknown {
    const value = this.seenThrough(lens, given);
    if (type === 'property') return (value as Fields | undefined)?.[at as PropertyKey];
    if (!isObject(value) && typeof value !== 'function') return undefined;
    if (type !== 'entry' && getPrototypeOf(value) === objectPrototype) return (value as Fields)[at as PropertyKey];
    if (type === 'own') return hasOwn(value, at as PropertyKey) ? (value as Fields)[at as PropertyKey] : undefined;
    const kind = kindOf(value);
    if (type === 'entry' && kind !== 'map' && kind !== 'params' && kind !== 'immutable') return undefined;
    const found =
      type === 'entry' && kind === 'immutable'
        ? readKey(contentsOfImmutable(value).contents, at)
        : readKey(value, at, kind);
    return found === MISSING ? undefined : found;
  }

  private itemsIn(given: unknown, { lens, kind }: Column): List | undefined {
    if (kind === undefined) return listIn(given, lens.json);
    const value = this.seenThrough(lens, given);
    return kindOf(value) === kind && isIterable(value) ? itemsOf(value) : undefined;
  }

  private measureOf(given: unknown, { type, lens }: Column): number | undefined {
    const value = this.seenThrough(lens, given);
    if (type === 'time') return timeOf(typeof value === 'string' ? tidy(value, lens.whitespace) : value);
    return typeof value === 'number' || typeof value === 'bigint' ? toNumber(value) : undefined;
  }
}

/** The cells that an expected value within `reach` of this one can lie in. Without a reach, the value. */
function pushCells(value: number | undefined, reach: number | undefined, found: number[]): void {
  if (value === undefined) return;
  const [low, high] =
    reach === undefined ? [value, value] : [cellOf(value - reach, reach), cellOf(value + reach, reach)];
  found.push(low);
  if (high !== low) found.push(high);
}
