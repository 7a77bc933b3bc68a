import type { IndexColumn } from './column.js';
import type { ExcludedSet } from './excluded.js';
import type { Split } from './split.js';
import { CHOOSING_STEPS, SHORT_LIST, STEPS_PER_ITEM } from './thresholds.js';

/** Lets a search jump over a stretch of excluded members. Without it, 100,000 equal items would take quadratic time. */
interface SkipList {
  readonly excluded: ExcludedSet;
  /** For an excluded member's offset, a later offset with only excluded members in between. 0 if none is known. */
  readonly jumps: Int32Array;
  /** The jumps are outdated once the set has moved on from this epoch. */
  epoch: number;
}

/** Received items that the index has not told apart so far. An offset is a place in `members`. */
export class Bucket {
  splits: Map<IndexColumn, Split> | undefined = undefined;
  /** The steps of the comparisons that have failed here since the index last tried to split this bucket. */
  wastedSteps = 0;
  /** The index tries to split the bucket once this many steps are wasted. */
  splitThreshold: number;
  /** The offset of the last match. The next search starts there, and not at items that every search rejects. */
  resumeAt = 0;
  private skipLists: SkipList[] | undefined = undefined;

  /** `members` are positions in the received list. */
  constructor(readonly members: ArrayLike<number>) {
    this.splitThreshold = CHOOSING_STEPS + STEPS_PER_ITEM * members.length;
  }

  /** The first offset from `from` on whose member is not excluded. If there is none before `to`, it is `to` or more. */
  nextIncluded(from: number, to: number, excluded: ExcludedSet): number {
    const { members } = this;
    if (from >= to || !excluded.has(members[from])) return from;
    const jumps = to - from > SHORT_LIST ? this.jumpsFor(excluded) : undefined;
    let found = from;
    while (found < to && excluded.has(members[found])) found = jumps?.[found] || found + 1;
    // Every offset on the way now jumps straight to the result.
    for (let offset = from; jumps !== undefined && offset < found; ) {
      const next = jumps[offset] || offset + 1;
      jumps[offset] = found;
      offset = next;
    }
    return found;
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

/** The members of a bucket from the offset `from` up to, but not including, `to`. */
export interface Slice {
  readonly bucket: Bucket;
  readonly from: number;
  readonly to: number;
}

export const wholeBucket = (bucket: Bucket): Slice => ({ bucket, from: 0, to: bucket.members.length });

export function countItems(slices: readonly Slice[]): number {
  let count = 0;
  for (let at = 0; at < slices.length; at++) count += slices[at].to - slices[at].from;
  return count;
}
