// A constraint says what every value that matches an expected one must be like. It is all that the index knows: the index
// reads a received value with the constraint's readers, and in no other way. So a missing constraint costs time and never a
// verdict, while a constraint that some match would contradict is a bug.
import type { Run } from './run.js';

const { abs, max, min } = Math;
const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;

/**
 * Reads something from a received value, which may be anything, or MISSING. Constraints that have the same reader and
 * argument share a column of the index, so a reader is a constant and not a closure. One that cannot tell, throws.
 */
// biome-ignore lint/suspicious/noExplicitAny: each reader has an argument type of its own, which its constructor checks.
export type Reader<Argument = any, Result = unknown> = (value: unknown, argument: Argument, run: Run) => Result;

/** Inner constraints are made when they are asked for, since the index wants few of them and values may be cyclic. */
interface Several {
  readonly length: number;
  at(position: number): Constraint | undefined;
}

export type Constraint =
  /** The reader gives this key, as a Map compares keys. */
  | { readonly type: 'key'; readonly read: Reader; readonly argument: unknown; readonly key: unknown }
  /** The reader gives a number from `low` to `high`. */
  | { readonly type: 'range'; readonly read: Reader; readonly low: number; readonly high: number }
  /** What the reader gives fits the inner constraint. If `isGuess`, some match may not, so a search that fails proves nothing. */
  | {
      readonly type: 'through';
      readonly read: Reader;
      readonly argument: unknown;
      readonly isGuess?: boolean;
      inner(): Constraint | undefined;
    }
  /** What the reader gives for each key fits the constraint for that key. */
  | {
      readonly type: 'fields';
      readonly read: Reader;
      readonly keys: readonly unknown[];
      at(key: unknown): Constraint | undefined;
    }
  /** The value is a List. Each constraint fits `some` item, an item of its own with none left over, or the one at its position. */
  | ({ readonly type: 'items'; readonly pairing: 'some' | 'oneToOne' | 'inOrder' } & Several)
  | ({ readonly type: 'all' | 'any' } & Several);

export type LazyConstraint = () => Constraint | undefined;

/** An undefined key is none. */
export function keyConstraint<Argument = undefined>(
  read: Reader<Argument>,
  key: unknown,
  argument?: Argument,
): Constraint {
  return { type: 'key', read, argument, key };
}

export function rangeConstraint(read: Reader<undefined, number | undefined>, low: number, high: number): Constraint {
  return { type: 'range', read, low, high };
}

/** A range that is wide enough for any rounding of the numbers, and for what a tolerance forgives of that. */
export function nearConstraint(
  read: Reader<undefined, number | undefined>,
  centre: number,
  radius: number,
): Constraint {
  const reach = radius + 8 * EPSILON * radius + 8 * EPSILON * abs(centre) + 4 * MIN_VALUE;
  // An amount beyond the largest number reads as infinite, and its matches may not.
  const middle = max(-MAX_VALUE, min(centre, MAX_VALUE));
  return rangeConstraint(read, middle - reach, middle + reach);
}

export function through<Argument>(read: Reader<Argument>, argument: Argument, inner: LazyConstraint): Constraint {
  return { type: 'through', read, argument, inner };
}

export function allConstraints(constraints: readonly LazyConstraint[]): Constraint {
  return { type: 'all', length: constraints.length, at: (position) => constraints[position]() };
}

export function anyConstraint(constraints: readonly LazyConstraint[]): Constraint {
  return { type: 'any', length: constraints.length, at: (position) => constraints[position]() };
}
