import { matchAnyOrder, matchExtras, matchInOrder } from '../core/compare/lists.js';
import { BOOLEAN, checkArgument, checkOptions } from '../core/options/arguments.js';
import { type Change, MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { isSameClass } from '../core/values/classes.js';
import { containerIn, isList, itemsOf, listIn } from '../core/values/items.js';
import { isKeyed, isObject } from '../core/values/kind.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { itemParts } from './items.js';
import { type Pattern, readNow, toPattern } from './pattern.js';
import { type MatcherRule, refuseContradiction, underOptions } from './under-options.js';
import { sameRule } from './with-options.js';
import { failNoList, notA, unlikeKind } from './wrong-kind.js';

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
const OUTERMOST: Change = { settings: { outermostUnordered: true } };
const EVERYWHERE: Change = { settings: { outermostUnordered: true, allUnordered: true } };

const isWholeList = (value: unknown): value is Iterable<unknown> & object => isList(value) && !isKeyed(value);

/** A list that was given directly, and so matches any iterable with the same items. */
function listRule(
  name: string,
  list: Iterable<unknown> & object,
  options: unknown,
  order: 'all' | 'position',
): MatcherRule {
  readNow(list);
  return {
    name,
    args: [list, options],
    match(received, scope, sink) {
      const { json, strict } = scope.settings;
      const items = listIn(received, json);
      if (items === undefined) return failNoList(received, sink);
      if (strict && !isSameClass(received as object, list)) return sink?.fail('type', received, list) ?? false;
      const matched =
        order === 'all'
          ? matchAnyOrder(items, itemsOf(list), 'both', scope.item(), sink)
          : matchInOrder(items, itemsOf(list), scope.item(), sink);
      return matched && (!Array.isArray(received) || !Array.isArray(list) || matchExtras(received, list, scope, sink));
    },
    parts: () => itemParts(itemsOf(list)),
    clue: (scope) => ({
      type: order,
      lens: scope.settings,
      items: itemsOf(list),
      kind: undefined,
      scope: scope.item(),
    }),
    wrongKind: (received, { settings }) =>
      isList(containerIn(received, settings.json)) ? undefined : notA('a list', received),
  };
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
    ? listRule(name, expected, options, 'all')
    : { ...sameRule(name, expected, options), wrongKind: (received, scope) => unlikeKind(received, expected, scope) };
  return underOptions(rule, checked, deep ? EVERYWHERE : OUTERMOST);
}

/**
 * Matches with the outermost lists in any order, one-to-one. The twin of `toMatchUnordered`.
 *
 * @example
 * expect(user).toEqual({ name: 'Ada', roles: unordered(['editor', 'admin']) });
 */
export function unordered<At, T, Names extends PropertyKey, Paths extends string>(
  expected: ArgumentAt<Here<At, T>, 'unordered', Names, object>,
  options?: OptionsAt<Here<At, T>, UnorderedOptions, Names, Paths>,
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
export function ordered<At, T, Names extends PropertyKey, Paths extends string>(
  list: ArgumentAt<Here<At, T>, 'list', Names, Iterable<unknown> & object>,
  options?: OptionsAt<Here<At, T>, MatchOptions, Names, Paths>,
): PatternAt<At, T>;
export function ordered(list: Iterable<unknown> & object, options?: MatchOptions): Pattern {
  checkArgument('ordered', 'the first argument', list, { words: 'a list', test: isWholeList });
  return toPattern(
    underOptions(listRule('ordered', list, options, 'position'), checkOptions('ordered', options, MATCH_OPTIONS)),
  );
}
