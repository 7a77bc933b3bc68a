// Finds the received items that match an expected item, without trying them all. There is a worked example in
// docs/contributing/any-order.md.
//
// The index is a tree of buckets, and starts as a single one. Searches scan a bucket until their failed comparisons
// have cost as much as reading the bucket would. Then it is split by a condition of the current expected item, and
// later searches with a condition on that column go straight to the right part. So the index costs at most a few
// times what it saves, and a list of mixed shapes gets a column for each shape.
//
// A search must reach every item that fulfils its conditions. Only a comparison decides whether that item matches.
import type { Constraint } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { Bucket, countItems, type Slice, wholeBucket } from './bucket.js';
import { MAX_INDEX_LEVELS, SplitChooser } from './choose-split.js';
import { ColumnReader, IndexColumn } from './column.js';
import { type ColumnCondition, type Condition, ConditionFinder } from './conditions.js';
import type { ExcludedSet } from './excluded.js';
import { positionsUpTo, sampleOf } from './positions.js';
import { Split } from './split.js';
import { SHORT_LIST } from './thresholds.js';

const { max, min, sqrt } = Math;

/** Choosing a split, and reading the bucket for it, may each take this many times the steps that were wasted. */
const STEPS_PER_WASTED_STEP = 8;
/** They may also take this many steps on top, which is enough to look through an ordinary row. */
const BASE_STEPS = 256;
/**
 * A failed comparison counts as at most this many wasted steps, plus one for each candidate. Its steps include those
 * of the indexes of inner lists, so without a limit the budgets would multiply from level to level.
 */
const MAX_WASTE_PER_MISMATCH = 8;
/** How many keys all splits may hold together. Without a limit, items that share no column would fill the memory. */
const MAX_KEYS = { base: 5_000_000, perItem: 32 };

/** What the index needs to know of the expected list. */
export interface ExpectedItems {
  readonly length: number;
  constraintAt(expectedAt: number): Constraint | undefined;
  matches(receivedAt: number, expectedAt: number): boolean;
}

/** How far one expected item has got through its candidates. A search can be continued after a match. */
export interface CandidateSearch {
  readonly expectedAt: number;
  readonly excluded: ExcludedSet;
  /** The slices that are left. The current one is the last. */
  pending: Slice[];
  /** The next offset to try in the current slice, or -1 to start at its beginning. */
  offset: number;
  /** The position of the last received item that did not match, or -1. */
  lastMismatch: number;
}

export class ReceivedIndex {
  /** Makes searches try every item, for when the index may miss a match. */
  isBypassed = false;
  /** Whether some split uses a constraint that was a guess. */
  restsOnGuess = false;
  /** The column of the first split by a range. */
  rangeColumn: IndexColumn | undefined;
  private readonly root: Bucket;
  private readonly rootColumn = new IndexColumn();
  private keyCount = 0;
  /** The largest budget that any split was chosen with. It is enough to find the condition of each split again. */
  private stepsPerItem = 0;

  /** With `order`, every search goes through its candidates in that order. */
  constructor(
    private readonly received: List,
    private readonly expected: ExpectedItems,
    private readonly run: Run,
    private readonly order?: number[],
  ) {
    this.root = new Bucket(order ?? positionsUpTo(received.length));
  }

  get isSplit(): boolean {
    return this.root.splits !== undefined;
  }

  startSearch(expectedAt: number, excluded: ExcludedSet): CandidateSearch {
    return { expectedAt, excluded, pending: this.candidatesFor(expectedAt), offset: -1, lastMismatch: -1 };
  }

  /** The position of the search's next received item that matches and is not excluded, or -1. */
  nextMatch(search: CandidateSearch): number {
    const { run } = this;
    while (search.pending.length > 0) {
      const slice = search.pending[search.pending.length - 1];
      const { bucket, from, to } = slice;
      const offset = bucket.nextIncluded(max(search.offset, from), to, search.excluded);
      // A single item is never split. Each search gets a new bucket for it, and so would restart for ever.
      const isDueToSplit = bucket.wastedSteps >= bucket.splitThreshold && to - from > 1;
      if (offset >= to) {
        search.pending.pop();
        search.offset = -1;
      } else if (isDueToSplit && this.trySplit(slice, search)) {
        search.pending = this.candidatesFor(search.expectedAt);
        search.offset = -1;
      } else {
        search.offset = offset + 1;
        const receivedAt = bucket.members[offset];
        const stepsBefore = run.steps;
        if (this.expected.matches(receivedAt, search.expectedAt)) {
          bucket.resumeAt = offset;
          return receivedAt;
        }
        if (to - from > SHORT_LIST)
          bucket.wastedSteps += min(run.steps - stepsBefore, MAX_WASTE_PER_MISMATCH + to - from);
        search.lastMismatch = receivedAt;
      }
    }
    return -1;
  }

