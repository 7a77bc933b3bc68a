// Finds the received items that match an expected one, without trying them all. docs/any-order.md has an example.
//
// The index is a tree of buckets that starts as one. Searches scan a bucket until their failed comparisons have cost
// as much as reading it would. Then it is split by a condition of the item in hand, and later searches with a
// condition on that column go straight down. So the index costs at most a few times what it saves, and items of any
// mix of shapes get the columns that they need.
//
// What must stay true: a search reaches every item that fulfils its conditions. Only comparison says what matches.
import type { Constraint } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { Bucket, type Slice, sizeOf, whole } from './bucket.js';
import { MOST_LEVELS, SplitChooser } from './choose-split.js';
import { Column, KeyReader } from './column.js';
import { type ColumnCondition, type Condition, ConditionFinder } from './conditions.js';
import type { ExcludedSet } from './excluded.js';
import { positionsUpTo, sampleOf } from './positions.js';
import { Split } from './split.js';
import { SHORT_LIST } from './thresholds.js';

const { max, min, sqrt } = Math;

/** Choosing a split, and reading a bucket for it, may each take this many times the steps that were wasted. */
const STEPS_PER_WASTED = 8;
/**
 * One miss counts for at most this many steps, and one more for each candidate. Its steps include those of the
 * indexes of inner lists, so without a bound the budgets would multiply from level to level.
 */
const MOST_WASTED = 8;
/** Enough to look through an ordinary row. */
const LEAST_STEPS = 256;
/** The keys that all splits may hold together. Without a bound, items that share no column would fill the memory. */
const MOST_KEYS = { atLeast: 5_000_000, perItem: 32 };

/** What the index asks of its user. Expected items are known to it by their positions alone. */
export interface Queries {
  readonly count: number;
  constraintOf(wanted: number): Constraint | undefined;
  matches(item: number, wanted: number): boolean;
}

/** One expected item's way through its candidates. It can be resumed after a match. */
export interface Search {
  readonly wanted: number;
  readonly excluded: ExcludedSet;
  /** The slices that are left, the next one last. */
  pending: Slice[];
  /** Where it is in the next slice, or -1 before it has begun. */
  position: number;
  lastMiss: number;
}

export class ItemIndex {
  /** Makes searches try every item, for when a miss in the index proves nothing. */
  isBypassed = false;
  /** Whether a split rests on a constraint that was a guess. */
  hasGuessed = false;
  /** The first column that a bucket was split by a range in. */
  rangeColumn: Column | undefined;
  private readonly root: Bucket;
  private readonly columns = new Column();
  private keyCount = 0;
  /** The most that a choice of a split was allowed, and so enough to find its condition again. */
  private stepsPerItem = 0;

  /** With `order`, every search goes through its candidates in that order. */
  constructor(
    private readonly received: List,
    private readonly queries: Queries,
    private readonly run: Run,
    private readonly order?: number[],
  ) {
    this.root = new Bucket(order ?? positionsUpTo(received.length));
  }

  get isSplit(): boolean {
    return this.root.splits !== undefined;
  }

  search(wanted: number, excluded: ExcludedSet): Search {
    return { wanted, excluded, pending: this.candidatesOf(wanted), position: -1, lastMiss: -1 };
  }

  /** The search's next item that matches and is not excluded, or -1. */
  next(search: Search): number {
    const { run } = this;
    while (search.pending.length > 0) {
      const slice = search.pending[search.pending.length - 1];
      const { bucket, from, to } = slice;
      const position = bucket.nextOpen(max(search.position, from), to, search.excluded);
      if (position >= to) {
        search.pending.pop();
        search.position = -1;
      } else if (bucket.wasted >= bucket.patience && to - from > 1 && this.trySplit(slice, search)) {
        // A lone item is never split: its bucket is made anew for each search, which would begin again for ever.
        search.pending = this.candidatesOf(search.wanted);
        search.position = -1;
      } else {
        search.position = position + 1;
        const item = bucket.members[position];
        const stepsBefore = run.steps;
        if (this.queries.matches(item, search.wanted)) {
          bucket.resumeAt = position;
          return item;
        }
        if (to - from > SHORT_LIST) bucket.wasted += min(run.steps - stepsBefore, MOST_WASTED + to - from);
        search.lastMiss = item;
      }
    }
    return -1;
  }

