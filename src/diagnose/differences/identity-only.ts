import { isAsymmetric, isObject, isSameClass, MISSING, viewOf } from '../../core/index.js';
import { orNothing } from '../or-nothing.js';
import { type Difference, isWrongValue } from './difference.js';

/** Whether a value shows nothing of itself to a comparison, as a function, a symbol or a WeakMap does. */
export function matchesOnlyItself(value: unknown): boolean {
  if (typeof value === 'symbol') return value !== MISSING;
  return typeof value === 'function' || (isObject(value) && !isAsymmetric(value) && viewOf(value).kind === 'opaque');
}

/**
 * Whether both sides hold such a value, of the same type. Two instances that were built alike often differ in this
 * way, so it seldom is the bug.
 */
export function differsByIdentityAlone(difference: Difference): boolean {
  if (!isWrongValue(difference)) return false;
  const { received, expected } = difference;
  const areAlike = (): boolean => {
    if (typeof received !== typeof expected || !matchesOnlyItself(expected) || !matchesOnlyItself(received))
      return false;
    // A symbol with another description is a wrong value like any other.
    if (typeof expected === 'symbol') return String(received) === String(expected);
    return isSameClass(received as object, expected as object);
  };
  return orNothing(areAlike) === true;
}
