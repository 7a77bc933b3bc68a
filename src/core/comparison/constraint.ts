// A constraint describes something that is true of every value that matches an expected value. The index reads received
// values only through the readers of constraints. So a missing constraint only costs time, but a constraint that some
// matching value does not fulfil is a bug, and gives wrong verdicts.
import type { Run } from './run.js';

const { abs, max, min } = Math;
const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;

/**
 * Reads something from a received value, which may be any value or MISSING. Constraints with the same reader and
 * argument share a column of the index, so a reader must be a constant and not a closure. A reader that cannot give a
 * safe answer must throw, which keeps the value a candidate for every search.
 */
// biome-ignore lint/suspicious/noExplicitAny: each reader has its own argument type, which keyConstraint and the like check.
export type Reader<Argument = any, Result = unknown> = (value: unknown, argument: Argument, run: Run) => Result;

/** Inner constraints are made on demand, since the index needs few of them and expected values may be cyclic. */
interface InnerConstraints {
  readonly length: number;
  at(position: number): Constraint | undefined;
}

export type Constraint =
  /** The reader gives this key, as a Map compares keys. */
  | { readonly type: 'key'; readonly read: Reader; readonly argument: unknown; readonly key: unknown }
  /** The reader gives a number from `low` to `high`. */
  | { readonly type: 'range'; readonly read: Reader; readonly low: number; readonly high: number }
  /**
   * The reader's result fulfils the inner constraint. If `isGuess` is set, that may be untrue of some match, so a
   * search that finds nothing is repeated without the index.
   */
  | {
      readonly type: 'through';
      readonly read: Reader;
      readonly argument: unknown;
      readonly isGuess?: boolean;
      inner(): Constraint | undefined;
    }
  /** For each key, the reader's result fulfils the constraint of that key. */
  | {
      readonly type: 'fields';
      readonly read: Reader;
      readonly keys: readonly unknown[];
      at(key: unknown): Constraint | undefined;
    }
  /**
   * The value is a List. Each inner constraint is fulfilled by any item (`some`), by an item of its own with no item
   * left over (`oneToOne`), or by the item at the same position (`inOrder`).
   */
  | ({ readonly type: 'items'; readonly pairing: 'some' | 'oneToOne' | 'inOrder' } & InnerConstraints)
  /** The value fulfils all of the inner constraints, or at least one. */
  | ({ readonly type: 'all' | 'any' } & InnerConstraints);

export type LazyConstraint = () => Constraint | undefined;

/** With `undefined` as the key, the constraint rules nothing out. */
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

/** A range around `centre`. It is a little wider than `radius`, since a tolerance also allows for rounding errors. */
export function nearConstraint(
  read: Reader<undefined, number | undefined>,
  centre: number,
  radius: number,
): Constraint {
  const reach = radius + 8 * EPSILON * radius + 8 * EPSILON * abs(centre) + 4 * MIN_VALUE;
  // A bigint or a decimal may be too large for a number and read as infinite, while its matches are still finite.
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
