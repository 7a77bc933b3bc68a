// In this file, `scope` is that of the list, and not of its items.

import { isUnordered } from '../comparison/child-scope.js';
import type { Reporter, RequiredSide } from '../comparison/reporter.js';
import type { Scope } from '../comparison/scope.js';
import { canPair } from '../pairing/pairing.js';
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
  reporter: Reporter | undefined,
): Comparer {
  if (scope.settings.strict && [received, expected].some((array) => ownKeys(extrasOf(array)).length > 0))
    return matchArraysWithExtras;
  return comparerOfItems(expected, true, scope, reporter);
}

function comparerOfItems(expected: List, isArray: boolean, scope: Scope, reporter: Reporter | undefined): Comparer {
  if (isArray && isUnordered(expected, scope)) return matchAnyOrder;
  return reporter === undefined || allowsMoreArguments(scope) ? matchInOrder : reporter.explainInOrder;
}

/** Under `partial`, a mock's call may have more arguments than are listed. */
export function allowsMoreArguments({ settings }: Scope): boolean {
  return settings.list === 'arguments' && settings.partial;
}

function matchArraysWithExtras(received: unknown[], expected: unknown[], scope: Scope, reporter?: Reporter): boolean {
  return matchListView(arrayView(received), arrayView(expected), scope, reporter);
}

export function matchListView(received: ListView, expected: ListView, scope: Scope, reporter?: Reporter): boolean {
  const matchItems = comparerOfItems(expected.items(), expected.isArray, scope, reporter);
  const matched = matchItems(received.items() as never, expected.items() as never, scope, reporter);
  if (expected.fields === undefined || (!matched && reporter === undefined)) return matched;
  if (!expected.isArray) return matchKeysOf(received, expected, scope, reporter) && matched;
  return matchExtras(received, expected, scope, reporter) && matched;
}

/** Compares what two arrays have beside their items, which counts under `strict`. */
export function matchExtras(received: ListView, expected: ListView, scope: Scope, reporter?: Reporter): boolean {
  if (!scope.settings.strict) return true;
  const [actual, wanted] = [received, expected].map((array) => recordView(array.fields?.() ?? {}));
  return matchKeysOf(actual, wanted, scope, reporter);
}

export function matchInOrder(all: List, expected: List, scope: Scope, reporter?: Reporter): boolean {
  const received = allowsMoreArguments(scope) ? (all as unknown[]).slice(0, expected.length) : all;
  if (reporter !== undefined) return reporter.explainInOrder(received, expected, scope, reporter);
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
  reporter?: Reporter,
  required: RequiredSide = 'both',
): boolean {
  scope.run.stack.countTwice();
  if (reporter !== undefined) return reporter.explainAnyOrder(received, expected, scope, reporter, required);
  const surplus = expected.length - received.length;
  if (required === 'both' ? surplus !== 0 : required === 'expected' ? surplus > 0 : surplus < 0) return false;
  return canPair(received, expected, scope.item(), required === 'received' ? received.length : expected.length);
}
