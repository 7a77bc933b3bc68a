import type { Scope } from '../scope.js';
import type { Bucket } from './bucket.js';
import { type Column, hasManyKeys, keyOfExpected, shareOf } from './columns.js';
import { columnsOf } from './find-columns.js';
import { someOf } from './positions.js';

const { min, sqrt } = Math;
const Distinct = Set<number | undefined>;

/** Columns with several keys an item stop being stacked once they have multiplied the items by this. */
const MOST_COPIES = 24;
const MOST_COLUMNS = 6;
/** A bucket that has been split this often serves many shapes of item, and a single column suits more of them. */
const COMBINED_SPLITS = 3;
const FIRST_SAMPLE = 8;
const MOST_STEPS = 2_000_000;
const MOST_ENTRIES = 20_000_000;

type KeysOf = (items: readonly number[], column: Column) => number[][];

export function canSplit(bucket: Bucket, column: Column): boolean {
  return bucket.copies < MOST_COPIES || !hasManyKeys(column);
}

/** Rows that share a long list would each stand in the index once for every item of it. */
function isTooWide(sample: number[][], bucket: Bucket): boolean {
  return sample.some(({ length }) => length > MOST_COPIES && length * bucket.members.length > MOST_ENTRIES);
}

/** How well a column tells apart the items that have these keys. One with a single key an item wins a tie. */
export function scoreOf(keys: number[][], column: Column): number {
  return new Distinct(keys.map((own) => own[0])).size - (hasManyKeys(column) ? 0.5 : 0);
}

/**
 * The columns of an expected item to split a bucket by: the best one, and as many more as it takes to tell
 * the members apart. None if no column rules out any of a sample, which starts with an item that has just missed.
 */
export function chooseColumns(
  bucket: Bucket,
  missed: number,
  expected: unknown,
  scope: Scope,
  keysOf: KeysOf,
): Column[] {
  const few = [missed, ...someOf(bucket.members, FIRST_SAMPLE).filter((item) => item !== missed)];
  // If every item had a twin, a sample of this size would be likely to hold a pair.
  const many = (): number[] => someOf(bucket.members, (FIRST_SAMPLE + 2 * sqrt(bucket.members.length)) | 0);
  const useful: { column: Column; score: number }[] = [];
  const { memory } = scope.run;
  const stepsBefore = memory.steps;
  // Past that many steps, comparing every member with every other would have been cheaper.
  for (const column of columnsOf(expected, scope, min(200 + bucket.members.length ** 2, MOST_STEPS))) {
    memory.steps += few.length;
    const key = canSplit(bucket, column) ? keyOfExpected(expected, scope, column) : undefined;
    if (key === undefined) continue;
    const keys = keysOf(few, column);
    if (keys.every((own) => own.includes(key)) || isTooWide(keys, bucket)) continue;
    const score = scoreOf(keys, column);
    if (score === few.length && useful.length < MOST_COLUMNS) {
      const sample = keysOf(many(), column);
      if (scoreOf(sample, column) === sample.length) return [column];
    }
    useful.push({ column, score });
  }
  if (useful.length === 0) bucket.credit -= memory.steps - stepsBefore;
  const most = (bucket.splits?.length ?? 0) < COMBINED_SPLITS ? MOST_COLUMNS : 1;
  const ranked = useful.sort((a, b) => b.score - a.score).slice(0, most);
  return ranked.length < 2 ? ranked.map(({ column }) => column) : combined(ranked, many(), bucket.copies, keysOf);
}

/** The first column, and each later one that tells more of the sample apart. */
function combined(ranked: { column: Column }[], sample: number[], copiesAbove: number, keysOf: KeysOf): Column[] {
  const columns: Column[] = [];
  let [keys, distinct, copies] = [sample.map(() => 0), 0, copiesAbove];
  for (const { column } of ranked) {
    const own = keysOf(sample, column);
    const joined = keys.map((key, at) => (key + shareOf(own[at][0] ?? 0, columns.length)) | 0);
    const { size } = new Distinct(joined);
    const spread = (copies * own.reduce((sum, { length }) => sum + length, 0)) / sample.length;
    if (columns.length > 0 && (size <= distinct || spread > min(MOST_COPIES, 8 * copiesAbove))) continue;
    columns.push(column);
    [keys, distinct, copies] = [joined, size, spread];
    if (distinct === sample.length) break;
  }
  return columns;
}
