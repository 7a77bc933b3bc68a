// Chooses the key of a join: one or more columns that tell a sample of the received items apart. The columns come
// from one expected item, the model. A poor key costs time and nothing else, so this file may take any shortcut.

import type { Run } from '../comparison/run.js';
import type { Scope } from '../comparison/scope.js';
import type { Fields } from '../values/guards.js';
import { ColumnReader, IndexColumn, toMapKey } from './candidates/column.js';
import { type ColumnCondition, type Condition, ConditionFinder } from './candidates/conditions.js';
import { constraintOf } from './constraints/constraint-of.js';
import { hashOfNumber, hashOfString, mix } from './constraints/hash.js';

const { floor, max } = Math;
const isFiniteNumber = Number.isFinite;

/** An identifying field is most often near the top of an item, so the deeper levels are read only if need be. */
const SHALLOW_LEVELS = 3;
const DEEP_LEVELS = 12;
const MAX_STEPS_PER_ITEM = 200;
/** Long strings most often differ near their ends, as URLs and paths do. */
const HASHED_CHARACTERS = 20;
/** A number with a tolerance is hashed by its cell in a grid. A cell is several ranges wide, so few ranges span two. */
const RANGES_PER_CELL = 4;

type ReadKey = (item: unknown) => unknown;

export interface JoinColumn {
  readonly isRange: boolean;
  readonly readReceived: ReadKey;
  readonly readExpected: ReadKey;
  readonly hashOf: (key: unknown) => number;
  readonly sampleHashes: number[];
  /** How many different hashes the sample has. */
  readonly distinct: number;
}

interface JoinKey {
  /** Partners have equal hashes in these columns. */
  readonly hashed: JoinColumn[];
  /** Among the items with equal hashes, partners have the same rank in this column. */
  readonly sorted?: JoinColumn | undefined;
}

const countDistinct = (values: readonly unknown[]): number => new Set(values).size;

export function chooseJoinKey(model: unknown, sample: unknown[], isSameLength: boolean, scope: Scope): JoinKey {
  const root = new IndexColumn();
  const candidates = new Map<IndexColumn, JoinColumn>();
  let best: JoinColumn[] = [];
  for (const levels of [SHALLOW_LEVELS, DEEP_LEVELS]) {
    const finder = new ConditionFinder(scope.run, MAX_STEPS_PER_ITEM, 'all');
    for (const condition of finder.find(() => constraintOf(model, scope), root, levels)) {
      if (condition.type === 'any' || condition.column.fanOutDepth > 0 || candidates.has(condition.column)) continue;
      const column = joinColumnFor(condition, model, sample, root, scope);
      if (column.distinct === sample.length) return { hashed: [column] };
      candidates.set(condition.column, column);
    }
    const { columns, distinct } = bestCombination([...candidates.values()], sample.length);
    if (distinct === sample.length) return { hashed: columns };
    best = columns;
    if (!finder.hasMoreLevels) break;
  }
  // Where ranges overlap, a cell holds many numbers. Pairing the lowest with the lowest, and so on, still finds them.
  const ranges = best.filter(({ isRange }) => isRange);
  if (!isSameLength || ranges.length > 1) return { hashed: best };
  const sorted = ranges[0] ?? [...candidates.values()].find(({ isRange }) => isRange);
  return { hashed: best.filter((column) => column !== sorted), sorted };
}

/** The column with the most different hashes, and each further one that tells more of the sample apart. */
function bestCombination(candidates: JoinColumn[], sampleSize: number): { columns: JoinColumn[]; distinct: number } {
  const columns: JoinColumn[] = [];
  let [hashes, distinct] = [[] as number[], 1];
  for (const column of candidates.sort((a, b) => b.distinct - a.distinct)) {
    const combined = column.sampleHashes.map((hash, at) => mix(hash ^ hashes[at]));
    if (distinct === sampleSize || countDistinct(combined) <= distinct) continue;
    [hashes, distinct] = [combined, countDistinct(combined)];
    columns.push(column);
  }
  return { columns, distinct };
}

