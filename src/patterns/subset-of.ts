import { checkArgument, checkOptions } from '../core/options/arguments.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { itemsOf } from '../core/values/containers.js';
import { matchAnyOrder } from '../core/walk/lists.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { isListOfItems, itemParts, listIn } from './shared/items.js';
import { underOptions } from './shared/under-options.js';
import { failNoList } from './shared/wrong-kind.js';

/**
 * Matches a list whose every item has a match of its own among `items`.
 *
 * @example
 * expect(token).toMatchPartial({ scopes: subsetOf(['read', 'write']) });
 */
export function subsetOf<At, T, Names extends PropertyKey, Paths extends string>(
  items: ArgumentAt<Here<At, T>, 'list', Names, Iterable<unknown> & object>,
  options?: OptionsAt<Here<At, T>, MatchOptions, Names, Paths>,
): PatternAt<At, T>;
export function subsetOf(items: Iterable<unknown> & object, options?: MatchOptions): Pattern {
  checkArgument('subsetOf', 'items', items, { words: 'an array, a Set or an iterator', test: isListOfItems });
  const allowed = itemsOf(items);
  const rule: PatternRule = {
    name: 'subsetOf',
    args: [items, options],
    match(received, scope, reporter) {
      const list = listIn(received, scope);
      return list ? matchAnyOrder(list, allowed, scope, reporter, 'received') : failNoList(received, reporter);
    },
    parts: (scope) => itemParts(allowed, scope),
  };
  return toPattern(underOptions(rule, checkOptions('subsetOf', options, MATCH_OPTIONS)));
}
