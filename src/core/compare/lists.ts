// In this file, `scope` is that of the list, and not of its items.

import type { ListPairing } from '../differences/place.js';
import type { Sink } from '../differences/sink.js';
import { explainAnyOrder } from '../explain/any-order.js';
import { explainInOrder } from '../explain/in-order.js';
import { isUnordered } from '../inside.js';
import { canPair } from '../pairing/pairing.js';
import type { Scope } from '../scope.js';
import { arrayView } from '../values/families/built-ins.js';
import { type List, ownKeys } from '../values/guards.js';
import { type ListView, recordView } from '../values/view.js';
import { matchKeysOf } from './fields.js';
import type { Comparer } from './match.js';

const extrasOf = (array: unknown[]): object => arrayView(array).fields?.() as object;

export function comparerOfArrays(
  received: unknown[],
  expected: unknown[],
  scope: Scope,
  sink: Sink | undefined,
): Comparer {
  if (scope.settings.strict && [received, expected].some((array) => ownKeys(extrasOf(array)).length > 0))
    return matchArraysWithExtras;
  return isUnordered(expected, scope) ? matchAnyOrder : sink === undefined ? matchInOrder : explainInOrder;
}

function matchArraysWithExtras(received: unknown[], expected: unknown[], scope: Scope, sink?: Sink): boolean {
  return matchListView(arrayView(received), arrayView(expected), scope, sink);
}

export function matchListView(received: ListView, expected: ListView, scope: Scope, sink?: Sink): boolean {
  const matchItems =
    expected.isArray && isUnordered(expected.items(), scope)
      ? matchAnyOrder
      : sink === undefined
        ? matchInOrder
        : explainInOrder;
  const matched = matchItems(received.items(), expected.items(), scope, sink as Sink);
  if (expected.fields === undefined || (!matched && sink === undefined)) return matched;
  if (!expected.isArray) return matchKeysOf(received, expected, scope, sink) && matched;
  return matchExtras(received, expected, scope, sink) && matched;
}

/** Compares what two arrays have beside their items, which counts under `strict`. */
export function matchExtras(received: ListView, expected: ListView, scope: Scope, sink?: Sink): boolean {
  if (!scope.settings.strict) return true;
  const [actual, wanted] = [received, expected].map((array) => recordView(array.fields?.() ?? {}));
  return matchKeysOf(actual, wanted, scope, sink);
}

export function matchInOrder(received: List, expected: List, scope: Scope, sink?: Sink): boolean {
  if (sink !== undefined) return explainInOrder(received, expected, scope, sink);
  if (received.length !== expected.length) return false;
  const items = scope.item();
  for (let at = 0; at < expected.length; at++) {
    if (!items.match(received[at], expected[at])) return false;
  }
  return true;
}

/** Whether the items of the required side each have a match of their own on the other. */
export function matchAnyOrder(
  received: List,
  expected: List,
  scope: Scope,
  sink?: Sink,
  required: ListPairing['required'] = 'both',
): boolean {
  scope.run.stack.countTwice();
  if (sink !== undefined) return explainAnyOrder(received, expected, required, scope.item(), sink);
  const surplus = expected.length - received.length;
  if (required === 'both' ? surplus !== 0 : required === 'expected' ? surplus > 0 : surplus < 0) return false;
  return canPair(received, expected, scope.item(), required === 'received' ? received.length : expected.length);
}
