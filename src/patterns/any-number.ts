import { checkOptions, checkRange } from '../checks/arguments.js';
import { type Accepts, BOOLEAN, keyConstraint, numberOf, rangeConstraint, readType } from '../core/index.js';
import { type Pattern, toPattern } from '../runner/pattern.js';

const { isFinite: isFiniteNumber, isInteger, NEGATIVE_INFINITY, POSITIVE_INFINITY } = Number;

interface NumberRules {
  min?: number | undefined;
  max?: number | undefined;
  integer?: boolean | undefined;
}

const BOUND: Accepts = { words: 'a number', test: (value) => typeof value === 'number' && !Number.isNaN(value) };

/**
 * Matches a finite number that keeps these rules. The bounds are inclusive.
 *
 * @example
 * expect(row).toMatchPartial({ id: anyNumber({ integer: true, min: 1 }) });
 */
export function anyNumber(rules?: NumberRules): Pattern {
  const checked = checkOptions('anyNumber', rules, { min: BOUND, max: BOUND, integer: BOOLEAN });
  checkRange('anyNumber', checked, 'min', 'max');
  const { min = NEGATIVE_INFINITY, max = POSITIVE_INFINITY, integer } = checked;
  const isBounded = min > NEGATIVE_INFINITY || max < POSITIVE_INFINITY;
  const isRightKind = integer ? isInteger : isFiniteNumber;
  return toPattern({
    name: 'anyNumber',
    args: [rules],
    signature: [min, max, integer],
    match: (received) => isRightKind(received) && (received as number) >= min && (received as number) <= max,
    constraint: () => (isBounded ? rangeConstraint(numberOf, min, max) : keyConstraint(readType, 'number')),
  });
}
