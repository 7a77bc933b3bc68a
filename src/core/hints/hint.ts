// A hint says what every value that matches an expected one must be like. It is all that the index knows: the index
// reads a received value with the hint's readers, and in no other way. So a missing hint costs time and never a
// verdict, while a hint that some match would contradict is a bug.
import type { Run } from '../run.js';

const { abs, max, min } = Math;
const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;

/**
 * Reads something from a received value, which may be anything, or MISSING. Hints that have the same reader and
 * argument share a column of the index, so a reader is a constant and not a closure. One that cannot tell, throws.
 */
// biome-ignore lint/suspicious/noExplicitAny: each reader has an argument type of its own, which its constructor checks.
export type Reader<Argument = any, Result = unknown> = (value: unknown, argument: Argument, run: Run) => Result;

/** Inner hints are made when they are asked for, since the index wants few of them and values may be cyclic. */
interface Several {
  readonly length: number;
  at(position: number): Hint | undefined;
}

export type Hint =
  /** The reader gives this key, as a Map compares keys. */
  | { readonly type: 'key'; readonly read: Reader; readonly argument: unknown; readonly key: unknown }
  /** The reader gives a number from `low` to `high`. */
  | { readonly type: 'range'; readonly read: Reader; readonly low: number; readonly high: number }
  /** What the reader gives fits the inner hint. If `isGuess`, some match may not, so a search that fails proves nothing. */
  | {
      readonly type: 'through';
      readonly read: Reader;
      readonly argument: unknown;
      readonly isGuess?: boolean;
      inner(): Hint | undefined;
    }
  /** What the reader gives for each key fits the hint for that key. */
  | {
      readonly type: 'fields';
      readonly read: Reader;
      readonly keys: readonly unknown[];
      at(key: unknown): Hint | undefined;
    }
  /** The value is a List. Each hint fits `some` item, an item of its own with none left over, or the one at its position. */
  | ({ readonly type: 'items'; readonly pairing: 'some' | 'oneToOne' | 'inOrder' } & Several)
  | ({ readonly type: 'all' | 'any' } & Several);

export type LazyHint = () => Hint | undefined;

/** An undefined key is none. */
export function keyHint<Argument = undefined>(read: Reader<Argument>, key: unknown, argument?: Argument): Hint {
  return { type: 'key', read, argument, key };
}

export function rangeHint(read: Reader<undefined, number | undefined>, low: number, high: number): Hint {
  return { type: 'range', read, low, high };
}

/** A range that is wide enough for any rounding of the numbers, and for what a tolerance forgives of that. */
export function nearHint(read: Reader<undefined, number | undefined>, centre: number, radius: number): Hint {
  const reach = radius + 8 * EPSILON * radius + 8 * EPSILON * abs(centre) + 4 * MIN_VALUE;
  // An amount beyond the largest number reads as infinite, and its matches may not.
  const middle = max(-MAX_VALUE, min(centre, MAX_VALUE));
  return rangeHint(read, middle - reach, middle + reach);
}

export function through<Argument>(read: Reader<Argument>, argument: Argument, inner: LazyHint): Hint {
  return { type: 'through', read, argument, inner };
}

export function allHints(hints: readonly LazyHint[]): Hint {
  return { type: 'all', length: hints.length, at: (position) => hints[position]() };
}

export function anyHint(hints: readonly LazyHint[]): Hint {
  return { type: 'any', length: hints.length, at: (position) => hints[position]() };
}
