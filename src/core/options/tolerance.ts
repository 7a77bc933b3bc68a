import { compareExact, type Exact, exactOf, magnitude, multiply, parseNumeral, subtract } from '../values/numeral.js';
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
 * How far apart two values may be: a number or a percentage for numbers, bigints and decimals, a duration for instants.
 *
 * @example
 * const within: Record<string, Tolerance> = { price: 0.01, weight: '2%', createdAt: '5s' };
 */
export type Tolerance = Distance | Duration;

/** A tolerance for numbers. A percentage is taken of the expected value. */
export type Distance = number | `${number}%`;

/** The tolerances in force at one place. */
export interface Tolerances {
  readonly distance?: Distance;
  /** In milliseconds. */
  readonly duration?: number;
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export function millisecondsOf(duration: string): number | undefined {
  const parts = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)$/.exec(duration);
  const milliseconds = parts ? Number(parts[1]) * MILLISECONDS[parts[2]] : undefined;
  return isFiniteNumber(milliseconds) ? milliseconds : undefined;
}

const isPercentage = (text: string): boolean => /^\d{1,300}(\.\d{1,300})?%$/.test(text);

export const DURATION: Accepts = {
  words: "a duration such as '250ms', '5s', '10m', '2h' or '1d'",
  test: (value) => typeof value === 'string' && millisecondsOf(value) !== undefined,
};

export const DISTANCE: Accepts = {
  words: "a finite number from 0 up, a percentage such as '0.5%'",
  test: (value) => (typeof value === 'string' ? isPercentage(value) : isFiniteNumber(value) && (value as number) >= 0),
};

export const TOLERANCE: Accepts = {
  words: `${DISTANCE.words}, or ${DURATION.words}`,
  test: (value) => DISTANCE.test(value) || DURATION.test(value),
};

export function compileTolerance(tolerance: Tolerance): Tolerances {
  return DISTANCE.test(tolerance)
    ? { distance: tolerance as Distance }
    : { duration: millisecondsOf(tolerance as Duration) };
}

/** How large a floating-point error may be in sums of these numbers. For whole numbers it is 0. */
export function roundingOf(a: number, b: number, c: number): number {
  return isInteger(a) && isInteger(b) && isInteger(c) ? 0 : EPSILON * max(abs(a), abs(b), abs(c));
}

/** How far a match may be from this expected number. */
export function radiusAround(expected: number, distance: Distance): number {
  if (typeof distance === 'number') return distance;
  const percent = +distance.slice(0, -1);
  const product = abs(expected) * percent;
  return isFiniteNumber(product) ? product / 100 : abs(expected) * (percent / 100);
}

/** Whether two numbers, or two bigints, are at most `distance` apart. */
export function isWithin(received: unknown, expected: number | bigint, distance: Distance | bigint): boolean {
  if (typeof expected === 'bigint') {
    if (typeof received !== 'bigint') return false;
    if (typeof distance === 'string')
      return isExactlyWithin(exactOf(received) as Exact, exactOf(expected) as Exact, distance);
    return (received > expected ? received - expected : expected - received) <= distance;
  }
  if (!isFiniteNumber(received) || !isFiniteNumber(expected)) return is(received, expected);
  const actual = received as number;
  const limit = radiusAround(expected, distance as Distance);
  return abs(actual - expected) <= limit + roundingOf(actual, expected, limit);
}

/** The same as `isWithin` for exact decimals, which need no allowance for rounding. */
export function isExactlyWithin(received: Exact, expected: Exact, distance: Distance): boolean {
  const limit =
    typeof distance === 'number'
      ? (exactOf(distance) as Exact)
      : multiply(magnitude(expected), parseNumeral(`${distance.slice(0, -1)}e-2`) as Exact);
  return compareExact(magnitude(subtract(received, expected)), limit) <= 0;
}
