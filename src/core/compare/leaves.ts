import { isWithin } from '../options/tolerance.js';
import type { Scope } from '../scope.js';
import { isSameClass } from '../values/classes.js';
import { timeOf } from '../values/instant.js';
import { isObject, kindOf } from '../values/kind.js';
import { tidy } from '../values/whitespace.js';

const { is } = Object;

/** For an expected value that is no object: a primitive or a function. */
export function matchPrimitive(received: unknown, expected: unknown, scope: Scope): boolean {
  if ((received === expected && expected !== 0) || is(received, expected)) return true;
  if (typeof expected === 'number' || typeof expected === 'bigint') {
    return scope.distance !== undefined && isWithin(received, expected, scope.distance);
  }
  if (typeof expected !== 'string' || typeof received !== 'string') return false;
  const { whitespace } = scope.settings;
  if (whitespace === undefined && scope.duration === undefined) return false;
  const [text, wanted] = [tidy(received, whitespace), tidy(expected, whitespace)];
  return text === wanted || (scope.duration !== undefined && isCloseInTime(text, wanted, scope.duration) === true);
}

export function matchText(received: string, expected: RegExp, { settings }: Scope): boolean {
  if (settings.strict || settings.literal) return false;
  // A copy keeps lastIndex out of the verdict, and unchanged.
  const regexp = expected.global || expected.sticky ? new RegExp(expected) : expected;
  return regexp.test(tidy(received, settings.whitespace));
}

/** Gives no verdict unless both are instants of the same type. */
export function isCloseInTime(received: unknown, expected: unknown, duration: number): boolean | undefined {
  const wanted = timeOf(expected);
  const time = wanted === undefined ? undefined : timeOf(received);
  if (time === undefined || isObject(received) !== isObject(expected)) return undefined;
  if (isObject(expected)) {
    const areDates = kindOf(expected) === 'date' && kindOf(received) === 'date';
    if (!areDates && !isSameClass(received as object, expected)) return undefined;
  }
  return isWithin(time, wanted as number, duration);
}
