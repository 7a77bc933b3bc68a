import { isObject, ruleOf, type Scope, viewOf } from '../../core/index.js';
import { type Difference, isUnpaired, messageOf } from '../differences/difference.js';
import { differsByIdentityAlone } from '../differences/identity-only.js';
import type { ListPairing, Place } from '../differences/place.js';
import { otherFormOf } from '../findings/form.js';
import { isNoise } from '../findings/noise.js';
import type { Recorder } from '../recorder.js';

/** A shorter string is read at a glance, so it is listed and not paired. */
const LONG_TEXT = 40;
/** A missing key's value is looked for under this many unexpected keys. */
const MAX_UNEXPECTED_KEYS = 20;

export const canBeAlike = (value: unknown): boolean =>
  isObject(value) || (typeof value === 'string' && value.length > LONG_TEXT);

/** How many characters two texts share at their start and at their end. */
function overlapOf(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < length && a[start] === b[start]) start++;
  while (start + end < length && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return start + end;
}

/** Whether a difference lies under a key that both items have, or among the objects of two inner lists. */
function isInsideBoth(difference: Difference, item: Place): boolean {
  const { place, kind, expected } = difference;
  if (kind === 'missingItem') return place !== item || isObject(expected);
  const isOnOneSide = isUnpaired(difference) || kind === 'missingKey' || kind === 'unexpectedKey';
  return place !== item && (place.parent !== item || !isOnOneSide);
}

/** How much two items that were compared have in common. It is undefined for unrelated ones. */
export function likenessOf({ place, log }: Recorder, list: ListPairing, hasRivals: boolean): number | undefined {
  if (log.agreed > 0) return log.agreed;
  const [received, expected] = [place.received, place.expected].map((value) => {
    const view = viewOf(value);
    return view.kind === 'leaf' && view.type === 'scalar' ? view.content : value;
  });
  if (typeof received === 'string' && typeof expected === 'string' && expected.length > LONG_TEXT) {
    const overlap = overlapOf(received, expected);
    return overlap * 2 > expected.length ? overlap : undefined;
  }
  // Where the list may hold any other items, one that agrees in nothing is no closer than the next.
  if (list.required === 'expected' && hasRivals) return undefined;
  const hasComplaint = !hasRivals && ruleOf(expected) && log.differences.some((each) => messageOf(each) !== undefined);
  return hasComplaint || log.failures.some((failure) => isInsideBoth(failure, place)) ? 0 : undefined;
}

/** Whether a received value is the expected one but for its type, letter case, white space or rounding noise. */
function isNearlySame(received: unknown, expected: unknown, scope: Scope | undefined): boolean {
  if (typeof received === 'number' && typeof expected === 'number')
    return received === expected || isNoise({ received, expected });
  // Trying the options takes a comparison each, and two values of one type are seldom two forms of one value.
  const isSameType =
    typeof received === typeof expected && !(typeof expected === 'string' && /^-?[\d.]+$/.test(expected));
  return received === expected || otherFormOf(received, expected, isSameType ? undefined : scope) !== undefined;
}

/**
 * The differences that suggest two different rows. An extra key does not. Nor does the right value in another form or
 * under another key, or a part that matches only itself.
 */
export function faultsAmong(differences: readonly Difference[]): Difference[] {
  const extras = differences.filter(({ kind }) => kind === 'unexpectedKey').slice(0, MAX_UNEXPECTED_KEYS);
  return differences.filter((difference) => {
    const { received, expected } = difference;
    if (difference.kind === 'value' || difference.kind === 'type')
      return !isNearlySame(received, expected, difference.scope) && !differsByIdentityAlone(difference);
    if (difference.kind === 'missingKey')
      return expected != null && !extras.some((each) => isNearlySame(each.received, expected, difference.scope));
    return difference.kind !== 'unexpectedKey';
  });
}
