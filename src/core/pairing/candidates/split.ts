// A split files a bucket's items by their keys in one column. Given a condition, it returns every item that may
// fulfil it: those with a fitting key, and those whose keys could not be read.
import type { List } from '../../values/guards.js';
import { Bucket, type Slice, wholeBucket } from './bucket.js';
import type { ColumnReader } from './column.js';
import type { ColumnCondition } from './conditions.js';
import { ascendingPositions, countBelow } from './positions.js';
import { SHORT_LIST } from './thresholds.js';

const { clz32, max, min } = Math;
const isNaNumber = Number.isNaN;

interface SplitTable {
  add(receivedAt: number, key: unknown): void;
  find(condition: ColumnCondition): Slice[];
}

class KeyTable implements SplitTable {
  /** To save memory, a key holds one position or an array of them, and gets a bucket only when it is looked up. */
  private readonly byKey = new Map<unknown, number | number[] | Bucket>();

  add(receivedAt: number, key: unknown): void {
    const filed = this.byKey.get(key) as number | number[] | undefined;
    if (filed === undefined) this.byKey.set(key, receivedAt);
    else if (typeof filed === 'number') this.byKey.set(key, filed === receivedAt ? filed : [filed, receivedAt]);
    else if (filed[filed.length - 1] !== receivedAt) filed.push(receivedAt);
  }

  find(condition: ColumnCondition): Slice[] {
    const { key } = condition as { key: unknown };
    const filed = this.byKey.get(key);
    if (filed === undefined) return [];
    if (typeof filed === 'number') return [wholeBucket(new Bucket([filed]))];
    if (filed instanceof Bucket) return [wholeBucket(filed)];
    const bucket = new Bucket(filed);
    this.byKey.set(key, bucket);
    return [wholeBucket(bucket)];
  }
}

/**
 * Keeps the items sorted by their numbers, so that a range is one stretch of them. A long stretch is returned as
 * slices of up to three blocks, each a power of two long and aligned to its length. Similar ranges then share their
 * blocks, which makes it worth splitting a block again by another column.
 */
class RangeTable implements SplitTable {
  private positions: number[] = [];
  private numbers: number[] = [];
  private sorted: Bucket | undefined;
  /** A block is filed under the offset of its middle, which no two aligned blocks share. */
  private readonly blocks = new Map<number, Bucket>();

  add(receivedAt: number, key: unknown): void {
    // NaN is in no range.
    if (isNaNumber(key)) return;
    this.positions.push(receivedAt);
    this.numbers.push(key as number);
  }

  find(condition: ColumnCondition): Slice[] {
    const { low, high } = condition as { low: number; high: number };
    this.sorted ??= this.sort();
    const from = countBelow(this.numbers, low, false);
    const to = countBelow(this.numbers, high, true);
    if (to - from <= SHORT_LIST) return to > from ? [{ bucket: this.sorted, from, to }] : [];
    const size = 2 ** (31 - clz32(to - from));
    const slices: Slice[] = [];
    for (let start = from - (from % size); start < to; start += size) {
      const block = this.blocks.get(start + size / 2) ?? new Bucket(this.positions.slice(start, start + size));
      this.blocks.set(start + size / 2, block);
      slices.push({ bucket: block, from: max(from - start, 0), to: min(to - start, size) });
    }
    return slices;
  }

  private sort(): Bucket {
    const { positions, numbers } = this;
    const order = ascendingPositions(numbers);
    this.positions = order.map((at) => positions[at]);
    this.numbers = order.map((at) => numbers[at]);
    return new Bucket(this.positions);
  }
}

export class Split {
  readonly keyCount: number = 0;
  private readonly table: SplitTable;
  private readonly unreadable: Bucket | undefined;

  constructor({ type, column }: ColumnCondition, { members }: Bucket, received: List, reader: ColumnReader) {
    this.table = type === 'key' ? new KeyTable() : new RangeTable();
    const unreadable: number[] = [];
    const { keys } = reader;
    for (let offset = 0; offset < members.length; offset++) {
      const receivedAt = members[offset];
      if (!reader.read(received[receivedAt], column)) unreadable.push(receivedAt);
      else for (let at = 0; at < keys.length; at++) this.table.add(receivedAt, keys[at]);
      this.keyCount += keys.length;
    }
    this.unreadable = unreadable.length > 0 ? new Bucket(unreadable) : undefined;
    column.markUsed();
  }

  find(condition: ColumnCondition): Slice[] {
    const slices = this.table.find(condition);
    if (this.unreadable !== undefined) slices.push(wholeBucket(this.unreadable));
    return slices;
  }
}
