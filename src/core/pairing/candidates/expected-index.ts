// The reverse of the index of received items: it finds the expected items that one received value may match.
// Each expected item is filed under its rarest condition, since every match fulfils all of its conditions.
import type { Scope } from '../../comparison/scope.js';
import type { List } from '../../values/guards.js';
import { constraintOf } from '../constraints/constraint-of.js';
import { ColumnReader, IndexColumn } from './column.js';
import { type ColumnCondition, type Condition, ConditionFinder, flattenConditions } from './conditions.js';
import { countBelow } from './positions.js';

const MAX_STEPS_PER_ITEM = 256;
const MAX_ITEM_LEVELS = 12;

/** Is called with the position of each candidate, and returns true to end the search there. */
type Accept = (expectedAt: number) => boolean;

/** The expected items that have a condition on one column. A column has either keys or ranges. */
class ColumnEntries {
  readonly positions: number[] = [];
  /** A range is filed under its lower end. */
  readonly byKey = new Map<unknown, number[]>();
  private readonly ranges: { low: number; high: number; expectedAt: number }[] = [];
  /** Once the ranges are sorted: the lower end of each, and the highest upper end of it and all earlier ones. */
  private readonly lows: number[] = [];
  private readonly highestSoFar: number[] = [];

  add(condition: ColumnCondition, expectedAt: number): void {
    const filed = this.byKey.get(keyOf(condition));
    if (filed === undefined) this.byKey.set(keyOf(condition), [expectedAt]);
    else filed.push(expectedAt);
    this.positions.push(expectedAt);
    if (condition.type === 'range') this.ranges.push({ low: condition.low, high: condition.high, expectedAt });
  }

  find(key: unknown, accept: Accept): number | undefined {
    const { ranges, lows, highestSoFar } = this;
    if (ranges.length === 0) return this.byKey.get(key)?.find(accept);
    if (lows.length === 0) {
      for (const { low, high } of ranges.sort((a, b) => a.low - b.low || 0)) {
        lows.push(low);
        highestSoFar.push(Math.max(high, highestSoFar.at(-1) ?? high));
      }
    }
    const number = key as number;
    for (let at = countBelow(lows, number, true) - 1; at >= 0 && highestSoFar[at] >= number; at--) {
      if (ranges[at].high >= number && accept(ranges[at].expectedAt)) return ranges[at].expectedAt;
    }
    return undefined;
  }
}

type Entries = Map<IndexColumn, ColumnEntries>;

const keyOf = (condition: ColumnCondition): unknown => (condition.type === 'key' ? condition.key : condition.low);

/** Files each expected item under all of the conditions that are listed at its position. */
function entriesOf(conditionsByItem: readonly ColumnCondition[][]): Entries {
  const entries: Entries = new Map();
  conditionsByItem.forEach((conditions, expectedAt) => {
    for (const condition of conditions) {
      if (!entries.has(condition.column)) entries.set(condition.column, new ColumnEntries());
      entries.get(condition.column)?.add(condition, expectedAt);
    }
  });
  return entries;
}

/** The condition that costs the least or, for an `any`, one from each branch. None if there are no conditions. */
function cheapest(conditions: readonly Condition[], costOf: (condition: ColumnCondition) => number): ColumnCondition[] {
  let [best, bestCost] = [[] as ColumnCondition[], 0];
  for (const condition of conditions) {
    const choice =
      condition.type === 'any' ? condition.branches.flatMap((each) => cheapest(each, costOf)) : [condition];
    if (conditions.length === 1) return choice;
    const cost = choice.reduce((sum, each) => sum + costOf(each), 0);
    if (best.length === 0 || cost < bestCost) [best, bestCost] = [choice, cost];
  }
  return best;
}

export class ExpectedIndex {
  /** Whether a match may be missing from the candidates. A custom tester can make any two values equal. */
  readonly mayMissMatches: boolean;
  private readonly entries: Entries;
  /** The expected items without conditions, which are candidates for every value. */
  private readonly unfiled: number[];

  constructor(
    private readonly expected: List,
    private readonly scope: Scope,
  ) {
    const { run } = scope;
    const root = new IndexColumn();
    const conditionsByItem = Array.from(expected, (item) =>
      new ConditionFinder(run, MAX_STEPS_PER_ITEM, 'all').find(() => constraintOf(item, scope), root, MAX_ITEM_LEVELS),
    );
    let all: Entries | undefined;
    // A lookup compares the items that share a key. It also reads every column, so one that few items share is costly.
    const costOf = (condition: ColumnCondition): number => {
      all ??= entriesOf(conditionsByItem.map(flattenConditions));
      const { byKey, positions } = all.get(condition.column) as ColumnEntries;
      const mayOverlap = condition.type === 'range' ? 1 : 0;
      return (byKey.get(keyOf(condition)) as number[]).length + mayOverlap + expected.length / positions.length;
    };
    const chosen = conditionsByItem.map((conditions) => cheapest(conditions, costOf));
    this.entries = entriesOf(chosen);
    this.unfiled = chosen.flatMap((conditions, expectedAt) => (conditions.length === 0 ? expectedAt : []));
    this.mayMissMatches = run.runner.testers.length > 0 || [...this.entries.keys()].some(({ isGuess }) => isGuess);
  }

  /** The position of the first candidate that is accepted, or -1. A candidate may be offered more than once. */
  findCandidate(value: unknown, accept: Accept): number {
    const reader = new ColumnReader(this.scope.run, MAX_STEPS_PER_ITEM + this.expected.length);
    for (const [column, entries] of this.entries) {
      const isReadable = reader.read(value, column);
      let found = isReadable ? undefined : entries.positions.find(accept);
      for (let at = 0; isReadable && found === undefined && at < reader.keys.length; at++)
        found = entries.find(reader.keys[at], accept);
      if (found !== undefined) return found;
    }
    return this.unfiled.find(accept) ?? -1;
  }
}
