// A split holds a bucket's items by their keys in one column. Whatever the condition, it gives every item that
// may fulfil it: those with a fitting key, and those whose keys could not be read.
import type { List } from '../../values/guards.js';
import { Bucket, type Slice, whole } from './bucket.js';
import type { KeyReader } from './column.js';
import type { ColumnCondition } from './conditions.js';
import { positionsUpTo } from './positions.js';
import { SHORT_LIST } from './thresholds.js';

const { clz32, max, min } = Math;
const isNaNumber = Number.isNaN;

interface Table {
  add(item: number, key: unknown): void;
  find(condition: ColumnCondition): Slice[];
}

class KeyTable implements Table {
  /** A lone item stands for itself, which saves an object a row. */
  private readonly byKey = new Map<unknown, number | number[] | Bucket>();

  add(item: number, key: unknown): void {
    const held = this.byKey.get(key) as number | number[] | undefined;
    if (held === undefined) this.byKey.set(key, item);
    else if (typeof held === 'number') this.byKey.set(key, held === item ? item : [held, item]);
    else if (held[held.length - 1] !== item) held.push(item);
  }

  find(condition: ColumnCondition): Slice[] {
    const { key } = condition as { key: unknown };
    const held = this.byKey.get(key);
    if (held === undefined) return [];
    if (typeof held === 'number') return [whole(new Bucket([held]))];
    if (held instanceof Bucket) return [whole(held)];
    const bucket = new Bucket(held);
    this.byKey.set(key, bucket);
    return [whole(bucket)];
  }
}

/**
 * The items sorted by their numbers, so that a range is one stretch of them. A long stretch is given as the parts of
 * up to three aligned blocks. Like ranges share those, and so they can be split again by other columns.
 */
class RangeTable implements Table {
  private items: number[] = [];
  private numbers: number[] = [];
  private sorted: Bucket | undefined;
  /** By the position of their middle, which no two aligned blocks share. */
  private readonly blocks = new Map<number, Bucket>();

  add(item: number, key: unknown): void {
    // NaN is in no range.
    if (isNaNumber(key)) return;
    this.items.push(item);
    this.numbers.push(key as number);
  }

  find(condition: ColumnCondition): Slice[] {
    const { low, high } = condition as { low: number; high: number };
    this.sorted ??= this.sort();
    const from = this.countBelow(low, false);
    const to = isNaNumber(high) ? this.numbers.length : this.countBelow(high, true);
    if (to - from <= SHORT_LIST) return to > from ? [{ bucket: this.sorted, from, to }] : [];
    const size = 2 ** (31 - clz32(to - from));
    const slices: Slice[] = [];
    for (let start = from - (from % size); start < to; start += size) {
      const block = this.blocks.get(start + size / 2) ?? new Bucket(this.items.slice(start, start + size));
      this.blocks.set(start + size / 2, block);
      slices.push({ bucket: block, from: max(from - start, 0), to: min(to - start, size) });
    }
    return slices;
  }

  private sort(): Bucket {
    const { items, numbers } = this;
    const order = ascending(numbers);
    this.items = order.map((at) => items[at]);
    this.numbers = order.map((at) => numbers[at]);
    return new Bucket(this.items);
  }

  /** A bound that is NaN bounds nothing, and has no number below it. */
  private countBelow(bound: number, orAt: boolean): number {
    const { numbers } = this;
    let low = 0;
    let high = numbers.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (numbers[middle] < bound || (orAt && numbers[middle] === bound)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The positions of these numbers, from that of the least on. */
export function ascending(numbers: readonly number[]): number[] {
  return positionsUpTo(numbers.length).sort((a, b) => numbers[a] - numbers[b] || 0);
}

export class Split {
  /** How many keys it holds. */
  readonly size: number = 0;
  private readonly table: Table;
  private readonly unreadable: Bucket | undefined;

  constructor({ type, column }: ColumnCondition, { members }: Bucket, received: List, reader: KeyReader) {
    this.table = type === 'key' ? new KeyTable() : new RangeTable();
    const unreadable: number[] = [];
    const { keys } = reader;
    for (let at = 0; at < members.length; at++) {
      const item = members[at];
      if (!reader.read(received[item], column)) unreadable.push(item);
      else for (let each = 0; each < keys.length; each++) this.table.add(item, keys[each]);
      this.size += keys.length;
    }
    this.unreadable = unreadable.length > 0 ? new Bucket(unreadable) : undefined;
    column.use();
  }

  find(condition: ColumnCondition): Slice[] {
    const slices = this.table.find(condition);
    if (this.unreadable !== undefined) slices.push(whole(this.unreadable));
    return slices;
  }
}
