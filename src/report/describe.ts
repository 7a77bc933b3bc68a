import { type List, MISSING } from '../core/index.js';
import { asCompared, toleranceOf } from '../diagnose/differences/as-compared.js';
import { type Difference, messageOf, subjectOf } from '../diagnose/differences/difference.js';
import { itemKindOf, type Place, placesOf } from '../diagnose/differences/place.js';
import { contrast } from './contrast.js';
import { itemIn } from './locate.js';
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
/** The right order is spelt out for a list of up to this many items. */
const MAX_POSITIONS = 10;

type MismatchKind = 'value' | 'type' | 'missing' | 'unexpected' | 'pattern';

const PUBLIC_KINDS: Record<Difference['kind'], MismatchKind> = {
  value: 'value',
  order: 'value',
  alreadyReported: 'value',
  postponed: 'value',
  type: 'type',
  wrongKind: 'type',
  missingKey: 'missing',
  missingItem: 'missing',
  unexpectedKey: 'unexpected',
  unexpectedItem: 'unexpected',
  forbiddenItem: 'unexpected',
  pattern: 'pattern',
  complaint: 'pattern',
};

export const publicKindOf = ({ kind }: Difference): MismatchKind => PUBLIC_KINDS[kind];

/** Says what is wrong, and not where. */
export function describe(difference: Difference): string {
  const { expected, received } = asCompared(difference);
  switch (difference.kind) {
    case 'complaint': {
      const { message, patternName } = difference;
      return patternName === undefined ? message : `${message} (expected ${plainText(patternName, 120)})`;
    }
    case 'wrongKind':
    case 'forbiddenItem':
      return difference.message;
    case 'order':
      return describeOrder(difference);
    case 'missingItem':
      return `missing ${itemKindOf(difference.place)} ${show(expected, ITEM_ROOM)}`;
    case 'missingKey':
      return `missing key, expected ${show(expected)}`;
    case 'unexpectedItem':
      return `unexpected ${itemKindOf(subjectOf(difference))} ${show(received, ITEM_ROOM)}`;
    case 'unexpectedKey':
      return `unexpected key, holding ${show(received)}`;
    case 'value':
    case 'type':
    case 'pattern':
    case 'alreadyReported':
    case 'postponed':
      return describeValues(expected, received, toleranceOf(difference));
  }
}

function describeOrder({ place, expected, received, firstAt, partners }: Difference & { kind: 'order' }): string {
  const kind = itemKindOf(place);
  const start = `the right ${kind}s in the wrong order`;
  const whole = describeValues(expected, received);
  if (!whole.includes('…')) return `${start}: ${whole}`;
  const [a, b] = [expected, received].map((list) => (list as List)[firstAt]);
  if (kind !== 'item') return `${start}, first at ${itemIn(place, 'received', firstAt)}: ${describeValues(a, b)}`;
  const order = partners.length > MAX_POSITIONS ? '' : ` (they should come as [${Array.from(partners).join('], [')}])`;
  return `${start}${order}, first at [${firstAt}]: ${describeValues(a, b)}`;
}

function describeValues(expected: unknown, received: unknown, tolerance?: string): string {
  const texts = contrast(expected, received);
  const range = tolerance === undefined ? '' : ` ± ${tolerance}`;
  const another = texts.expected === texts.received ? 'another ' : '';
  return `expected ${texts.expected}${range}, received ${another}${texts.received}${texts.where}`;
}

export function toMismatch(difference: Difference, from?: Place): Mismatch {
  const { place, expected, received } = difference;
  const message = messageOf(difference);
  const mismatch: Mismatch = {
    path: placesOf(place, from).map(({ key }) => key),
    kind: publicKindOf(difference),
    message: message ?? describe(difference),
  };
  if (expected !== MISSING && message === undefined) mismatch.expected = expected;
  if (received !== MISSING) mismatch.received = received;
  return mismatch;
}
