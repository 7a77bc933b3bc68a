// In this file, `scope` is that of the list, and not of its items.

import { isUnordered } from '../comparison/child-scope.js';
import type { Reporter, RequiredSide } from '../comparison/reporter.js';
import type { Scope } from '../comparison/scope.js';
import { canPair } from '../pairing/pairing.js';
import { arrayView, mayHaveOtherKeys } from '../values/families/built-ins.js';
import type { List } from '../values/guards.js';
import { MISSING, pick, readOwn } from '../values/keys.js';
import { type ListView, recordView, type View } from '../values/view.js';
import { matchKeysOf } from './fields.js';
import type { Comparer } from './match.js';

/** Returns the comparer, and does not call it, to save a stack frame for each level of nesting. */
export function comparerOfItems(
  expected: List,
  isArray: boolean,
  scope: Scope,
  reporter: Reporter | undefined,
): Comparer {
  if (isArray && isUnordered(expected, scope)) return matchAnyOrder;
  return reporter === undefined || allowsMoreArguments(scope) ? matchInOrder : reporter.explainInOrder;
}

/** Under `partial`, a mock's call may have more arguments than are listed. */
export function allowsMoreArguments({ settings }: Scope): boolean {
  return settings.list === 'arguments' && settings.partial;
}

export function matchListView(received: ListView, expected: ListView, scope: Scope, reporter?: Reporter): boolean {
  const matchItems = comparerOfItems(expected.items(), expected.isArray, scope, reporter);
  const matched = matchItems(received.items() as never, expected.items() as never, scope, reporter);
  if (expected.fields === undefined || (!matched && reporter === undefined)) return matched;
  if (!expected.isArray) return matchKeysOf(received, expected, scope, reporter) && matched;
  return matchExtras(received, expected, scope, reporter) && matched;
}

/** Whether a received array may have no other keys than the expected one. `literal` compares data with data. */
const areExtrasClosed = ({ settings }: Scope): boolean => settings.strict || settings.literal;

/** `matchExtras`, without the making of views for the many arrays that have nothing but items. */
export function matchExtrasOfArrays(
  received: unknown[],
  expected: unknown[],
  scope: Scope,
  reporter?: Reporter,
): boolean {
  if (!areExtrasClosed(scope) && !mayHaveOtherKeys(expected)) return true;
  return matchExtras(arrayView(received), arrayView(expected), scope, reporter);
}

/** Compares the keys that two arrays have beside their items. Symbols count only under `strict`. */
export function matchExtras(received: ListView, expected: ListView, scope: Scope, reporter?: Reporter): boolean {
  const [receivedFields = {}, expectedFields = {}] = [received.fields?.(), expected.fields?.()];
  const counts = (key: PropertyKey): boolean =>
    (typeof key === 'string' || scope.settings.strict) &&
    (areExtrasClosed(scope) || readOwn(expectedFields, key) !== MISSING);
  const viewOf = (fields: object): View => recordView(pick(fields, Reflect.ownKeys(fields).filter(counts)));
  return matchKeysOf(viewOf(receivedFields), viewOf(expectedFields), scope, reporter);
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
