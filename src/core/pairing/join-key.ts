// Chooses the key for a join: the values, at one or more columns, that tell a sample of the received items apart.
// It is hashed to 32 bits. A poor key costs time and nothing else, so this file may cut any corner.

import type { Constraint } from '../comparison/constraint.js';
import type { Run } from '../comparison/run.js';
import type { Fields, List } from '../values/guards.js';
import { Column, KeyReader } from './candidates/column.js';
import { type ColumnCondition, type Condition, ConditionFinder } from './candidates/conditions.js';
import { hashOfNumber, hashOfString, mix } from './constraints/hash.js';

const { floor, max } = Math;

/** An identifying field is looked for near the top of an item, and briefly. */
const MOST_LEVELS = 3;
const MOST_STEPS = 200;
/** Long strings most often differ near their ends, as URLs and paths do. */
const HASHED_CHARACTERS = 20;

/** A number with a tolerance is keyed by its cell in a grid. A cell is this many ranges wide, so that few straddle two. */
const RANGES_PER_CELL = 4;

/** One column of the key. */
interface Part {
  readonly column: Column;
  /** The properties that lead to the column's key in plain data, which are far quicker to follow than its readers. */
  readonly path: readonly PropertyKey[];
  readonly isPathRight: boolean;
  readonly hashOf: (key: unknown) => number;
  /** The hashes of the sample, and how many of those differ. */
  readonly hashes: number[];
  readonly distinct: number;
}

const countDistinct = (values: readonly unknown[]): number => new Set(values).size;

function follow(item: unknown, path: readonly PropertyKey[]): unknown {
  try {
    let value = item;
    for (let at = 0; at < path.length; at++) value = (value as Fields | undefined)?.[path[at]];
    return value;
  } catch {
    // It is for a comparison to throw.
    return undefined;
  }
}

function keyIn(conditions: readonly Condition[], column: Column): unknown {
  for (const condition of conditions) {
    if (condition.type !== 'any' && condition.column === column)
      return condition.type === 'key' ? condition.key : (condition.low + condition.high) / 2;
  }
  return undefined;
}

export class JoinKey {
  private readonly root = new Column();
  private readonly reader: KeyReader;
  private readonly parts: Part[] = [];
  /** What the expected item that the key was chosen for states. */
  private readonly stated: readonly Condition[];

  constructor(
    private readonly model: number,
    sample: readonly unknown[],
    private readonly constraintOf: (wanted: number) => Constraint | undefined,
    private readonly run: Run,
  ) {
    this.reader = new KeyReader(run, MOST_STEPS);
    this.stated = this.conditionsOf(model, true);
    const candidates: Part[] = [];
    for (const condition of this.stated) {
      if (condition.type === 'any' || condition.column.fansOutAt > 0) continue;
      const part = this.partFor(condition, sample);
      candidates.push(part);
      if (part.distinct === sample.length) break;
    }
    // The best column, and each other that tells more of the sample apart.
    let [hashes, distinct] = [sample.map(() => 0), 1];
    for (const part of candidates.sort((a, b) => b.distinct - a.distinct)) {
      const joined = hashes.map((hash, at) => mix(hash ^ part.hashes[at]));
      if (distinct === sample.length || countDistinct(joined) <= distinct) continue;
      [hashes, distinct] = [joined, countDistinct(joined)];
      this.parts.push(part);
      part.column.use();
    }
  }

  get exists(): boolean {
    return this.parts.length > 0;
  }

  hashesOfReceived(received: List, items: readonly number[]): Int32Array {
    return this.hashesOf(items, ({ isPathRight, path, column }) =>
      isPathRight ? (item) => follow(received[item], path) : (item) => this.reader.keyOf(received[item], column),
    );
  }

  hashesOfExpected(expected: List, wanted: readonly number[]): Int32Array {
    return this.hashesOf(wanted, ({ isPathRight, path, column, hashOf }) =>
      isPathRight && hashOf(follow(expected[this.model], path)) === hashOf(keyIn(this.stated, column))
        ? (at) => follow(expected[at], path)
        : (at) => keyIn(this.conditionsOf(at, false), column),
    );
  }

  /** A column at a time, since a short loop lets the processor wait for several rows at once. */
  private hashesOf(positions: readonly number[], readerFor: (part: Part) => (position: number) => unknown): Int32Array {
    const hashes = new Int32Array(positions.length);
    for (const part of this.parts) {
      const [keyAt, hashOf] = [readerFor(part), part.hashOf];
      for (let at = 0; at < positions.length; at++) hashes[at] = mix(hashes[at] ^ hashOf(keyAt(positions[at])));
    }
    return hashes;
  }

  private partFor(condition: ColumnCondition, sample: readonly unknown[]): Part {
    const { column } = condition;
    const keys = sample.map((item) => this.reader.keyOf(item, column));
    const path = column.chain.flatMap(({ argument }) =>
      typeof argument === 'string' || typeof argument === 'number' ? argument : [],
    );
    const isPathRight = sample.every((item, at) => follow(item, path) === keys[at]);
    const hashOf = condition.type === 'range' ? this.cellsFor(condition) : this.hashFor(keys);
    const hashes = keys.map(hashOf);
    return { column, path, isPathRight, hashOf, hashes, distinct: countDistinct(hashes) };
  }

  /** The grid has the model's range in the middle of a cell, and so lies otherwise in the next join. */
  private cellsFor({ low, high }: { low: number; high: number }): Part['hashOf'] {
    const width = RANGES_PER_CELL * (high - low);
    const origin = (low + high - width) / 2;
    return (key) => (typeof key === 'number' ? hashOfNumber(floor((key - origin) / width)) : -1);
  }

  /** Hashes the ends of strings, if those tell the sample apart as well as the whole strings do. */
  private hashFor(keys: readonly unknown[]): Part['hashOf'] {
    const { run } = this;
    const hashOfEnd = (key: unknown): number => {
      if (typeof key === 'number') return hashOfNumber(key);
      if (typeof key === 'string') return hashOfString(key, max(key.length - HASHED_CHARACTERS, 0));
      return key === undefined ? -1 : run.idOf(key);
    };
    const isEnough = keys.every((key) => typeof key !== 'string' || key.length <= HASHED_CHARACTERS);
    return isEnough || countDistinct(keys.map(hashOfEnd)) >= countDistinct(keys) ? hashOfEnd : (key) => run.idOf(key);
  }

  private conditionsOf(wanted: number, makesColumns: boolean): Condition[] {
    return new ConditionFinder(this.run, MOST_STEPS, makesColumns).find(
      () => this.constraintOf(wanted),
      this.root,
      MOST_LEVELS,
    );
  }
}