  /** The conditions of an expected item on the columns that splits use. */
  conditionsOf(wanted: number): Condition[] {
    const finder = new ConditionFinder(this.run, this.stepsPerItem, false);
    return finder.find(() => this.queries.constraintOf(wanted), this.columns, MOST_LEVELS);
  }

  /** A received item's first key in a column. */
  keyOf(item: number, column: Column): unknown {
    return new KeyReader(this.run, this.stepsPerItem).keyOf(this.received[item], column);
  }

  private candidatesOf(wanted: number): Slice[] {
    const slices: Slice[] = [];
    this.narrow(whole(this.root), this.isSplit && !this.isBypassed ? this.conditionsOf(wanted) : [], slices);
    return slices.reverse();
  }

  /** Goes down by the splits that leave the fewest items, for as long as they leave fewer. */
  private narrow(slice: Slice, conditions: readonly Condition[], found: Slice[]): void {
    const { bucket, from, to } = slice;
    const parts = bucket.splits && fewestCandidates(bucket.splits, conditions);
    if (parts !== undefined && sizeOf(parts) < to - from) {
      for (let at = 0; at < parts.length; at++) this.narrow(parts[at], conditions, found);
    } else if (this.order === undefined && bucket.resumeAt > from + SHORT_LIST && bucket.resumeAt < to) {
      found.push({ bucket, from: bucket.resumeAt, to }, { bucket, from, to: bucket.resumeAt });
    } else found.push(slice);
  }

  /** Whether the index has changed, so that the search had better begin again. */
  private trySplit({ bucket, from, to }: Slice, { wanted, lastMiss }: Search): boolean {
    const { received, run } = this;
    const { members } = bucket;
    const steps = LEAST_STEPS + STEPS_PER_WASTED * bucket.wasted;
    const isFull = this.keyCount > MOST_KEYS.atLeast + MOST_KEYS.perItem * received.length;
    // Were every item there twice, a sample of about the square root would be likely to hold a pair.
    const positions = sampleOf(positionsUpTo(to - from), 8 + (sqrt(to - from) | 0));
    const items = new Set(positions.map((at) => members[from + at]));
    if (lastMiss >= 0) items.add(lastMiss);
    const chooser = new SplitChooser(
      [...items].map((item) => received[item]),
      run,
      steps,
      steps / members.length,
    );
    const constraintAt = (at: number) => (): Constraint | undefined => this.queries.constraintOf(at);
    const chosen =
      this.isBypassed || isFull
        ? []
        : chooser.choose(constraintAt(wanted), constraintAt((wanted + 1) % this.queries.count), this.columns);
    const fresh = chosen.filter(({ column }) => !bucket.splits?.has(column));
    const hasChanged = fresh.length > 0 || (chosen.length > 0 && steps > this.stepsPerItem);
    if (hasChanged) this.stepsPerItem = max(this.stepsPerItem, steps);
    for (const condition of fresh) this.split(bucket, condition);
    // Each look in vain doubles the patience, and with it the budget of the next.
    if (fresh.length === 0) bucket.patience = 2 * bucket.wasted + 1;
    bucket.wasted = 0;
    return hasChanged;
  }

  private split(bucket: Bucket, condition: ColumnCondition): void {
    const { column, type } = condition;
    bucket.splits ??= new Map();
    if (bucket.splits.has(column)) return;
    const split = new Split(condition, bucket, this.received, new KeyReader(this.run, this.stepsPerItem));
    bucket.splits.set(column, split);
    this.keyCount += split.size;
    this.hasGuessed ||= column.isGuess;
    if (type === 'range') this.rangeColumn ??= column;
  }
}

/** The shortest list of candidates that one of the conditions gives, if a split knows any of them. */
function fewestCandidates(splits: Map<Column, Split>, conditions: readonly Condition[]): Slice[] | undefined {
  let fewest: Slice[] | undefined;
  for (let at = 0; at < conditions.length; at++) {
    const condition = conditions[at];
    let slices: Slice[] | undefined;
    if (condition.type === 'any') {
      const branches = condition.branches.map((branch) => fewestCandidates(splits, branch));
      if (!branches.includes(undefined)) slices = (branches as Slice[][]).flat();
    } else slices = splits.get(condition.column)?.find(condition);
    if (slices !== undefined && (fewest === undefined || sizeOf(slices) < sizeOf(fewest))) fewest = slices;
  }
  return fewest;
}
