// Hints for the runner's built-in asymmetric matchers. Their samples are compared by the runner's equality, of
// which only what Jest and Vitest agree on is used.
import { exactKey } from '../leaves/exact.js';
import { numberOf } from '../leaves/numbers.js';
import { type AsymmetricMatcher, isAsymmetric, RULE } from '../rule.js';
import type { Runner } from '../runner.js';
import { type Fields, isObject, type List } from '../values/guards.js';
import { isBareDate, isBareRecord } from '../values/view-of.js';
import { type Hint, keyHint, nearHint, type Reader, through } from './hint.js';
import { typeOf, UNREADABLE } from './readers.js';
import { sampleOf } from './samples.js';

const { isArray } = Array;
const PRIMITIVE_TYPES = new Map<unknown, Hint>(
  [String, Number, Boolean, BigInt].map((Class) => [Class, keyHint(typeOf, Class.name.toLowerCase())]),
);

/** The runner heeds matchers in the received value too. */
const data: Reader<undefined> = (value) => {
  if (isAsymmetric(value)) throw UNREADABLE;
  return value;
};
const property: Reader<string> = (value, key) => (value as Fields | null | undefined)?.[key];
const arrayItems: Reader<undefined, List> = (value) => (isArray(value) ? value : []);

function propertiesHint(sample: object): Hint {
  return {
    type: 'fields',
    read: property,
    keys: Object.keys(sample),
    at: (key) => sampleHint((sample as Fields)[key as string]),
  };
}

function arrayHint(sample: unknown[], pairing: 'some' | 'inOrder'): Hint {
  const at = (position: number): Hint | undefined => sampleHint(sample[position]);
  return through(arrayItems, undefined, () => ({ type: 'items', pairing, length: sample.length, at }));
}

function sampleHint(sample: unknown): Hint {
  return through(data, undefined, () => {
    if (isAsymmetric(sample)) return sample[RULE] ? undefined : matcherHint(sample);
    if (!isObject(sample)) return typeof sample === 'function' ? undefined : keyHint(exactKey, sample);
    if (isBareDate(sample)) return keyHint(exactKey, (sample as Date).getTime());
    if (isArray(sample)) return arrayHint(sample, 'inOrder');
    return isBareRecord(sample) ? propertiesHint(sample) : undefined;
  });
}

function matcherHint(matcher: AsymmetricMatcher): Hint | undefined {
  const fields = sampleOf(matcher, 'ObjectContaining');
  if (isObject(fields)) return propertiesHint(fields);
  const items = sampleOf(matcher, 'ArrayContaining');
  if (isArray(items)) return arrayHint(items, 'some');
  const centre = sampleOf(matcher, 'CloseTo');
  const radius = 10 ** -((matcher as { precision?: number }).precision as number) / 2;
  if (Number.isFinite(centre) && radius >= 0) return nearHint(numberOf, centre as number, radius);
  return PRIMITIVE_TYPES.get(sampleOf(matcher, 'Any'));
}

export function foreignHint(matcher: AsymmetricMatcher, runner: Runner): Hint | undefined {
  const hint = matcherHint(matcher);
  // Outside a matcher of ours, the runner may have custom testers that it has not told us of.
  const isGuess = runner.iterableEquality === undefined && hint?.type !== 'key' && hint?.type !== 'range';
  return hint && isGuess ? { type: 'through', read: data, argument: true, isGuess, inner: () => hint } : hint;
}
