import { ruleOf } from '../../core/comparison/rule.js';
import { isObject } from '../../core/values/guards.js';
import { textOf } from '../../core/values/view.js';
import { viewOf } from '../../core/values/view-of.js';
import { type Difference, messageOf } from '../differences/difference.js';
import type { ListPairing, Place } from '../differences/place.js';
import type { Recorder } from '../recorder.js';

/** A shorter string is read at a glance, so it is listed and not paired. */
const LONG_TEXT = 40;
const NOISE_FREE_DIGITS = 9;
/** A missing key's value is looked for under this many others. */
const MOST_EXTRAS = 20;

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
export function likenessOf({ place, log }: Recorder, list: ListPairing, hasOthers: boolean): number | undefined {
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

/** A value without its form: its type, letter case, white space and rounding noise. */
function gistOf(value: unknown): unknown {
  const view = viewOf(value);
  if (view.kind !== 'leaf') return value;
  const content = view.type === 'date' ? new Date(view.content as number).toJSON() : (textOf(view) ?? view.content);
  const gist = typeof content === 'string' ? content.replace(/\s+/g, '').toLowerCase() : content;
  const number = gist !== '' && (typeof gist === 'string' || typeof gist === 'bigint') ? Number(gist) : gist;
  if (!Number.isFinite(number)) return gist;
  return Number.isInteger(number) ? number : Number((number as number).toPrecision(NOISE_FREE_DIGITS));
}

/** The differences that speak for two different rows. An extra key does not, nor the right value in another form or place. */
export function faultsAmong(differences: readonly Difference[]): Difference[] {
  const extras = differences.filter(({ kind }) => kind === 'unexpectedKey').slice(0, MOST_EXTRAS);
  return differences.filter(({ kind, received, expected }) => {
    if (kind === 'value' || kind === 'type') return gistOf(received) !== gistOf(expected);
    if (kind === 'missingKey')
      return expected != null && !extras.some((each) => gistOf(each.received) === gistOf(expected));
    return kind !== 'unexpectedKey' && kind !== 'alreadyReported';
  });
}
