import type { Constraint } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { Bucket } from './bucket.js';
import { sampleColumn } from './choose-split.js';
import { Column, KeyReader } from './column.js';
import { type ColumnCondition, ConditionFinder, flatten } from './conditions.js';
import { sampleOf } from './positions.js';
import { Split } from './split.js';
import { SHORT_LIST } from './thresholds.js';

// A guess need not be thorough, and must stay cheap on every one of a million leftovers.
const SAMPLED = { expected: 4, received: 16 };
const MOST_COLUMNS = 12;
const MOST_LEVELS = 8;
const STEPS_PER_ITEM = 2_000;

/** How many of the best columns a caller may distrust, one more in each round. */
export const ROUNDS = 4;

/** Guesses which leftover received item an expected one was meant for: the one that agrees with it in the most telling columns. */
export class Lookalikes {
  private readonly root: Bucket;
  private readonly tree = new Column();
  /** Those that tell the received items apart best come first. */
  private readonly columns: Column[];
  /** The next member to offer in each bucket, so that equal items are offered different partners. */
  private readonly turns = new Map<Bucket, number>();

  constructor(
    private readonly received: List,
    leftovers: { readonly received: number[]; readonly expected: number[] },
    private readonly constraintOf: (wanted: number) => Constraint | undefined,
    private readonly run: Run,
  ) {
    this.root = new Bucket(leftovers.received);
    const sample = sampleOf(leftovers.received, SAMPLED.received).map((item) => received[item]);
    const conditions = sampleOf(leftovers.expected, SAMPLED.expected).flatMap((at) => this.conditionsOf(at, true));
    const scored = [...new Set(conditions.map(({ column }) => column))].map((column) => {
      const { distinct, steps } = sampleColumn(sample, column, run, STEPS_PER_ITEM);
      return { column, distinct, steps };
    });
    const ranked = scored
      .filter(({ distinct }) => distinct > 1)
      .sort((a, b) => b.distinct - a.distinct || a.steps - b.steps);
    this.columns = ranked.slice(0, MOST_COLUMNS).map(({ column }) => column);
    for (const column of this.columns) column.use();
  }

  /** Each round distrusts one more of the best columns, since those may be the wrong ones. */
  propose(wanted: number, round: number): number {
    const conditions = this.conditionsOf(wanted, false);
    let bucket = this.root;
    for (let at = round; at < this.columns.length && bucket.members.length > 1; at++) {
      for (const condition of conditions) {
        if (condition.column === this.columns[at] && bucket.members.length > 1) bucket = this.narrow(bucket, condition);
      }
    }
    if (bucket.members.length === 1) return bucket.members[0];
    const turn = this.turns.get(bucket) ?? 0;
    this.turns.set(bucket, turn + 1);
    return bucket.members[turn % bucket.members.length];
  }

  private conditionsOf(wanted: number, makesColumns: boolean): ColumnCondition[] {
    const finder = new ConditionFinder(this.run, STEPS_PER_ITEM, makesColumns);
    const conditions = finder.find(() => this.constraintOf(wanted), this.tree, MOST_LEVELS);
    return conditions.some(({ type }) => type === 'any') ? flatten(conditions) : (conditions as ColumnCondition[]);
  }

  /** The items that fulfil a condition, unless none does. */
  private narrow(bucket: Bucket, condition: ColumnCondition): Bucket {
    bucket.splits ??= new Map();
    let split = bucket.splits.get(condition.column);
    if (split === undefined) {
      split = new Split(condition, bucket, this.received, new KeyReader(this.run, STEPS_PER_ITEM));
      bucket.splits.set(condition.column, split);
    }
    const [slice] = split.find(condition);
    if (slice === undefined) return bucket;
    const { bucket: part, from, to } = slice;
    const isShortStretch = to - from < part.members.length && to - from <= SHORT_LIST;
    if (isShortStretch) return new Bucket(Array.prototype.slice.call(part.members, from, to));
    return part.members.length < bucket.members.length ? part : bucket;
  }
}
