// A column is a way to read keys from an item: a chain of steps, most of them readers that constraints gave.
// Columns form a tree, so that two constraints that take the same steps come to the same column.

import type { Reader } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { List } from '../../values/guards.js';
import { hashOfNumber, hashOfString, mix } from '../constraints/hash.js';

/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED = 16_383;

/** Goes on with each item of a list, so that one item may have many keys. */
export const EACH = 'each';
/** Gives one key for a list in any order: the sum of the keys that its items have in the column of the argument. */
export const SUM = 'sum';

type Step = Reader | typeof EACH | typeof SUM;

export class Column {
  /** This column and those above it, but for the root. */
  readonly chain: readonly Column[];
  /** The length of the chain up to its last EACH, or zero if an item has at most one key. */
  readonly fansOutAt: number;
  /** Whether every step is a reader. */
  readonly isSimple: boolean;
  /** Whether a split reads this column or one below it. */
  isUsed = false;
  /** Whether a constraint on the way was a guess. */
  isGuess: boolean;
  private children: Map<Step, Map<unknown, Column>> | undefined;

  constructor(
    parent?: Column,
    readonly step: Step = EACH,
    readonly argument?: unknown,
  ) {
    this.chain = parent === undefined ? [] : [...parent.chain, this];
    this.fansOutAt = step === EACH ? this.chain.length : (parent?.fansOutAt ?? 0);
    this.isSimple = parent === undefined || (parent.isSimple && typeof step === 'function');
    this.isGuess = parent?.isGuess ?? false;
  }

  usedChild(step: Step, argument: unknown): Column | undefined {
    const child = this.children?.get(step)?.get(argument);
    return child?.isUsed ? child : undefined;
  }

  child(step: Step, argument: unknown): Column {
    this.children ??= new Map();
    const byArgument = this.children.get(step) ?? new Map<unknown, Column>();
    const child = byArgument.get(argument) ?? new Column(this, step, argument);
    this.children.set(step, byArgument.set(argument, child));
    return child;
  }

  use(): void {
    for (const column of this.chain) column.isUsed = true;
    if (this.step === SUM) (this.argument as Column).use();
  }
}

/** A key as a Map hashes it well. V8 looks only at the low bits of a bigint. */
export function toMapKey(key: unknown): unknown {
  if (typeof key === 'string') return key.length > LONGEST_HASHED ? hashOfString(key) : key;
  return typeof key === 'bigint' ? key.toString(32) : key;
}

/** A string up to this long is hashed sooner than it is looked up in a large Map. */
const SHORT_STRING = 32;

function hashOfKey(key: unknown, run: Run): number {
  if (typeof key === 'number') return hashOfNumber(key);
  return typeof key === 'string' && key.length <= SHORT_STRING ? hashOfString(key) : run.idOf(key);
}

export function sumOf(keys: readonly unknown[], run: Run): number {
  let sum = 0;
  for (let at = 0; at < keys.length; at++) sum = (sum + mix(hashOfKey(keys[at], run))) | 0;
  return sum;
}

/** Reads items' keys, spending at most `mostSteps` on each. */
export class KeyReader {
  /** The keys of the item that was read last. */
  readonly keys: unknown[] = [];
  private lastStep = 0;

  constructor(
    private readonly run: Run,
    private readonly mostSteps: number,
  ) {}

  /** False if the item is unreadable: a getter threw, a reader could not tell, or there was too much to read. */
  read(item: unknown, column: Column): boolean {
    const { keys } = this;
    while (keys.length > 0) keys.pop();
    this.lastStep = ++this.run.steps + this.mostSteps;
    try {
      return this.follow(item, column.chain, 0, keys);
    } catch {
      // It is for a comparison to throw, if it reads the same.
      return false;
    }
  }

  /** The first key of an item, if it is readable and has one. */
  keyOf(item: unknown, column: Column): unknown {
    if (!column.isSimple) return this.read(item, column) ? this.keys[0] : undefined;
    const { chain } = column;
    let value = item;
    try {
      for (let at = 0; at < chain.length; at++) value = (chain[at].step as Reader)(value, chain[at].argument, this.run);
    } catch {
      return undefined;
    }
    return toMapKey(value);
  }

  private follow(start: unknown, chain: readonly Column[], from: number, keys: unknown[]): boolean {
    const { run } = this;
    let value = start;
    for (let at = from; at < chain.length; at++) {
      const { step, argument } = chain[at];
      if (typeof step === 'function') value = step(value, argument, run);
      else if (step === EACH) return this.followEach(value as List, chain, at + 1, keys);
      else {
        const inner: unknown[] = [];
        if (!this.followEach(value as List, (argument as Column).chain, at + 1, inner)) return false;
        value = sumOf(inner, run);
      }
    }
    if (value !== undefined) keys.push(toMapKey(value));
    return true;
  }

  private followEach(items: List, chain: readonly Column[], from: number, keys: unknown[]): boolean {
    for (let at = 0; at < items.length; at++) {
      if (++this.run.steps > this.lastStep || !this.follow(items[at], chain, from, keys)) return false;
    }
    return true;
  }
}
