// Constraints for the runner's built-in asymmetric matchers. Their samples are compared by the runner's equality, of
// which only what Jest and Vitest agree on is used.

import { type Constraint, keyConstraint, nearConstraint, type Reader, through } from '../../comparison/constraint.js';
import { type AsymmetricMatcher, isAsymmetric, RULE } from '../../comparison/rule.js';
import type { Runner } from '../../comparison/runner.js';
import { exactKey } from '../../leaves/exact.js';
import { type Fields, isObject, type List } from '../../values/guards.js';
import { timeOfDate } from '../../values/instant.js';
import { isBareDate, isBareRecord } from '../../values/view-of.js';
import { argumentOfMatcher } from './matcher-argument.js';
import { readType, UNREADABLE } from './readers.js';

const { isArray } = Array;
const tagOf = Object.prototype.toString;
const PRIMITIVE_TYPES = new Map<unknown, Constraint>(
  [String, Number, Boolean, BigInt].map((Class) => [Class, keyConstraint(readType, Class.name.toLowerCase())]),
);

/** The runner heeds matchers in the received value too. */
const data: Reader<undefined> = (value) => {
  if (isAsymmetric(value)) throw UNREADABLE;
  return value;
};
const property: Reader<string> = (value, key) => (value as Fields | null | undefined)?.[key];
/** `closeTo` accepts a boxed number too, which the runners know by its tag. */
const unboxedNumber: Reader<undefined, number | undefined> = (value) =>
  typeof value === 'number' ? value : tagOf.call(value) === '[object Number]' ? Number(value) : undefined;
const arrayItems: Reader<undefined, List> = (value) => (isArray(value) ? value : []);

function propertiesConstraint(sample: object): Constraint {
  return {
    type: 'fields',
    read: property,
    keys: Object.keys(sample),
    at: (key) => sampleConstraint((sample as Fields)[key as string]),
  };
}

function arrayConstraint(sample: unknown[], pairing: 'some' | 'inOrder'): Constraint {
  const at = (position: number): Constraint | undefined => sampleConstraint(sample[position]);
  return through(arrayItems, undefined, () => ({ type: 'items', pairing, length: sample.length, at }));
}

function sampleConstraint(sample: unknown): Constraint {
  return through(data, undefined, () => {
    if (isAsymmetric(sample)) return sample[RULE] ? undefined : matcherConstraint(sample);
    if (!isObject(sample)) return typeof sample === 'function' ? undefined : keyConstraint(exactKey, sample);
    if (isBareDate(sample)) return keyConstraint(exactKey, timeOfDate(sample));
    if (isArray(sample)) return arrayConstraint(sample, 'inOrder');
    return isBareRecord(sample) ? propertiesConstraint(sample) : undefined;
  });
}

function matcherConstraint(matcher: AsymmetricMatcher): Constraint | undefined {
  const fields = argumentOfMatcher(matcher, 'ObjectContaining');
  if (isObject(fields)) return propertiesConstraint(fields);
  const items = argumentOfMatcher(matcher, 'ArrayContaining');
  if (isArray(items)) return arrayConstraint(items, 'some');
  const centre = argumentOfMatcher(matcher, 'CloseTo');
  const radius = 10 ** -((matcher as { precision?: number }).precision as number) / 2;
  if (Number.isFinite(centre) && radius >= 0) return nearConstraint(unboxedNumber, centre as number, radius);
  return PRIMITIVE_TYPES.get(argumentOfMatcher(matcher, 'Any'));
}

export function foreignConstraint(matcher: AsymmetricMatcher, runner: Runner): Constraint | undefined {
  const constraint = matcherConstraint(matcher);
  // Outside a matcher of ours, the runner may have custom testers that it does not hand to us.
  const isGuess = runner.iterableEquality === undefined && constraint?.type !== 'key' && constraint?.type !== 'range';
  return constraint && isGuess
    ? { type: 'through', read: data, argument: true, isGuess, inner: () => constraint }
    : constraint;
}
