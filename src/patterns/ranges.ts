import {
  type Accepts,
  checkArgument,
  DISTANCE,
  type Distance,
  DURATION,
  type Duration,
  isoStringOf,
  isWithin,
  millisecondsOf,
  numberOf,
  type Reader,
  rangeConstraint,
  type Tolerance,
  timeOf,
  timeOfValue,
  toleranceConstraint,
  usageError,
} from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';

/** A Date, an ISO string, or an object whose `toJSON` gives one. */
type Instant = Date | string | { toJSON(): unknown };
type Measure = number | bigint;

/** How values of one kind are put on a line. */
interface Axis {
  /** Gives the index the same measure, as a number. */
  readonly read: Reader<undefined, number | undefined>;
  measure(value: unknown): Measure | undefined;
}

const NUMBERS: Axis = {
  read: numberOf,
  measure: (value) => (typeof value === 'number' && !Number.isNaN(value) ? value : undefined),
};
const BIGINTS: Axis = { read: numberOf, measure: (value) => (typeof value === 'bigint' ? value : undefined) };
const INSTANTS: Axis = { read: timeOfValue, measure: timeOf };

const axisOf = (value: unknown): Axis =>
  typeof value === 'number' ? NUMBERS : typeof value === 'bigint' ? BIGINTS : INSTANTS;

const MEASURABLE: Accepts = {
  words: 'a number, a bigint, a valid Date, an ISO string or an object whose toJSON gives one',
  test: (value) => axisOf(value).measure(value) !== undefined,
};

const BIGINT_DISTANCE: Accepts = {
  words: "a number or a bigint from 0 up, or a percentage such as '0.5%'",
  test: (value) => DISTANCE.test(value) || (typeof value === 'bigint' && value >= 0n),
};

/**
 * Matches a number or a bigint, as `value` is, or an instant of any type, that is at most `tolerance` away.
 * A number or a bigint also takes a percentage of `value`.
 *
 * @example
 * expect(order).toMatchPartial({ total: near(19.99, 0.01), paidAt: near(placedAt, '5s') });
 */
export function near(value: number, tolerance: Distance): Pattern;
export function near(value: bigint, tolerance: Distance | bigint): Pattern;
export function near(value: Instant, tolerance: Duration): Pattern;
export function near(value: Measure | Instant, tolerance: Tolerance | bigint): Pattern {
  checkArgument('near', 'the value', value, MEASURABLE);
  const axis = axisOf(value);
  checkArgument(
    'near',
    'the tolerance',
    tolerance,
    axis === INSTANTS ? DURATION : axis === BIGINTS ? BIGINT_DISTANCE : DISTANCE,
  );
  const centre = axis.measure(value) as Measure;
  const distance = (axis === INSTANTS ? millisecondsOf(tolerance as Duration) : tolerance) as Distance | bigint;
  return toPattern({
    name: 'near',
    args: [value, tolerance],
    signature: [axis.measure, centre, distance],
    match: (received) => isWithin(axis.measure(received), centre, distance),
    constraint: () =>
      toleranceConstraint(axis.read, Number(centre), typeof distance === 'bigint' ? Number(distance) : distance),
  });
}

/**
 * Matches a number, a bigint or an instant from `low` to `high`, both included.
 *
 * @example
 * expect(response).toMatchPartial({ status: between(200, 299) });
 */
export function between(low: number, high: number): Pattern;
export function between(low: bigint, high: bigint): Pattern;
export function between(low: Instant, high: Instant): Pattern;
export function between(low: Measure | Instant, high: Measure | Instant): Pattern {
  checkArgument('between', 'low', low, MEASURABLE);
  const axis = axisOf(low);
  checkArgument('between', 'high', high, {
    words: 'of the same kind as low',
    test: (value) => axis.measure(value) !== undefined,
  });
  const [from, to] = [axis.measure(low) as Measure, axis.measure(high) as Measure];
  if (from > to)
    throw usageError(`between: low (${show(low)}) is above high (${show(high)}), so nothing could match. Swap them.`);
  return toPattern({
    name: 'between',
    args: [low, high],
    signature: [axis.measure, from, to],
    match(received) {
      const measure = axis.measure(received);
      return measure !== undefined && measure >= from && measure <= to;
    },
    constraint: () => rangeConstraint(axis.read, Number(from), Number(to)),
  });
}

/** Fake timers replace the global Date, and this is the one place that follows them. A spy on Date has no clock. */
const readClock = (): number => (globalThis.Date.now ?? Date.now)();

/**
 * Matches an instant that close to now, before or after. Now is read when matching, and follows fake timers.
 *
 * @example
 * expect(row).toMatchPartial({ createdAt: recent(), expiresAt: recent('2h') });
 */
export function recent(given?: Duration): Pattern {
  const duration = given === undefined ? '10s' : given;
  checkArgument('recent', 'the duration', duration, DURATION);
  const radius = millisecondsOf(duration) as number;
  return toPattern({
    name: 'recent',
    args: [given],
    match(received, _scope, reporter) {
      const now = readClock();
      if (isWithin(timeOf(received), now, radius)) return true;
      return (
        reporter?.complain(
          `expected an instant within ${duration} of now, ${isoStringOf(now)}, received ${show(received)}`,
        ) ?? false
      );
    },
  });
}
