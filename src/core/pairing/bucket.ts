import type { Column } from './columns.js';
import type { Entries } from './key-reader.js';
import { KeyTable } from './key-table.js';

/** Up to this size, a bucket is scanned as it is. */
export const SMALL_BUCKET = 8;

/** Says which received items a search passes over. An item is closed while its stamp is at least the epoch. */
export class Marks {
  readonly stamps: Int32Array;
  epoch = 1;

  /** Each set of marks that is in use on one index has a lane of its own in the buckets. */
  constructor(
    size: number,
    readonly lane: 0 | 1,
  ) {
    this.stamps = new Int32Array(size);
  }

  close(item: number): void {
    this.stamps[item] = this.epoch;
  }

  isClosed(item: number): boolean {
    return this.stamps[item] >= this.epoch;
  }

  closeForGood(item: number): void {
    this.stamps[item] = 2 ** 31 - 1;
  }

  reopenAll(): void {
    this.epoch++;
  }
}

interface Lane {
  /** From a closed position to a later one, past closed ones, so that 100,000 duplicates stay linear. */
  readonly jumps: Int32Array;
  epoch: number;
  /** Where the last search succeeded. The next starts there, and not at items that every search rejects. */
  resumeAt: number;
}

/** Received items, by position, that the columns used so far do not tell apart. */
export class Bucket {
  splits: readonly Split[] | undefined = undefined;
  /** Failed comparisons here, less the work spent looking for a column in vain. */
  credit = 0;
  private lanes: (Lane | undefined)[] | undefined = undefined;

  constructor(
    readonly members: number[],
    /** How many buckets at this depth hold a given item, on average. */
    readonly copies = 1,
  ) {}

  lane(marks: Marks): Lane | undefined {
    if (this.members.length <= SMALL_BUCKET) return undefined;
    this.lanes ??= [undefined, undefined];
    this.lanes[marks.lane] ??= { jumps: new Int32Array(this.members.length), epoch: marks.epoch, resumeAt: 0 };
    const lane = this.lanes[marks.lane] as Lane;
    if (lane.epoch !== marks.epoch) {
      lane.jumps.fill(0);
      lane.epoch = marks.epoch;
    }
    return lane;
  }

  /** The first position from `start` on that holds an open item, or the bucket's size. */
  nextOpen(start: number, marks: Marks): number {
    const { members } = this;
    const { stamps, epoch } = marks;
    if (start >= members.length || stamps[members[start]] < epoch) return start;
    const jumps = this.lane(marks)?.jumps;
    let open = start;
    while (open < members.length && stamps[members[open]] >= epoch) open = jumps?.[open] || open + 1;
    for (let at = start; jumps !== undefined && at < open; ) {
      const next = jumps[at] || at + 1;
      jumps[at] = open;
      at = next;
    }
    return open;
  }
}

export const EMPTY = new Bucket([]);

/** A bucket's items by their keys in some columns. */
export class Split {
  /** For a lone item its position plus one, which saves an object a row. For several, minus their bucket's number. */
  private readonly table: KeyTable;
  private readonly buckets = [EMPTY];
  readonly isMostlyLone: boolean;

  constructor(
    readonly columns: readonly Column[],
    parent: Bucket,
    { items, keys }: Entries,
  ) {
    const copies = (parent.copies * keys.length) / parent.members.length;
    const table = new KeyTable(keys.length);
    for (let at = 0; at < keys.length; at++) {
      const item = items[at];
      const held = table.get(keys[at]);
      if (held === 0) table.set(keys[at], item + 1);
      else if (held < 0) {
        const others = this.buckets[-held].members;
        if (others[others.length - 1] !== item) others.push(item);
      } else if (held !== item + 1) table.set(keys[at], 1 - this.buckets.push(new Bucket([held - 1, item], copies)));
    }
    this.table = table;
    this.isMostlyLone = 2 * this.buckets.reduce((sum, bucket) => sum + bucket.members.length, 0) < keys.length;
  }

  /** The item that alone has this key, or a negative number. */
  loneItem(key: number): number {
    return this.table.get(key) - 1;
  }

  bucketFor(key: number): Bucket {
    const held = this.table.get(key);
    return held > 0 ? new Bucket([held - 1]) : this.buckets[0 - held];
  }
}
