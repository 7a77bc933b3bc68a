import type { Column } from './column.js';
import type { ExcludedSet } from './excluded.js';
import type { Split } from './split.js';
import { CHOOSING_STEPS, SHORT_LIST, STEPS_PER_ITEM } from './thresholds.js';

/** From an excluded position to a later one, past excluded ones, so that 100,000 duplicates stay linear. */
interface SkipList {
  readonly excluded: ExcludedSet;
  readonly jumps: Int32Array;
  epoch: number;
}

/** Received items, by position, that the splits above do not tell apart. */
export class Bucket {
  splits: Map<Column, Split> | undefined = undefined;
  /** The steps of the comparisons that have failed here since a split was last looked for. */
  wasted = 0;
  /** How many of those it takes to look for one. */
  patience: number;
  /** Where the last search succeeded. The next starts there, and not at items that every search rejects. */
  resumeAt = 0;
  private skipLists: SkipList[] | undefined = undefined;

  constructor(readonly members: ArrayLike<number>) {
    this.patience = CHOOSING_STEPS + STEPS_PER_ITEM * members.length;
  }

  /** The first position from `from` on whose item is not excluded. If there is none before `to`, at least `to`. */
  nextOpen(from: number, to: number, excluded: ExcludedSet): number {
    const { members } = this;
    if (from >= to || !excluded.has(members[from])) return from;
    const jumps = to - from > SHORT_LIST ? this.jumpsFor(excluded) : undefined;
    let open = from;
    while (open < to && excluded.has(members[open])) open = jumps?.[open] || open + 1;
    for (let at = from; jumps !== undefined && at < open; ) {
      const next = jumps[at] || at + 1;
      jumps[at] = open;
      at = next;
    }
    return open;
  }

  private jumpsFor(excluded: ExcludedSet): Int32Array {
    this.skipLists ??= [];
    let list = this.skipLists.find((each) => each.excluded === excluded);
    if (list === undefined) {
      list = { excluded, jumps: new Int32Array(this.members.length), epoch: excluded.epoch };
      this.skipLists.push(list);
    }
    if (list.epoch !== excluded.epoch) list.jumps.fill(0);
    list.epoch = excluded.epoch;
    return list.jumps;
  }
}

/** The members of a bucket from one position up to another. */
export interface Slice {
  readonly bucket: Bucket;
  readonly from: number;
  readonly to: number;
}

export const whole = (bucket: Bucket): Slice => ({ bucket, from: 0, to: bucket.members.length });

export function sizeOf(slices: readonly Slice[]): number {
  let size = 0;
  for (let at = 0; at < slices.length; at++) size += slices[at].to - slices[at].from;
  return size;
}