  /** The conditions that an expected item has on the columns that splits use. */
  conditionsAt(expectedAt: number): Condition[] {
    const finder = new ConditionFinder(this.run, this.stepsPerItem, 'used');
    return finder.find(() => this.expected.constraintAt(expectedAt), this.rootColumn, MAX_INDEX_LEVELS);
  }

  firstKeyAt(receivedAt: number, column: IndexColumn): unknown {
    return new ColumnReader(this.run, this.stepsPerItem).firstKey(this.received[receivedAt], column);
  }

  private candidatesFor(expectedAt: number): Slice[] {
    const slices: Slice[] = [];
    this.narrow(wholeBucket(this.root), this.isSplit && !this.isBypassed ? this.conditionsAt(expectedAt) : [], slices);
    return slices.reverse();
  }

  /** Follows the splits that leave the fewest items, for as long as they rule some out. */
  private narrow(slice: Slice, conditions: readonly Condition[], found: Slice[]): void {
    const { bucket, from, to } = slice;
    const narrower = bucket.splits && fewestCandidates(bucket.splits, conditions);
    if (narrower !== undefined && countItems(narrower) < to - from) {
      for (let at = 0; at < narrower.length; at++) this.narrow(narrower[at], conditions, found);
    } else if (this.order === undefined && bucket.resumeAt > from + SHORT_LIST && bucket.resumeAt < to) {
      found.push({ bucket, from: bucket.resumeAt, to }, { bucket, from, to: bucket.resumeAt });
    } else found.push(slice);
  }

  /** Returns whether the index has changed, in which case the search should restart. */
  private trySplit(slice: Slice, { expectedAt, lastMismatch }: CandidateSearch): boolean {
    const { bucket } = slice;
    const steps = BASE_STEPS + STEPS_PER_WASTED_STEP * bucket.wastedSteps;
    const isFull = this.keyCount > MAX_KEYS.base + MAX_KEYS.perItem * this.received.length;
    const chosen = this.isBypassed || isFull ? [] : this.chooseSplit(slice, expectedAt, lastMismatch, steps);
    const added = chosen.filter(({ column }) => !bucket.splits?.has(column));
    // A larger budget is a change too: with it, the search may find its condition on a column that is in use already.
    const hasChanged = added.length > 0 || (chosen.length > 0 && steps > this.stepsPerItem);
    if (hasChanged) this.stepsPerItem = max(this.stepsPerItem, steps);
    for (const condition of added) this.split(bucket, condition);
    // After an attempt that adds nothing, the next one waits twice as long, and so has twice the budget.
    if (added.length === 0) bucket.splitThreshold = 2 * bucket.wastedSteps + 1;
    bucket.wastedSteps = 0;
    return hasChanged;
  }

  private chooseSplit(slice: Slice, expectedAt: number, lastMismatch: number, steps: number): ColumnCondition[] {
    const { received, expected } = this;
    const { bucket, from, to } = slice;
    // If every key occurred twice, a sample of about the square root of the length would be likely to show it.
    const offsets = sampleOf(positionsUpTo(to - from), 8 + (sqrt(to - from) | 0));
    const positions = new Set(offsets.map((offset) => bucket.members[from + offset]));
    if (lastMismatch >= 0) positions.add(lastMismatch);
    const sample = [...positions].map((at) => received[at]);
    return new SplitChooser(sample, this.run, steps, steps / bucket.members.length).choose(
      () => expected.constraintAt(expectedAt),
      () => expected.constraintAt((expectedAt + 1) % expected.length),
      this.rootColumn,
    );
  }

  private split(bucket: Bucket, condition: ColumnCondition): void {
    const { column, type } = condition;
    bucket.splits ??= new Map();
    if (bucket.splits.has(column)) return;
    const split = new Split(condition, bucket, this.received, new ColumnReader(this.run, this.stepsPerItem));
    bucket.splits.set(column, split);
    this.keyCount += split.keyCount;
    this.restsOnGuess ||= column.isGuess;
    if (type === 'range') this.rangeColumn ??= column;
  }
}

/** The shortest list of candidates that any one condition gives. Undefined if no split is on their columns. */
function fewestCandidates(splits: Map<IndexColumn, Split>, conditions: readonly Condition[]): Slice[] | undefined {
  let fewest: Slice[] | undefined;
  for (let at = 0; at < conditions.length; at++) {
    const condition = conditions[at];
    let slices: Slice[] | undefined;
    if (condition.type === 'any') {
      const branches = condition.branches.map((branch) => fewestCandidates(splits, branch));
      if (!branches.includes(undefined)) slices = (branches as Slice[][]).flat();
    } else slices = splits.get(condition.column)?.find(condition);
    if (slices !== undefined && (fewest === undefined || countItems(slices) < countItems(fewest))) fewest = slices;
  }
  return fewest;
}
