import type { Column } from './columns.js';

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

/** A bucket's items by their keys in one column. A lone item stands for its bucket, which saves an object a row. */
export interface Split {
  readonly column: Column;
  readonly parts: Map<number, Bucket | number>;
  /** How many buckets at this depth hold a given item, on average. */
  readonly copies: number;
}

/** Received items, by position, that the columns used so far do not tell apart. */
export class Bucket {
  splits: Split[] | undefined = undefined;
  /** Failed comparisons here, less the work spent looking for a column in vain. */
  credit = 0;
  private lanes: (Lane | undefined)[] | undefined = undefined;

  constructor(
    readonly members: number[],
    public copies = 1,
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
