import { nearHint, type Reader } from '../hints/hint.js';
import { isWithin } from '../options/tolerance.js';
import type { RuleMaker } from './leaf-rule.js';

const toNumber = Number;
const { isFinite: isFiniteNumber } = Number;

export const numberOf: Reader<undefined, number | undefined> = (value) =>
  typeof value === 'number' ? value : typeof value === 'bigint' ? toNumber(value) : undefined;

export const toleranceRule: RuleMaker = ({ value }, { settings }) => {
  const distance = settings.within?.distance;
  if (distance === undefined || (typeof value !== 'bigint' && !isFiniteNumber(value))) return undefined;
  return {
    matches: (received) => isWithin(received.value, value as number | bigint, distance),
    hint: () => nearHint(numberOf, toNumber(value), distance),
    tolerance: distance,
  };
};
