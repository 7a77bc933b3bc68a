// Numbers, bigints and decimals under a tolerance.
import { type Constraint, nearConstraint, type Reader } from '../comparison/constraint.js';
import { type Distance, isExactlyWithin, isWithin, radiusAround } from '../options/tolerance.js';
import { conflictingLabels } from '../values/families/value-objects.js';
import { isDecimal } from '../values/view.js';
import type { RuleMaker } from './leaf-rule.js';

const toNumber = Number;
const { abs, min } = Math;
const { isFinite: isFiniteNumber, MAX_VALUE, MIN_VALUE } = Number;

export const numberOf: Reader<undefined, number | undefined> = (value) =>
  typeof value === 'number' ? value : typeof value === 'bigint' ? toNumber(value) : undefined;

const numberOfDecimal: Reader<undefined, number | undefined> = (value, _, run) => {
  const view = run.views.of(value);
  return isDecimal(view) ? toNumber(view.content) : undefined;
};

export const toleranceRule: RuleMaker = (expected, { settings }) => {
  const tolerance = settings.within?.distance;
  if (tolerance === undefined) return undefined;
  if (isDecimal(expected)) {
    return {
      matches: (received) =>
        isDecimal(received) &&
        received.family === expected.family &&
        isExactlyWithin(received.amount, expected.amount, tolerance) &&
        conflictingLabels(received, expected).length === 0,
      constraint: () => toleranceConstraint(numberOfDecimal, toNumber(expected.content), tolerance),
      tolerance,
    };
  }
  const { value } = expected;
  if (typeof value !== 'bigint' && !isFiniteNumber(value)) return undefined;
  return {
    matches: (received) => isWithin(received.value, value as number | bigint, tolerance),
    constraint: () => toleranceConstraint(numberOf, toNumber(value), tolerance),
    tolerance,
  };
};

export function toleranceConstraint(
  read: Reader<undefined, number | undefined>,
  centre: number,
  tolerance: Distance,
): Constraint {
  // An amount may be too small or too large for a number, and a share of it is still something.
  const size = min(abs(centre) + MIN_VALUE, MAX_VALUE);
  return nearConstraint(read, centre, radiusAround(size, tolerance));
}
