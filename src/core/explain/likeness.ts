import type { Difference, Place, Tally } from '../difference.js';
import { isAsymmetric, ruleOf } from '../rule.js';
import type { Sink } from '../sink.js';
import { toJson } from '../values/json.js';
import { isObject, kindOf } from '../values/kind.js';

/** A shorter string is read at a glance, so it is listed and not paired. */
const LONG_TEXT = 40;

export const canBeAlike = (value: unknown): boolean =>
  isObject(value) || (typeof value === 'string' && value.length > LONG_TEXT);

/** The length of the start and the end that two texts share. */
function overlapOf(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return start + end;
}

/** Whether a difference lies under a key that both items have, or among the objects of two inner lists. */
function isInsideBoth({ place, kind, lacks, expected }: Difference, item: Place): boolean {
  if (lacks) return place !== item || isObject(expected);
  return place !== item && (place.parent !== item || (kind !== 'missing' && kind !== 'unexpected'));
}

/** How much a pair that was compared has in common, or undefined for strangers. */
export function likenessOf({ place, findings }: Sink, list: Tally, hasRivals: boolean): number | undefined {
  const { received, expected } = place;
  if (findings.agreed > 0) return findings.agreed;
  const [text, wanted] = [received, expected].map((value) =>
    kindOf(value) === 'keyless' && !isAsymmetric(value) ? toJson(value) : value,
  );
  if (typeof text === 'string' && typeof wanted === 'string' && wanted.length > LONG_TEXT) {
    const overlap = overlapOf(text, wanted);
    return overlap * 2 > wanted.length ? overlap : undefined;
  }
  // Among many items that may be there, one that agrees in nothing is no closer than the next.
  if (list.needs === 'expected' && hasRivals) return undefined;
  const patternSpeaks = !hasRivals && ruleOf(expected) && findings.differences.some(({ says }) => says !== undefined);
  return patternSpeaks || findings.differences.some((difference) => isInsideBoth(difference, place)) ? 0 : undefined;
}
