import type { Tally } from '../difference.js';
import { explainAnyOrder } from '../explain/any-order.js';
import { explainInOrder } from '../explain/in-order.js';
import { canPair } from '../pairing/matching.js';
import type { Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { extrasOfArray } from '../values/fields.js';
import type { List } from '../values/items.js';
import { matchFields } from './fields.js';

export function matchArray(received: unknown[], expected: unknown[], scope: Scope, sink?: Sink): boolean {
  const matched = scope.unordered
    ? matchAnyOrder(received, expected, 'both', scope.item(), sink)
    : matchInOrder(received, expected, scope.item(), sink);
  return (matched || sink !== undefined) && matchExtras(received, expected, scope, sink) && matched;
}

/** The properties of two arrays beside their items, which count under `strict`. */
export function matchExtras(received: unknown[], expected: unknown[], scope: Scope, sink?: Sink): boolean {
  const { strict, partial } = scope.settings;
  return !strict || matchFields(extrasOfArray(received), 'record', extrasOfArray(expected), scope, partial, sink);
}

/** `scope` is that of the items, here and in matchAnyOrder. */
export function matchInOrder(received: List, expected: List, scope: Scope, sink?: Sink): boolean {
  if (sink !== undefined) return explainInOrder(received, expected, scope, sink);
  if (received.length !== expected.length) return false;
  for (let at = 0; at < expected.length; at++) {
    if (!scope.match(received[at], expected[at])) return false;
  }
  return true;
}

/** Whether the items of the side that `needs` names each have a match of their own on the other. */
export function matchAnyOrder(
  received: List,
  expected: List,
  needs: Tally['needs'],
  scope: Scope,
  sink?: Sink,
): boolean {
  if (sink !== undefined) return explainAnyOrder(received, expected, needs, scope, sink);
  const surplus = expected.length - received.length;
  if (needs === 'both' ? surplus !== 0 : needs === 'expected' ? surplus > 0 : surplus < 0) return false;
  return canPair(received, expected, scope, needs === 'received' ? surplus : 0);
}
