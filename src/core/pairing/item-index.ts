import type { Scope } from '../scope.js';
import type { List } from '../values/items.js';
import { Bucket, EMPTY, type Marks, SMALL_BUCKET, Split } from './bucket.js';
import { chooseColumns } from './choose-columns.js';
import { clueOf } from './clues.js';
import { axisOf, type Column, hasManyKeys, keyIn } from './columns.js';
import { KeyReader } from './key-reader.js';
import { positionsUpTo } from './positions.js';

/** One expected item's way through its candidates. It can be resumed after a match. */
export class Search {
  bucket = EMPTY;
  /** It runs from `start` to the end of the bucket, and then from its beginning up to `start`. */
  start = 0;
  position = 0;
  hasWrapped = false;
  misses = 0;

  constructor(
    readonly expected: unknown,
    readonly marks: Marks,
  ) {}

  enter(bucket: Bucket): this {
    this.bucket = bucket;
    this.start = this.position = bucket.lane(this.marks)?.resumeAt ?? 0;
    this.hasWrapped = false;
    this.misses = 0;
    return this;
  }
}

/**
 * Finds the received items that match an expected one. It is a tree of buckets that grows on demand: a search that
 * keeps missing splits its bucket by the columns of its own item that tell a sample apart best, and later searches
 * with a key in those go straight down. Items of any mix of shapes get the columns that they need, and no others.
 */
export class ItemIndex {
  readonly root: Bucket;
  /** The comparisons that searches have made. */
  tries = 0;
  /** Makes searches try every item, for when a miss in the index proves nothing. */
  isBypassed = false;
  /** The first column with a tolerance that a bucket was split by, as one to sort by. */
  axis: Column | undefined;
  private readonly reader: KeyReader;

  constructor(
    private readonly received: List,
    private readonly scope: Scope,
    members?: number[],
  ) {
    this.root = new Bucket(members ?? positionsUpTo(received.length));
    this.reader = new KeyReader(scope);
  }

  /** Whether a match may lie outside its bucket. A custom tester can make any two values equal. */
  get isUnsure(): boolean {
    return this.root.splits !== undefined && (this.reader.isUnsure || this.scope.run.runner.testers.length > 0);
  }

  search(expected: unknown, marks: Marks): Search {
    return new Search(expected, marks).enter(this.isBypassed ? this.root : this.descend(this.root, expected));
  }

  /** The search's next open item that matches, or -1. */
  next(search: Search): number {
    const { expected, marks } = search;
    for (;;) {
      const { bucket } = search;
      const position = bucket.nextOpen(search.position, marks);
      if (position >= (search.hasWrapped ? search.start : bucket.members.length)) {
        if (search.hasWrapped || search.start === 0) return -1;
        search.hasWrapped = true;
        search.position = 0;
        continue;
      }
      search.position = position + 1;
      const item = bucket.members[position];
      this.tries++;
      if (this.scope.match(this.received[item], expected)) {
        const lane = bucket.lane(marks);
        if (lane !== undefined) lane.resumeAt = position;
        return item;
      }
      if (bucket.members.length > SMALL_BUCKET && !this.isBypassed) this.learnFromMiss(search, item);
    }
  }

  /** Any open item that matches, or -1. Unlike that of `next`, this "none" is certain. */
  find(expected: unknown, marks: Marks): number {
    const item = this.next(this.search(expected, marks));
    if (item >= 0 || !this.isUnsure) return item;
    this.isBypassed = true;
    const outsider = this.next(this.search(expected, marks));
    this.isBypassed = false;
    return outsider;
  }

  /**
   * For each expected item, a guess at its one candidate in a split of the root, or a negative number. A guess
   * proves nothing, so items are read the quick way that received ones are, and by their clues only where that fails.
   */
  loneCandidates(split: Split, expected: List): Int32Array {
    const { scope } = this;
    const { columns } = split;
    const quick =
      columns.some(hasManyKeys) || columns[0].lens.json || columns[0].lens.foreign
        ? []
        : positionsUpTo(expected.length);
    const { items, keys } = new KeyReader(scope).entriesOf(expected, quick, columns);
    const candidates = new Int32Array(expected.length).fill(-1);
    for (let at = 0; at < items.length; at++) candidates[items[at]] = split.loneItem(keys[at]);
    for (let at = 0; at < expected.length; at++) {
      const key = candidates[at] === -1 ? keyIn(columns, clueOf(expected[at], scope), scope) : undefined;
      if (key !== undefined) candidates[at] = split.loneItem(key);
    }
    return candidates;
  }

  private descend(from: Bucket, expected: unknown): Bucket {
    const clue = from.splits && clueOf(expected, this.scope);
    let bucket = from;
    for (let at = 0; bucket.splits !== undefined && at < bucket.splits.length; at++) {
      const split = bucket.splits[at];
      const key = keyIn(split.columns, clue, this.scope);
      if (key === undefined) continue;
      bucket = split.bucketFor(key);
      at = -1;
    }
    return bucket;
  }

  private learnFromMiss(search: Search, missed: number): void {
    const { bucket, expected } = search;
    const misses = ++search.misses;
    // After 2, 16, 128… misses, and only while looking for columns has cost less than the misses it could save.
    if (++bucket.credit < 0 || (misses & (misses - 1)) !== 0 || (misses & 0x12492492) === 0) return;
    if (this.descend(bucket, expected) === bucket) {
      const columns = chooseColumns(bucket, missed, expected, this.scope, this.keysOf);
      if (columns.length === 0) return;
      this.split(bucket, columns);
    }
    search.enter(this.descend(bucket, expected));
  }

  /** The keys of each of a few items. */
  readonly keysOf = (items: readonly number[], column: Column): number[][] =>
    items.map((item) => {
      const keys: number[] = [];
      this.reader.keysOf(this.received[item], column, keys);
      return keys;
    });

  split(bucket: Bucket, columns: readonly Column[]): Split {
    const split = new Split(columns, bucket, this.reader.entriesOf(this.received, bucket.members, columns));
    bucket.splits = [...(bucket.splits ?? []), split];
    this.axis ??= columns.map(axisOf).find(Boolean);
    return split;
  }
}
