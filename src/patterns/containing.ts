import { checkOptions } from '../checks/arguments.js';
import {
  type Accepts,
  anyConstraint,
  anyItems,
  BOOLEAN,
  brief,
  type Constraint,
  callsOf,
  containerConstraint,
  containsEntries,
  entriesConstraint,
  isAsymmetric,
  isKeyed,
  isMap,
  isMock,
  isObject,
  isPlainObject,
  isPromise,
  itemsConstraint,
  itemsOfView,
  type List,
  MATCH_OPTIONS,
  type MatchOptions,
  matchAnyOrder,
  oneOf,
  pairAtLeast,
  type Reader,
  type Scope,
  UNREADABLE,
} from '../core/index.js';
import { identify } from '../report/locate.js';
import { count, show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { refuse } from './shared/attempt.js';
import { containsInOrder, positionsInOrder } from './shared/in-order.js';
import { acceptingMocks, isListOfItems, isListOrMock, itemParts, itemsToFind, listIn } from './shared/items.js';
import { boundsOf, containsTimes, formatCounts, TIMES, type Times } from './shared/times.js';
import { type MatcherRule, refuseContradiction, underOptions } from './shared/under-options.js';
import { failWrongKind, notA } from './shared/wrong-kind.js';

/**
 * The options of `toContainAll` and `containing`.
 *
 * @example
 * const options: ContainOptions = { inOrder: true, partial: true };
 */
export interface ContainOptions extends MatchOptions {
  /** The items must come in this order: with gaps allowed (`true`), with none (`'adjacent'`), or with none at that end of the list. */
  inOrder?: boolean | 'adjacent' | 'start' | 'end' | undefined;
  /** How many received items match each of the items, counted by itself. `min` is 1 unless given. */
  times?: Times | undefined;
}

const RUNS = oneOf('adjacent', 'start', 'end');
const IN_ORDER: Accepts = {
  words: `true, false, ${RUNS.words}`,
  test: (value) => BOOLEAN.test(value) || RUNS.test(value),
};
const CONTAIN_OPTIONS = { inOrder: IN_ORDER, times: TIMES, ...MATCH_OPTIONS };
const MAX_LISTED = 8;

/** Under negation a misused Map counts as a match, so the index must keep it. */
const itemsUnlessEntries: Reader<undefined, List> = (value, _, run) => {
  if (run.views.of(value).keys === 'entries') throw UNREADABLE;
  return anyItems(value, undefined, run);
};

export function containingRule(name: string, given: unknown, options: ContainOptions | undefined): MatcherRule {
  const items = itemsToFind(name, given);
  const { inOrder, times, ...checked } = checkOptions(name, options, CONTAIN_OPTIONS);
  refuseContradiction(
    name,
    Boolean(inOrder) && times !== undefined,
    'times beside inOrder',
    'Write an assertion for each',
  );
  const bounds = times === undefined ? undefined : boundsOf(name, times);
  const mayBeEntries = isMap(given) || (isPlainObject(given) && !isAsymmetric(given));
  const isForEntries = (value: unknown): value is object => mayBeEntries && isKeyed(value) && !isPromise(value);
  const acceptedKinds = mayBeEntries ? 'a list, an object or a Map' : 'a list';

  const rule: MatcherRule = {
    name,
    args: [given, options],
    signature: [items, given, inOrder, bounds?.min, bounds?.max],
    match(received, scope, reporter) {
      const value = scope.container(received);
      if (isForEntries(value)) {
        if (inOrder)
          return refuse(
            `${name}: entries have no order. Leave out inOrder, or give a list of [key, value] items.`,
            scope,
            reporter,
          );
        if (bounds)
          return refuse(
            `${name}: an entry is there once or not at all. Leave out times, or assert on a list.`,
            scope,
            reporter,
          );
        return containsEntries(value, given as object, scope, reporter);
      }
      const list = isMock(value) ? callsOf(value) : itemsOfView(scope.run.views.of(value));
      if (list === undefined)
        return reporter !== undefined && failWrongKind(notA(acceptedKinds, value), value, reporter);
      const primitiveAt = isKeyed(value) ? Array.from(items).findIndex((item) => !isObject(item)) : -1;
      if (primitiveAt >= 0) {
        const advice = 'Give entries, as { key: value }, or assert on its keys() or values().';
        return refuse(
          `${name}: ${brief(value)} holds [key, value] items, which ${brief(items[primitiveAt])} can never match. ${advice}`,
          scope,
          reporter,
        );
      }
      if (bounds) return containsTimes(list, items, bounds, scope, reporter);
      return inOrder
        ? containsInOrder(list, items, inOrder, scope, reporter)
        : matchAnyOrder(list, items, scope, reporter, 'expected');
    },
    parts: (scope) => [
      ...itemParts(items, scope),
      ...(mayBeEntries ? [{ expected: given, role: 'same' as const, scope }] : []),
    ],
    constraint: (scope) =>
      containerConstraint(scope, () => {
        const amongItems = (): Constraint => itemsConstraint(items, 'some', scope.item(), itemsUnlessEntries);
        // With min: 0 any list may match. Under negation so may any list, since an error while counting is a match.
        if (bounds?.min === 0 || (bounds && scope.settings.negated)) return undefined;
        if (!mayBeEntries) return amongItems();
        if (inOrder || bounds) return undefined;
        return anyConstraint([
          () => entriesConstraint(given as object, scope),
          () => itemsConstraint(items, 'some', scope.item()),
        ]);
      }),
    wrongKind(received, scope) {
      const value = scope.container(received);
      return isForEntries(value) || isListOrMock(value) ? undefined : notA(acceptedKinds, value);
    },
    whatMatched(received, scope) {
      if (isForEntries(scope.container(received))) return [];
      const list = listIn(received, scope) as List;
      return bounds ? formatCounts(list, items, bounds, scope, MAX_LISTED) : formatFound(list, items, inOrder, scope);
    },
  };
  return underOptions(acceptingMocks(rule, given, isListOfItems(given) ? () => items : undefined), checked);
}

function formatFound(list: List, items: List, inOrder: ContainOptions['inOrder'], scope: Scope): string[] {
  const positions = inOrder
    ? positionsInOrder(list, items, inOrder, scope)
    : pairAtLeast(list, items, scope.item(), items.length).partners;
  const found = Array.from(positions.slice(0, MAX_LISTED), (at, expectedAt) => {
    const pair =
      scope.settings.list === 'calls'
        ? `call ${at + 1} matches expected call ${expectedAt + 1}`
        : `received[${at}]${identify(list[at], list, items[expectedAt])} matches expected[${expectedAt}]`;
    return `  ${pair}: ${show(list[at], 200, items[expectedAt])}`;
  });
  return [
    items.length === 0 ? 'No item was expected, and every list contains that.' : 'Every expected item was found:',
    ...found,
    ...(items.length > MAX_LISTED ? [`  … and ${count(items.length - MAX_LISTED, 'more item')}`] : []),
    '.not.toContainAll means "not all of them". For "none of them", use toContainNone.',
  ];
}

/**
 * Matches a list in which each of `items` has a match of its own, or an object or Map that has these entries.
 * The twin of `toContainAll`.
 *
 * @example
 * expect(user).toMatchPartial({ roles: containing(['admin']) });
 */
export function containing<At, T, Given, Names extends PropertyKey, Paths extends string>(
  items: ArgumentAt<Here<At, T>, 'contents', Given, Names, Paths>,
  options?: OptionsAt<Here<At, T>, ContainOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function containing(items: unknown, options?: ContainOptions): Pattern {
  return toPattern(containingRule('containing', items, options));
}
