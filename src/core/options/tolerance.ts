import { compareExact, type Exact, exactOf, magnitude, subtract } from '../values/numeral.js';
import type { Accepts } from './arguments.js';

const { abs, max } = Math;
const { EPSILON, isFinite: isFiniteNumber, isInteger } = Number;
const { is } = Object;

/**
 * A length of time: a number and one of the units `ms`, `s`, `m`, `h` and `d`.
 *
 * @example
 * const lag: Duration = '250ms';
 */
export type Duration = `${number}${'ms' | 's' | 'm' | 'h' | 'd'}`;

/**
 * How far apart two values may be: a number for numbers and bigints, a duration for instants.
 *
 * @example
 * const within: Record<string, Tolerance> = { price: 0.01, createdAt: '5s' };
 */
export type Tolerance = number | Duration;

/** The tolerances in force at one place. */
export interface Tolerances {
  readonly distance?: number;
  /** In milliseconds. */
  readonly duration?: number;
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export function millisecondsOf(duration: string): number | undefined {
  const parts = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)$/.exec(duration);
  const milliseconds = parts ? Number(parts[1]) * MILLISECONDS[parts[2]] : undefined;
  return isFiniteNumber(milliseconds) ? milliseconds : undefined;
}

export const DURATION: Accepts = {
  words: "a duration such as '250ms', '5s', '10m', '2h' or '1d'",
  test: (value) => typeof value === 'string' && millisecondsOf(value) !== undefined,
};

export const DISTANCE: Accepts = {
  words: 'a finite number from 0 up',
  test: (value) => isFiniteNumber(value) && (value as number) >= 0,
};

export const TOLERANCE: Accepts = {
  words: `${DISTANCE.words}, or ${DURATION.words}`,
  test: (value) => DISTANCE.test(value) || DURATION.test(value),
};

export function compileTolerance(tolerance: Tolerance): Tolerances {
  return typeof tolerance === 'number' ? { distance: tolerance } : { duration: millisecondsOf(tolerance) };
}

/** The error that the rounding of fractions may have put into sums of these. Whole numbers have none. */
export function roundingOf(a: number, b: number, c: number): number {
  return isInteger(a) && isInteger(b) && isInteger(c) ? 0 : EPSILON * max(abs(a), abs(b), abs(c));
}

/** Whether two numbers, or two bigints, are at most `distance` apart. */
export function isWithin(received: unknown, expected: number | bigint, distance: number | bigint): boolean {
  if (typeof expected === 'bigint') {
    return (
      typeof received === 'bigint' && (received > expected ? received - expected : expected - received) <= distance
    );
  }
  if (!isFiniteNumber(received) || !isFiniteNumber(expected)) return is(received, expected);
  const [a, limit] = [received as number, distance as number];
  return abs(a - expected) <= limit + roundingOf(a, expected, limit);
}

/** As `isWithin`, with no rounding to forgive. */
export function isExactlyWithin(received: Exact, expected: Exact, distance: number): boolean {
  return compareExact(magnitude(subtract(received, expected)), exactOf(distance) as Exact) <= 0;
}
