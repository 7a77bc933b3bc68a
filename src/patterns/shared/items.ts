import {
  type Constraint,
  callsOf,
  containerConstraint,
  type InnerValue,
  isIterator,
  isList,
  isMock,
  itemsConstraint,
  itemsOf,
  itemsOfView,
  type List,
  type Pairing,
  type Scope,
  usageError,
  viewOf,
} from '../../core/index.js';
import { refuse } from './attempt.js';
import { IN_CALLS, missingListOfCalls, misuseOfCalls } from './calls.js';
import type { MatcherRule } from './under-options.js';

/** An array, a Set or an iterator. Any other iterable, such as a Buffer, is one item. */
export function isListOfItems(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || viewOf(value).family === 'Set' || isIterator(value);
}

/** The items to look for: a list of them, or one bare item. */
export function itemsToFind(caller: string, items: unknown): List {
  if (items === undefined)
    throw usageError(`${caller} was given undefined. To look for undefined itself, write ${caller}([undefined]).`);
  return isListOfItems(items) ? itemsOf(items) : [items];
}

export function itemParts(items: List, scope: Scope): InnerValue[] {
  return Array.from(items, (expected) => ({ expected, role: 'item', scope }));
}

/** The items of a received value or the calls of a mock, if it is a list under the options in force. */
export function listIn(received: unknown, scope: Scope): List | undefined {
  const list = scope.container(received);
  if (Array.isArray(list)) return list;
  return isMock(list) ? callsOf(list) : itemsOfView(scope.run.views.of(list));
}

export function isListOrMock(value: unknown): boolean {
  return isList(value) || isMock(value);
}

/**
 * Adapts a rule for lists to mocks. Beside a mock, its expected items are checked to be calls, and it runs in a scope
 * that keeps arguments in order. `given` is the user's argument, and `calls` gives its items if it is a list.
 */
export function acceptingMocks(rule: MatcherRule, given: unknown, calls?: () => List): MatcherRule {
  const scopeFor = (received: unknown, scope: Scope): Scope =>
    typeof received === 'function' && isMock(scope.container(received)) ? scope.with(IN_CALLS) : scope;
  const forMocks: Pick<MatcherRule, 'match' | 'whatMatched'> = {
    match(received, outer, reporter) {
      const scope = scopeFor(received, outer);
      const misuse =
        scope !== outer && (calls ? misuseOfCalls(rule.name, calls()) : missingListOfCalls(rule.name, given));
      return misuse ? refuse(misuse, scope, reporter) : rule.match(received, scope, reporter);
    },
    whatMatched: (received, outer) => rule.whatMatched?.(received, scopeFor(received, outer)) ?? [],
  };
  // This runs for every assertion, and V8 is slow to add keys after a spread.
  return Object.assign({}, rule, forMocks);
}

/** For a pattern that compares these with `listIn(received)`. */
export function listConstraint(items: List, pairing: Pairing, scope: Scope): Constraint | undefined {
  return containerConstraint(scope, () => itemsConstraint(items, pairing, scope.item()));
}
