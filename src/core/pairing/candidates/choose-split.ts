// Chooses what to split a bucket by: the condition of an expected item that leaves the fewest of a sample.
import type { LazyConstraint } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import { type Column, KeyReader } from './column.js';
import { type ColumnCondition, type Condition, ConditionFinder, flatten } from './conditions.js';

/** The stack has to hold the search, beside a walk that may be deep already. */
export const MOST_LEVELS = 100;

/** What a sample of items has in one column. */
export interface ColumnSample {
  /** The keys of each item, or undefined for one that is unreadable. */
  readonly keys: (unknown[] | undefined)[];
  readonly distinct: number;
  /** What reading an item took, on average. */
  readonly steps: number;
}

export function sampleColumn(items: readonly unknown[], column: Column, run: Run, mostSteps: number): ColumnSample {
  const stepsBefore = run.steps;
  const reader = new KeyReader(run, mostSteps);
  const keys = items.map((item) => (reader.read(item, column) ? [...reader.keys] : undefined));
  const distinct = Math.min(new Set(keys.flatMap((own) => own ?? [])).size, items.length);
  return { keys, distinct, steps: (run.steps - stepsBefore) / items.length };
}

interface Choice {
  /** One condition, or one for each branch of an `any`. */
  readonly conditions: ColumnCondition[];
  /** The positions in the sample of the items that fulfil it. */
  readonly survivors: number[];
  /** How many ways it splits the sample, which is what makes it useful to other searches too. */
  readonly distinct: number;
  readonly steps: number;
  /** Whether it halves the sample, by columns that another expected item has conditions on too. */
  readonly isReusable: boolean;
}

const isBetter = (a: Choice, b: Choice): boolean =>
  (+b.isReusable - +a.isReusable ||
    a.survivors.length - b.survivors.length ||
    b.distinct - a.distinct ||
    a.steps - b.steps) < 0;

const isCheap = (condition: Condition): boolean => condition.type !== 'any' && condition.column.isSimple;

function fulfils(key: unknown, condition: ColumnCondition): boolean {
  if (condition.type === 'range') return !((key as number) < condition.low || (key as number) > condition.high);
  return key === condition.key || Object.is(key, condition.key);
}

export class SplitChooser {
  private readonly samples = new Map<Column, ColumnSample>();
  /** The columns that the other expected item has conditions on. */
  private shared = new Set<Column>();
  private readonly lastStep: number;

  /** `mostSteps` is for the choice, and `stepsPerItem` for reading the bucket by what is chosen. */
  constructor(
    private readonly sample: readonly unknown[],
    private readonly run: Run,
    private readonly mostSteps: number,
    private readonly stepsPerItem: number,
  ) {
    this.lastStep = run.steps + mostSteps;
  }

  /**
   * Looks ever deeper, until some condition tells the whole sample apart. None, if no condition rules out any of it.
   * A split that serves one search is worth nothing, so the constraint of some other expected item is looked at too.
   */
  choose(constraintOf: LazyConstraint, otherConstraintOf: LazyConstraint, root: Column): ColumnCondition[] {
    let best: Choice | undefined;
    for (let levels = 1; levels <= MOST_LEVELS && this.run.steps < this.lastStep; levels += 1 + (levels >> 1)) {
      const others = new ConditionFinder(this.run, this.mostSteps / 4, true).find(otherConstraintOf, root, levels);
      this.shared = new Set(flatten(others).map(({ column }) => column));
      const finder = new ConditionFinder(this.run, this.mostSteps / 4, true);
      const choice = this.bestOf(finder.find(constraintOf, root, levels));
      if (choice !== undefined && (best === undefined || isBetter(choice, best))) best = choice;
      if (!finder.hasMoreLevels || (best !== undefined && this.isPerfect(best))) break;
    }
    return best !== undefined && best.survivors.length < this.sample.length ? best.conditions : [];
  }

  /** The one survivor may be the item that matches. */
  private isPerfect({ survivors, distinct, isReusable }: Choice): boolean {
    return isReusable && survivors.length <= 1 && distinct === this.sample.length;
  }

  private bestOf(conditions: readonly Condition[]): Choice | undefined {
    let best: Choice | undefined;
    // Those that give one key an item go first, since the others may use up the steps.
    for (const condition of [...conditions.filter(isCheap), ...conditions.filter((each) => !isCheap(each))]) {
      const choice = condition.type === 'any' ? this.tryBranches(condition.branches) : this.tryColumn(condition);
      if (choice !== undefined && (best === undefined || isBetter(choice, best))) best = choice;
      if (best !== undefined && best.steps <= 1 && this.isPerfect(best)) break;
    }
    return best;
  }

  private tryBranches(branches: readonly Condition[][]): Choice | undefined {
    const choices: Choice[] = [];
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

  private tryColumn(condition: ColumnCondition): Choice | undefined {
    const { column } = condition;
    let sample = this.samples.get(column);
    if (sample === undefined) {
      if (this.run.steps > this.lastStep) return undefined;
      sample = sampleColumn(this.sample, column, this.run, this.stepsPerItem);
      this.samples.set(column, sample);
    }
    const { keys, distinct, steps } = sample;
    const survivors: number[] = [];
    keys.forEach((own, at) => {
      if (own === undefined || own.some((key) => fulfils(key, condition))) survivors.push(at);
    });
    const isReusable = this.shared.has(column) && 2 * survivors.length <= keys.length;
    return { conditions: [condition], survivors, distinct, steps, isReusable };
  }
}
