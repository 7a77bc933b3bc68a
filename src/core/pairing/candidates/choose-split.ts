// Chooses what to split a bucket by: the condition of an expected item that the fewest items of a sample fulfil.
import type { LazyConstraint } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import { ColumnReader, type IndexColumn } from './column.js';
import { type ColumnCondition, type Condition, ConditionFinder, flattenConditions } from './conditions.js';

/** The index looks no deeper into an item, since it shares the call stack with a walk that may be deep already. */
export const MAX_INDEX_LEVELS = 100;

/** What a sample of items has in one column. */
interface ColumnSample {
  /** The keys of each item, or undefined for an item that is unreadable. */
  readonly keys: (unknown[] | undefined)[];
  /** How many different keys there are, but at most one for each item. */
  readonly distinct: number;
  /** The average number of steps that reading an item took. */
  readonly steps: number;
}

export function sampleColumn(items: readonly unknown[], column: IndexColumn, run: Run, maxSteps: number): ColumnSample {
  const stepsBefore = run.steps;
  const reader = new ColumnReader(run, maxSteps);
  const keys = items.map((item) => (reader.read(item, column) ? [...reader.keys] : undefined));
  const distinct = Math.min(new Set(keys.flatMap((itemKeys) => itemKeys ?? [])).size, items.length);
  return { keys, distinct, steps: (run.steps - stepsBefore) / items.length };
}

interface SplitChoice {
  /** One condition, or one for each branch of an `any`. */
  readonly conditions: ColumnCondition[];
  /** The positions in the sample of the items that fulfil it. */
  readonly survivors: number[];
  /** How many parts it splits the sample into. More parts make the split more useful to other searches. */
  readonly distinct: number;
  readonly steps: number;
  /** Whether it rules out half the sample, and the other expected item has conditions on the same columns. */
  readonly isReusable: boolean;
}

function isBetter(a: SplitChoice, b: SplitChoice): boolean {
  if (a.isReusable !== b.isReusable) return a.isReusable;
  return (a.survivors.length - b.survivors.length || b.distinct - a.distinct || a.steps - b.steps) < 0;
}

const isCheap = (condition: Condition): boolean => condition.type !== 'any' && condition.column.hasOnlyReaders;

function fulfils(key: unknown, condition: ColumnCondition): boolean {
  if (condition.type === 'range') return !((key as number) < condition.low || (key as number) > condition.high);
  return key === condition.key || Object.is(key, condition.key);
}

export class SplitChooser {
  private readonly samples = new Map<IndexColumn, ColumnSample>();
  /** The columns that the other expected item has conditions on. */
  private sharedColumns = new Set<IndexColumn>();
  private readonly stepLimit: number;

  /** `maxSteps` limits the choosing. `stepsPerItem` limits what a chosen column may cost to read. */
  constructor(
    private readonly sample: readonly unknown[],
    private readonly run: Run,
    private readonly maxSteps: number,
    private readonly stepsPerItem: number,
  ) {
    this.stepLimit = run.steps + maxSteps;
  }

  /**
   * Looks deeper and deeper, until a condition tells the whole sample apart. Returns no conditions if none rules any
   * item out. A split that serves only one search is worthless, so it also looks at another expected item.
   */
  choose(constraint: LazyConstraint, otherConstraint: LazyConstraint, root: IndexColumn): ColumnCondition[] {
    let best: SplitChoice | undefined;
    for (let levels = 1; levels <= MAX_INDEX_LEVELS && this.run.steps < this.stepLimit; levels += 1 + (levels >> 1)) {
      const others = new ConditionFinder(this.run, this.maxSteps / 4, 'all').find(otherConstraint, root, levels);
      this.sharedColumns = new Set(flattenConditions(others).map(({ column }) => column));
      const finder = new ConditionFinder(this.run, this.maxSteps / 4, 'all');
      const choice = this.bestOf(finder.find(constraint, root, levels));
      if (choice !== undefined && (best === undefined || isBetter(choice, best))) best = choice;
      if (!finder.hasMoreLevels || (best !== undefined && this.isPerfect(best))) break;
    }
    return best !== undefined && best.survivors.length < this.sample.length ? best.conditions : [];
  }

  /** One survivor is allowed, since it may be the item that matches. */
  private isPerfect({ survivors, distinct, isReusable }: SplitChoice): boolean {
    return isReusable && survivors.length <= 1 && distinct === this.sample.length;
  }

  private bestOf(conditions: readonly Condition[]): SplitChoice | undefined {
    let best: SplitChoice | undefined;
    // The cheap conditions go first, since the others may use up the steps.
    for (const condition of [...conditions.filter(isCheap), ...conditions.filter((each) => !isCheap(each))]) {
      const choice = condition.type === 'any' ? this.rateBranches(condition.branches) : this.rateCondition(condition);
      if (choice !== undefined && (best === undefined || isBetter(choice, best))) best = choice;
      if (best !== undefined && best.steps <= 1 && this.isPerfect(best)) break;
    }
    return best;
  }

  private rateBranches(branches: readonly Condition[][]): SplitChoice | undefined {
    const choices: SplitChoice[] = [];
    for (const branch of branches) {
      const choice = this.bestOf(branch);
      if (choice === undefined) return undefined;
      choices.push(choice);
    }
    return {
      conditions: choices.flatMap(({ conditions }) => conditions),
      survivors: [...new Set(choices.flatMap(({ survivors }) => survivors))],
      distinct: choices.reduce((most, { distinct }) => Math.max(most, distinct), 0),
      steps: choices.reduce((sum, { steps }) => sum + steps, 0),
      isReusable: choices.every(({ isReusable }) => isReusable),
    };
  }

  private rateCondition(condition: ColumnCondition): SplitChoice | undefined {
    const { column } = condition;
    let sample = this.samples.get(column);
    if (sample === undefined) {
      if (this.run.steps > this.stepLimit) return undefined;
      sample = sampleColumn(this.sample, column, this.run, this.stepsPerItem);
      this.samples.set(column, sample);
    }
    const { keys, distinct, steps } = sample;
    const survivors: number[] = [];
    keys.forEach((itemKeys, at) => {
      if (itemKeys === undefined || itemKeys.some((key) => fulfils(key, condition))) survivors.push(at);
    });
    const isReusable = this.sharedColumns.has(column) && 2 * survivors.length <= keys.length;
    return { conditions: [condition], survivors, distinct, steps, isReusable };
  }
}