function joinColumnFor(
  condition: ColumnCondition,
  model: unknown,
  sample: unknown[],
  root: IndexColumn,
  scope: Scope,
): JoinColumn {
  const { column } = condition;
  const reader = new ColumnReader(scope.run, MAX_STEPS_PER_ITEM);
  const readByColumn: ReadKey = (item) => reader.firstKey(item, column);
  const readByConstraint: ReadKey = (item) => {
    column.markUsed();
    const finder = new ConditionFinder(scope.run, MAX_STEPS_PER_ITEM, 'used');
    return statedKey(
      finder.find(() => constraintOf(item, scope), root, DEEP_LEVELS),
      column,
    );
  };
  const keys = sample.map(readByColumn);
  const hashOf = condition.type === 'range' ? hashByCell(condition) : hashByKey(keys, scope.run);
  const sampleHashes = keys.map(hashOf);
  const shortcut = shortcutsFor(column, scope.run).find((read) => sample.every((item, at) => read(item) === keys[at]));
  const readReceived = shortcut ?? readByColumn;
  // Plain expected items are read as the received ones are. A user's transform must not be handed their patterns.
  const mayTransform = scope.conversion !== undefined || scope.cursors.length > 0;
  const fitsModel =
    (shortcut !== undefined || !mayTransform) && hashOf(readReceived(model)) === hashOf(statedKey([condition], column));
  return {
    isRange: condition.type === 'range',
    readReceived,
    readExpected: fitsModel ? readReceived : readByConstraint,
    hashOf,
    sampleHashes,
    distinct: countDistinct(sampleHashes),
  };
}

/** The key that the conditions ask for in a column. For a range, that is its middle, or the one end that it has. */
function statedKey(conditions: readonly Condition[], column: IndexColumn): unknown {
  for (const condition of conditions) {
    if (condition.type === 'any' || condition.column !== column) continue;
    if (condition.type === 'key') return condition.key;
    const { low, high } = condition;
    return !isFiniteNumber(low) ? high : !isFiniteNumber(high) ? low : (low + high) / 2;
  }
  return undefined;
}

/**
 * Two ways to read a column of plain data that are far quicker than its chain of readers. Both follow plain
 * properties. The second then calls the last reader, which is what turns a Date into its time.
 */
function shortcutsFor({ chain, step, argument }: IndexColumn, run: Run): ReadKey[] {
  const path = chain
    .slice(0, -1)
    .map((column) => column.argument)
    .filter((key) => typeof key === 'string' || typeof key === 'number');
  return [false, true].map((callsReader) => (item) => {
    try {
      let value = item;
      for (let at = 0; at < path.length; at++) value = (value as Fields | undefined)?.[path[at]];
      return callsReader && typeof step === 'function' ? toMapKey(step(value, argument, run)) : value;
    } catch {
      // If a comparison reads the same getter, the error comes out there.
      return undefined;
    }
  });
}

/** The grid has the model's range in the middle of a cell. The next join has another model, and so other borders. */
function hashByCell({ low, high }: { low: number; high: number }): JoinColumn['hashOf'] {
  const width = RANGES_PER_CELL * (high - low);
  const origin = (low + high - width) / 2;
  return (key) => (typeof key === 'number' ? hashOfNumber(floor((key - origin) / width)) : -1);
}

/** Hashes only the ends of strings, if those tell the sample apart as well as the whole strings do. */
function hashByKey(sampleKeys: readonly unknown[], run: Run): JoinColumn['hashOf'] {
  const hashOfEnd = (key: unknown): number => {
    if (typeof key === 'number') return hashOfNumber(key);
    if (typeof key === 'string') return hashOfString(key, max(key.length - HASHED_CHARACTERS, 0));
    return key === undefined ? -1 : run.idOf(key);
  };
  const areEndsEnough =
    sampleKeys.every((key) => typeof key !== 'string' || key.length <= HASHED_CHARACTERS) ||
    countDistinct(sampleKeys.map(hashOfEnd)) >= countDistinct(sampleKeys);
  return areEndsEnough ? hashOfEnd : (key) => run.idOf(key);
}
