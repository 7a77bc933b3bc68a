import { checkOptions } from '../checks/arguments.js';
import {
  allowsMoreArguments,
  arrayView,
  BOOLEAN,
  callsOf,
  checkArgument,
  isKeyed,
  isList,
  isMock,
  isObject,
  isSameClass,
  itemsOf,
  itemsOfView,
  MATCH_OPTIONS,
  type MatchOptions,
  matchAnyOrder,
  matchExtras,
  matchInOrder,
  type Patch,
  type Scope,
  transformed,
} from '../core/index.js';
import { type Pattern, readNow, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { acceptingMocks, isListOrMock, itemParts, listConstraint } from './shared/items.js';
import { type MatcherRule, refuseContradiction, underOptions } from './shared/under-options.js';
import { failNoList, notA, unlikeKind } from './shared/wrong-kind.js';
import { sameRule } from './with-options.js';

/**
 * The options of `toMatchUnordered` and `unordered`.
 *
 * @example
 * const options: UnorderedOptions = { deep: true, except: ['id'] };
 */
export interface UnorderedOptions extends MatchOptions {
  /** The lists inside the items may be in any order too. Short for `ignoreOrder: true`. */
  deep?: boolean | undefined;
}

const UNORDERED_OPTIONS = { deep: BOOLEAN, ...MATCH_OPTIONS };
const OUTERMOST: Patch = { settings: { outermostUnordered: true } };
const EVERYWHERE: Patch = { settings: { outermostUnordered: true, ignoreOrder: true } };

const isWholeList = (value: unknown): value is Iterable<unknown> & object => isList(value) && !isKeyed(value);

/** For a list that is given straight to the pattern. It matches any iterable with the same items. */
function listRule(
  name: string,
  list: Iterable<unknown> & object,
  options: unknown,
  pairing: 'oneToOne' | 'inOrder',
): MatcherRule {
  readNow(list);
  // A path of `transform` ends at the pattern, not at the list inside it. Only an entry for the list's class applies.
  const listUnder = ({ conversion }: Scope): typeof list => {
    const result =
      conversion &&
      transformed(
        list,
        conversion.transforms.filter(({ Class }) => Class !== undefined),
      );
    return isList(result) ? result : list;
  };
  const rule: MatcherRule = {
    name,
    args: [list, options],
    signature: [list],
    match(received, scope, reporter) {
      const value = scope.container(received);
      const items = isMock(value) ? callsOf(value) : itemsOfView(scope.run.views.of(value));
      const expected = listUnder(scope);
      if (items === undefined) return failNoList(value, reporter);
      if (scope.settings.strict && !isMock(value) && !isSameClass(value as object, expected))
        return reporter?.fail({ kind: 'type', scope }, value, expected) ?? false;
      const matched =
        pairing === 'inOrder'
          ? matchInOrder(items, itemsOf(expected), scope, reporter)
          : matchAnyOrder(items, itemsOf(expected), scope, reporter, allowsMoreArguments(scope) ? 'expected' : 'both');
      if (!matched) return false;
      if (!Array.isArray(value) || !Array.isArray(expected) || !scope.settings.strict) return true;
      return matchExtras(arrayView(value), arrayView(expected), scope, reporter);
    },
    parts: (scope) => itemParts(itemsOf(listUnder(scope)), scope),
    constraint: (scope) =>
      listConstraint(itemsOf(listUnder(scope)), allowsMoreArguments(scope) ? 'some' : pairing, scope),
    wrongKind: (received, scope) => (isListOrMock(scope.container(received)) ? undefined : notA('a list', received)),
  };
  return acceptingMocks(rule, list, () => itemsOf(list));
}

/** For an object that holds lists, or a pattern. */
function holderRule(name: string, expected: unknown, options: unknown): MatcherRule {
  const wrongKind: MatcherRule['wrongKind'] = (received, scope) => unlikeKind(received, expected, scope);
  return acceptingMocks({ ...sameRule(name, expected, options), wrongKind }, expected);
}

export function unorderedRule(name: string, expected: unknown, options: UnorderedOptions | undefined): MatcherRule {
  checkArgument(name, 'the expected value', expected, {
    words: 'a list, or an object that holds lists',
    test: isObject,
  });
  const { deep, ...checked } = checkOptions(name, options, UNORDERED_OPTIONS);
  refuseContradiction(
    name,
    checked.ignoreOrder === false,
    'ignoreOrder: false',
    'Use toMatchPattern or ordered() to keep the order',
  );
  const rule: MatcherRule = isWholeList(expected)
    ? listRule(name, expected, options, 'oneToOne')
    : holderRule(name, expected, options);
  return underOptions(rule, checked, deep ? EVERYWHERE : OUTERMOST);
}

/**
 * Matches with the outermost lists in any order, one-to-one. The twin of `toMatchUnordered`.
 *
 * @example
 * expect(user).toEqual({ name: 'Ada', roles: unordered(['editor', 'admin']) });
 */
export function unordered<At, T, Given, Names extends PropertyKey, Paths extends string>(
  expected: ArgumentAt<Here<At, T>, 'unordered', Given, Names, Paths, object>,
  options?: OptionsAt<Here<At, T>, UnorderedOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function unordered(expected: object, options?: UnorderedOptions): Pattern {
  return toPattern(unorderedRule('unordered', expected, options));
}

/**
 * Matches this list in this order, whatever `ignoreOrder` says about it.
 *
 * @example
 * expect(places).toMatchUnordered([{ tags: ['b', 'a'], point: ordered([4, 7]) }], { deep: true });
 */
export function ordered<At, T, Given, Names extends PropertyKey, Paths extends string>(
  list: ArgumentAt<Here<At, T>, 'list', Given, Names, Paths, Iterable<unknown> & object>,
  options?: OptionsAt<Here<At, T>, MatchOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function ordered(list: Iterable<unknown> & object, options?: MatchOptions): Pattern {
  checkArgument('ordered', 'the first argument', list, { words: 'a list', test: isWholeList });
  return toPattern(
    underOptions(listRule('ordered', list, options, 'inOrder'), checkOptions('ordered', options, MATCH_OPTIONS)),
  );
}
