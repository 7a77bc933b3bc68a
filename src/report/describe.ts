import { type Difference, type MismatchKind, type Place, placesOf } from '../core/difference.js';
import { MISSING } from '../core/values/fields.js';
import { timeOf } from '../core/values/instant.js';
import type { List } from '../core/values/items.js';
import { contrast } from './contrast.js';
import { plainText, show } from './show.js';

/**
 * One way in which a value falls short of what was expected.
 *
 * @example
 * const [first]: Mismatch[] = mismatches({ a: 1 }, { a: 2 });
 * // { path: ['a'], kind: 'value', message: 'expected 2, received 1', expected: 2, received: 1 }
 */
export interface Mismatch {
  /** Keys and positions in the received value. A missing item has the path of its list. */
  path: unknown[];
  /** More kinds may come. */
  kind: MismatchKind | (string & {});
  message: string;
  expected?: unknown;
  received?: unknown;
}

const ITEM_ROOM = 200;

function toleranceOf({ allowed, expected }: Difference): string {
  if (typeof expected === 'number' || typeof expected === 'bigint') {
    return allowed?.distance === undefined ? '' : ` ± ${allowed.distance}`;
  }
  return allowed?.duration === undefined || timeOf(expected) === undefined ? '' : ` ± ${allowed.duration}ms`;
}

/** What is wrong, in words that leave out where. */
export function describe(difference: Difference): string {
  const { kind, place, says, speaker, reorderedFrom, lacks } = difference;
  if (says !== undefined) return speaker === undefined ? says : `${says} (expected ${plainText(speaker, 120)})`;
  if (reorderedFrom !== undefined) return describeOrder(difference, reorderedFrom);
  if (lacks) return `missing item ${show(difference.expected, ITEM_ROOM)}`;
  if (kind === 'missing') return `missing key, expected ${show(difference.expected)}`;
  if (kind !== 'unexpected') return describeValues(difference);
  return place.item
    ? `unexpected item ${show(difference.received, ITEM_ROOM)}`
    : `unexpected key, holding ${show(difference.received)}`;
}

function describeOrder(difference: Difference, from: number): string {
  const whole = describeValues(difference);
  if (!whole.includes('…')) return `the right items in the wrong order: ${whole}`;
  const [expected, received] = [difference.expected, difference.received].map((list) => (list as List)[from]);
  return `the right items in the wrong order, first at [${from}]: ${describeValues({ ...difference, expected, received })}`;
}

function describeValues(difference: Difference): string {
  const { expected, received, where } = contrast(difference.expected, difference.received);
  return `expected ${expected}${toleranceOf(difference)}, received ${received}${where}`;
}

export function toMismatch(difference: Difference, from?: Place): Mismatch {
  const { kind, place, expected, received, says } = difference;
  const mismatch: Mismatch = {
    path: placesOf(place, from).map(({ key }) => key),
    kind,
    message: says ?? describe(difference),
  };
  if (expected !== MISSING && says === undefined) mismatch.expected = expected;
  if (received !== MISSING) mismatch.received = received;
  return mismatch;
}
