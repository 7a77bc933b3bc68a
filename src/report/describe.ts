import type { Scope } from '../core/comparison/scope.js';
import { leafRuleOf } from '../core/leaves/leaf-rule-of.js';
import type { List } from '../core/values/guards.js';
import { MISSING } from '../core/values/keys.js';
import { viewOf } from '../core/values/view-of.js';
import { type Difference, messageOf } from '../diagnose/differences/difference.js';
import { type Place, placesOf } from '../diagnose/differences/place.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { asCompared } from './as-compared.js';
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

type MismatchKind = 'value' | 'type' | 'missing' | 'unexpected' | 'pattern';

const PUBLIC_KINDS: Record<Difference['kind'], MismatchKind> = {
  value: 'value',
  order: 'value',
  alreadyReported: 'value',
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

function toleranceOf(expected: unknown, scope: Scope): string {
  const view = viewOf(expected);
  const tolerance = view.kind === 'leaf' ? leafRuleOf(view, scope).tolerance : undefined;
  return tolerance === undefined ? '' : ` ± ${tolerance}`;
}

/** What is wrong, in words that leave out where. */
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
      return describeOrder(difference, difference.firstAt);
    case 'missingItem':
      return `missing item ${show(expected, ITEM_ROOM)}`;
    case 'missingKey':
      return `missing key, expected ${show(expected)}`;
    case 'unexpectedItem':
      return `unexpected item ${show(received, ITEM_ROOM)}`;
    case 'unexpectedKey':
      return `unexpected key, holding ${show(received)}`;
    case 'value':
    case 'type':
      return describeValues(
        expected,
        received,
        orNothing(() => toleranceOf(expected, difference.scope)),
      );
    case 'pattern':
    case 'alreadyReported':
      return describeValues(expected, received);
  }
}

function describeOrder(difference: Difference, from: number): string {
  const whole = describeValues(difference.expected, difference.received);
  if (!whole.includes('…')) return `the right items in the wrong order: ${whole}`;
  const [expected, received] = [difference.expected, difference.received].map((list) => (list as List)[from]);
  return `the right items in the wrong order, first at [${from}]: ${describeValues(expected, received)}`;
}

function describeValues(wanted: unknown, actual: unknown, tolerance = ''): string {
  const { expected, received, where } = contrast(wanted, actual);
  return `expected ${expected}${tolerance}, received ${received}${where}`;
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
