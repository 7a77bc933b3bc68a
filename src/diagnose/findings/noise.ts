import type { Guesser, ValuePair } from './change.js';

/** A long sum may be off by this share of its value. A larger gap comes from a wrong formula. */
const MAX_SHARE = 1e-9;
/** A thousandth is a real amount, such as a millisecond, unless the numbers are too large to hold one. */
const MAX_GAP = 1e-3;
const FEW_ROUNDINGS = 64 * Number.EPSILON;
/** This much may be left of terms that should have cancelled to zero. */
const NEAR_ZERO = 1e-12;

export const gapOf = ({ received, expected }: ValuePair): number =>
  Math.abs((received as number) - (expected as number));

/** Whether two numbers differ by no more than floating-point arithmetic makes them. */
export function isNoise(pair: ValuePair): boolean {
  const { received, expected } = pair;
  if (typeof received !== 'number' || typeof expected !== 'number') return false;
  if (Number.isSafeInteger(received) && Number.isSafeInteger(expected)) return false;
  const [gap, size] = [gapOf(pair), Math.max(Math.abs(received), Math.abs(expected))];
  if (!(gap > 0 && Number.isFinite(gap))) return false;
  if (received === 0 || expected === 0) return gap <= NEAR_ZERO;
  // A column of single precision, as SQL's `real`, keeps seven digits.
  if (Math.fround(expected) === received && !Number.isInteger(received * 4)) return true;
  return gap <= size * (gap < MAX_GAP ? MAX_SHARE : FEW_ROUNDINGS);
}

export const guessNoise: Guesser = () => ({ change: { kind: 'noise' }, holds: isNoise });
