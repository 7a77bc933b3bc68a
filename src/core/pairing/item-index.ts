import type { Scope } from '../scope.js';
import type { List } from '../values/items.js';
import { Bucket, type Marks, SMALL_BUCKET, type Split } from './bucket.js';
import { type Column, columnsOf, hasManyKeys, KeyReader, keyOfExpected } from './columns.js';

/** Keys are cut to this, since a Map holds at most 2^24 entries. A collision costs time and nothing else. */
const KEY_MASK = 0xffffff;
/** Columns with several keys an item stop being stacked once they have multiplied the items by this. */
const MOST_COPIES = 24;
const SAMPLES = 8;

const EMPTY = new Bucket([]);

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
 * keeps missing splits its bucket by the column of its own item that tells a sample apart best, and later searches
 * with a key in that column go straight down. Items of any mix of shapes get the columns that they need, and no others.
 */
export class ItemIndex {
  readonly root: Bucket;
  /** The comparisons that searches have made. */
  tries = 0;
  /** Makes searches try every item, for when a miss in the index proves nothing. */
  isBypassed = false;
  private readonly reader: KeyReader;

  constructor(
    private readonly received: List,
    private readonly scope: Scope,
    members?: number[],
  ) {
    this.root = new Bucket(members ?? positionsUpTo(received.length));
    this.reader = new KeyReader(scope.run);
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

  private descend(from: Bucket, expected: unknown): Bucket {
    let bucket = from;
    for (let at = 0; bucket.splits !== undefined && at < bucket.splits.length; at++) {
      const split = bucket.splits[at];
      const key = keyOfExpected(expected, this.scope, split.column);
      if (key === undefined) continue;
      bucket = partOf(split, key);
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
      const column = this.chooseColumn(bucket, expected, missed);
      if (column === undefined) return;
      this.split(bucket, column);
    }
    search.enter(this.descend(bucket, expected));
  }

  /** Of the item's columns that rule out some of a sample of the bucket, the one with the most different keys. */
  private chooseColumn(bucket: Bucket, expected: unknown, missed: number): Column | undefined {
    const sample = [missed, ...sampleOf(bucket.members, SAMPLES - 1)];
    const ceiling = new Set(sample).size;
    let best: Column | undefined;
    let bestScore = 0;
    let work = 0;
    for (const column of columnsOf(expected, this.scope)) {
      work += SAMPLES;
      const key = canSplit(bucket, column) ? keyOfExpected(expected, this.scope, column) : undefined;
      if (key === undefined) continue;
      const keys = sample.map((item) => this.keysOf(item, column));
      if (keys.every((own) => own.some((each) => ((each ^ key) & KEY_MASK) === 0))) continue;
      const score = scoreOf(keys, column);
      if (score > bestScore) [best, bestScore] = [column, score];
      if (score >= ceiling) break;
    }
    if (best === undefined) bucket.credit -= work;
    return best;
  }

  keysOf(item: number, column: Column): number[] {
    const keys: number[] = [];
    this.reader.read(this.received[item], column, keys);
    return keys;
  }

  split(bucket: Bucket, column: Column): Split {
    const parts = new Map<number, Bucket | number>();
    const keys: number[] = [];
    let entries = 0;
    for (const item of bucket.members) {
      this.reader.read(this.received[item], column, keys);
      while (keys.length > 0) {
        const key = (keys.pop() as number) & KEY_MASK;
        const part = parts.get(key);
        if (part === undefined) parts.set(key, item);
        else if (typeof part === 'number') {
          if (part === item) continue;
          parts.set(key, new Bucket([part, item]));
        } else if (part.members[part.members.length - 1] === item) continue;
        else part.members.push(item);
        entries++;
      }
    }
    const split = { column, parts, copies: (bucket.copies * entries) / bucket.members.length };
    bucket.splits ??= [];
    bucket.splits.push(split);
    return split;
  }
}

export function partOf({ parts, copies }: Split, key: number): Bucket {
  const part = parts.get(key & KEY_MASK);
  if (typeof part === 'number') return new Bucket([part]);
  if (part === undefined) return EMPTY;
  part.copies = copies;
  return part;
}

export function canSplit(bucket: Bucket, column: Column): boolean {
  return bucket.copies < MOST_COPIES || !hasManyKeys(column);
}

/** How well a column tells apart the items that have these keys. One with a single key an item wins a tie. */
export function scoreOf(keys: number[][], column: Column): number {
  return new Set(keys.map(([first]) => first)).size - (hasManyKeys(column) ? 0.5 : 0);
}

/** Spread by the golden ratio, since an even stride can fall in step with periodic data. */
export function sampleOf(items: readonly number[], count: number): number[] {
  if (items.length <= count) return [...items];
  return positionsUpTo(count).map((at) => items[(((at * 0.6180339887) % 1) * items.length) | 0]);
}

export function positionsUpTo(length: number): number[] {
  const positions: number[] = [];
  for (let at = 0; at < length; at++) positions.push(at);
  return positions;
}
