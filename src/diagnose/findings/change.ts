import { isDecimal, isObject, type Scope, timeOf, viewOf } from '../../core/index.js';
import type { Place } from '../differences/place.js';

/** Two values that should have matched. */
export interface ValuePair {
  readonly received: unknown;
  readonly expected: unknown;
  readonly place?: Place;
  readonly scope?: Scope | undefined;
}

/** How a received value relates to the expected one. */
export type Change =
  | { readonly kind: 'noise' }
  | { readonly kind: 'form'; readonly form: 'text' | 'number' | 'digits' | 'json' | 'whitespace' | 'case' }
  /** Between two instants, `amount` is in milliseconds. */
  | { readonly kind: 'offset'; readonly amount: number; readonly isTime: boolean }
  | { readonly kind: 'factor'; readonly factor: number; readonly divides: boolean }
  /** `step` is 0.01 for two decimal places, or 1,000 for whole seconds. */
  | { readonly kind: 'rounding'; readonly step: number; readonly isTime: boolean; readonly isCut: boolean }
  | { readonly kind: 'truncation'; readonly length: number }
  | { readonly kind: 'otherField'; readonly key: unknown }
  | { readonly kind: 'constant'; readonly value: unknown };

/** A change that one pair suggests, and the test of whether it is true of a pair. */
export interface Guess {
  readonly change: Change;
  holds(pair: ValuePair): boolean;
}

export type Guesser = (example: ValuePair) => Guess | undefined;

/** A numeral with no more digits than a number can hold exactly. */
const SHORT_NUMERAL = /^(?=.{1,16}$)[-+]?\d+(\.\d+)?$/;

/** The number that a value stands for. For any other value it is NaN, so that no claim about it is true. */
export function numberIn(value: unknown): number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : Number.NaN;
  if (isObject(value)) {
    const view = viewOf(value);
    return isDecimal(view) ? numberIn(view.text) : Number.NaN;
  }
  const isNumeral = typeof value === 'bigint' || (typeof value === 'string' && SHORT_NUMERAL.test(value));
  return isNumeral && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : Number.NaN;
}

export const timeIn = (value: unknown): number => timeOf(value) ?? Number.NaN;

/** Whether a sum or product equals this value, allowing for floating-point rounding. Whole numbers must be equal. */
export function nearlyEquals(result: number, value: number, size = value): boolean {
  if (Number.isSafeInteger(result) && Number.isSafeInteger(value)) return result === value;
  return Math.abs(result - value) <= 2 * Number.EPSILON * Math.max(Math.abs(value), Math.abs(size));
}

/** The number with the fewest digits, near `rough`, that passes a test: 0.1 for 0.10000000000000009. */
export function simplest(rough: number, test: (candidate: number) => boolean): number | undefined {
  for (let digits = 1; digits <= 16 && Number.isFinite(rough); digits++) {
    const candidate = Number(rough.toPrecision(digits));
    if (test(candidate)) return candidate;
  }
  return undefined;
}
