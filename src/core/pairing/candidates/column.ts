// A column is a way to read keys from an item, such as "the field `customer`, then its field `name`, in lower case".
// It is a chain of steps, and most steps are readers that came from constraints. Columns form a tree, so that two
// constraints that take the same steps arrive at the same column.

import type { Reader } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { hashOfNumber, hashOfString, mix } from '../constraints/hash.js';

/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED_BY_V8 = 16_383;
/** Hashing a string of up to this length is quicker than looking it up in a large Map. */
const SHORT_STRING = 32;

/** The step that continues with every item of an inner list, so that one row may have many keys. */
export const EACH = 'each';
/** The step that gives one key for an inner list in any order: the sum of its items' hashes in another column. */
export const SUM = 'sum';

type ColumnStep = Reader | typeof EACH | typeof SUM;

export class IndexColumn {
  /** The columns from below the root down to this one. */
  readonly chain: readonly IndexColumn[];
  /** The length of the chain up to its last EACH. It is 0 if a row has at most one key. */
  readonly fanOutDepth: number;
  /** Whether every step is a reader, with no EACH or SUM. */
  readonly hasOnlyReaders: boolean;
  /** Whether items are filed by this column, or by one below it. */
  isUsed = false;
  /** Whether a constraint on the way to this column was a guess. */
  isGuess: boolean;
  private children: Map<ColumnStep, Map<unknown, IndexColumn>> | undefined;

  constructor(
    parent?: IndexColumn,
    readonly step: ColumnStep = EACH,
    /** What the reader is called with. For SUM, it is the column to add up. */
    readonly argument?: unknown,
  ) {
    this.chain = parent === undefined ? [] : [...parent.chain, this];
    this.fanOutDepth = step === EACH ? this.chain.length : (parent?.fanOutDepth ?? 0);
    this.hasOnlyReaders = parent === undefined || (parent.hasOnlyReaders && typeof step === 'function');
    this.isGuess = parent?.isGuess ?? false;
  }

  usedChild(step: ColumnStep, argument: unknown): IndexColumn | undefined {
    const child = this.children?.get(step)?.get(argument);
    return child?.isUsed ? child : undefined;
  }

  /** Makes the child if it does not exist yet. */
  child(step: ColumnStep, argument: unknown): IndexColumn {
    this.children ??= new Map();
    const byArgument = this.children.get(step) ?? new Map<unknown, IndexColumn>();
    const child = byArgument.get(argument) ?? new IndexColumn(this, step, argument);
    this.children.set(step, byArgument.set(argument, child));
    return child;
  }

  markUsed(): void {
    for (const column of this.chain) column.isUsed = true;
    if (this.step === SUM) (this.argument as IndexColumn).markUsed();
  }
}

/** Replaces the keys that a Map would hash badly: very long strings, and bigints, of which V8 hashes the low bits. */
export function toMapKey(key: unknown): unknown {
  if (typeof key === 'string') return key.length > LONGEST_HASHED_BY_V8 ? hashOfString(key) : key;
  return typeof key === 'bigint' ? key.toString(32) : key;
}

function hashOfKey(key: unknown, run: Run): number {
  if (typeof key === 'number') return hashOfNumber(key);
  return typeof key === 'string' && key.length <= SHORT_STRING ? hashOfString(key) : run.idOf(key);
}

export function sumOfHashes(keys: readonly unknown[], run: Run): number {
  let sum = 0;
  for (let at = 0; at < keys.length; at++) sum = (sum + mix(hashOfKey(keys[at], run))) | 0;
  return sum;
}

/** Reads the keys that items have in a column, and spends at most `maxSteps` on each item. */
export class ColumnReader {
  /** The keys of the item that was read last. */
  readonly keys: unknown[] = [];
  private stepLimit = 0;

  constructor(
    private readonly run: Run,
    private readonly maxSteps: number,
  ) {}

  /** Fills `keys`. Returns false if the item is unreadable: a getter or a reader threw, or the steps ran out. */
  read(item: unknown, column: IndexColumn): boolean {
    const { keys } = this;
    while (keys.length > 0) keys.pop();
    this.stepLimit = ++this.run.steps + this.maxSteps;
    try {
      return this.follow(item, column.chain, 0, keys);
    } catch {
      // If a comparison reads the same getter, the error comes out there.
      return false;
    }
  }

  /** The first key of an item, if it is readable and has one. */
  firstKey(item: unknown, column: IndexColumn): unknown {
    if (!column.hasOnlyReaders) return this.read(item, column) ? this.keys[0] : undefined;
    const { chain } = column;
    let value = item;
    try {
      for (let at = 0; at < chain.length; at++) value = (chain[at].step as Reader)(value, chain[at].argument, this.run);
    } catch {
      return undefined;
    }
    return toMapKey(value);
  }

  private follow(start: unknown, chain: readonly IndexColumn[], from: number, keys: unknown[]): boolean {
    const { run } = this;
    let value = start;
    for (let at = from; at < chain.length; at++) {
      const { step, argument } = chain[at];
      if (typeof step === 'function') value = step(value, argument, run);
      else if (step === EACH) return this.followEach(value as List, chain, at + 1, keys);
      else {
        // The summed column has an EACH where this chain has its SUM, so both continue from the same depth.
        const innerKeys: unknown[] = [];
        if (!this.followEach(value as List, (argument as IndexColumn).chain, at + 1, innerKeys)) return false;
        value = sumOfHashes(innerKeys, run);
      }
    }
    if (value !== undefined) keys.push(toMapKey(value));
    return true;
  }

  private followEach(items: List, chain: readonly IndexColumn[], from: number, keys: unknown[]): boolean {
    for (let at = 0; at < items.length; at++) {
      if (++this.run.steps > this.stepLimit || !this.follow(items[at], chain, from, keys)) return false;
    }
    return true;
  }
}
