import { type Difference, messageOf } from '../differences/difference.js';
import type { ListPairing, Place } from '../differences/place.js';
import type { Sink } from '../differences/sink.js';
import { ruleOf } from '../rule.js';
import { isObject } from '../values/guards.js';
import { viewOf } from '../values/view-of.js';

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
function isInsideBoth({ place, kind, expected }: Difference, item: Place): boolean {
  if (kind === 'missingItem') return place !== item || isObject(expected);
  return place !== item && (place.parent !== item || !/^(missing|unexpected|forbidden)/.test(kind));
}

/** How much a pair that was compared has in common, or undefined for strangers. */
export function likenessOf({ place, log }: Sink, list: ListPairing, hasOthers: boolean): number | undefined {
  const { received, expected } = place;
  if (log.agreed > 0) return log.agreed;
  const [text, wanted] = [received, expected].map((value) => {
    const view = viewOf(value);
    return view.kind === 'leaf' && view.type === 'scalar' ? view.content : value;
  });
  if (typeof text === 'string' && typeof wanted === 'string' && wanted.length > LONG_TEXT) {
    const overlap = overlapOf(text, wanted);
    return overlap * 2 > wanted.length ? overlap : undefined;
  }
  // Among many items that may be there, one that agrees in nothing is no closer than the next.
  if (list.required === 'expected' && hasOthers) return undefined;
  const patternSpeaks = !hasOthers && ruleOf(expected) && log.differences.some((each) => messageOf(each) !== undefined);
  return patternSpeaks || log.differences.some((difference) => isInsideBoth(difference, place)) ? 0 : undefined;
}
