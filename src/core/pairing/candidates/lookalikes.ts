import type { Scope } from '../../comparison/scope.js';
import type { List } from '../../values/guards.js';
import { constraintOf } from '../constraints/constraint-of.js';
import type { Leftovers } from '../pairs.js';
import { Bucket } from './bucket.js';
import { sampleColumn } from './choose-split.js';
import { ColumnReader, IndexColumn } from './column.js';
import { type ColumnCondition, ConditionFinder, flattenConditions } from './conditions.js';
import { sampleOf } from './positions.js';
import { Split } from './split.js';
import { SHORT_LIST } from './thresholds.js';

// A guess need not be thorough, but it must stay cheap for each of a million leftovers.
const SAMPLE_SIZE = { expected: 4, received: 16 };
const MAX_COLUMNS = 12;
const MAX_LOOKALIKE_LEVELS = 8;
const MAX_STEPS_PER_ITEM = 2_000;

/** How many rounds of proposals are worth asking for. */
export const ROUNDS = 4;

/**
 * Guesses which leftover received item an expected item was meant for. It narrows the leftovers down column by
 * column, starting with the columns that tell them apart best.
 */
export class Lookalikes {
  private readonly root: Bucket;
  private readonly rootColumn = new IndexColumn();
  /** The best column comes first. */
  private readonly columns: IndexColumn[];
  /** How many proposals each bucket has made, so that equal items are offered different partners. */
  private readonly proposalCounts = new Map<Bucket, number>();

  constructor(
    private readonly received: List,
    private readonly expected: List,
    leftovers: Leftovers,
    private readonly scope: Scope,
  ) {
    this.root = new Bucket(leftovers.received);
    const sample = sampleOf(leftovers.received, SAMPLE_SIZE.received).map((at) => received[at]);
    const conditions = sampleOf(leftovers.expected, SAMPLE_SIZE.expected).flatMap((at) => this.conditionsAt(at, 'all'));
    const rated = [...new Set(conditions.map(({ column }) => column))].map((column) => {
      const { distinct, steps } = sampleColumn(sample, column, scope.run, MAX_STEPS_PER_ITEM);
      return { column, distinct, steps };
    });
    const ranked = rated
      .filter(({ distinct }) => distinct > 1)
      .sort((a, b) => b.distinct - a.distinct || a.steps - b.steps);
    this.columns = ranked.slice(0, MAX_COLUMNS).map(({ column }) => column);
    for (const column of this.columns) column.markUsed();
  }

  /** Returns a received position. Each round skips one more of the best columns, since the fault may be in those. */
  propose(expectedAt: number, round: number): number {
    const conditions = this.conditionsAt(expectedAt, 'used');
    let bucket = this.root;
    for (let at = round; at < this.columns.length && bucket.members.length > 1; at++) {
      for (const condition of conditions) {
        if (condition.column === this.columns[at] && bucket.members.length > 1) bucket = this.narrow(bucket, condition);
      }
    }
    if (bucket.members.length === 1) return bucket.members[0];
    const count = this.proposalCounts.get(bucket) ?? 0;
    this.proposalCounts.set(bucket, count + 1);
    return bucket.members[count % bucket.members.length];
  }

  private conditionsAt(expectedAt: number, columns: 'all' | 'used'): ColumnCondition[] {
    const { expected, scope, rootColumn } = this;
    const finder = new ConditionFinder(scope.run, MAX_STEPS_PER_ITEM, columns);
    const found = finder.find(() => constraintOf(expected[expectedAt], scope), rootColumn, MAX_LOOKALIKE_LEVELS);
    return found.some(({ type }) => type === 'any') ? flattenConditions(found) : (found as ColumnCondition[]);
  }

  /** The items of the bucket that fulfil a condition, or the whole bucket if none does. */
  private narrow(bucket: Bucket, condition: ColumnCondition): Bucket {
    bucket.splits ??= new Map();
    let split = bucket.splits.get(condition.column);
    if (split === undefined) {
      split = new Split(condition, bucket, this.received, new ColumnReader(this.scope.run, MAX_STEPS_PER_ITEM));
      bucket.splits.set(condition.column, split);
    }
    const [slice] = split.find(condition);
    if (slice === undefined) return bucket;
    const { bucket: found, from, to } = slice;
    const isShortStretch = to - from < found.members.length && to - from <= SHORT_LIST;
    if (isShortStretch) return new Bucket(Array.prototype.slice.call(found.members, from, to));
    return found.members.length < bucket.members.length ? found : bucket;
  }
}
