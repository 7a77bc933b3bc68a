import { checkOptions } from '../checks/arguments.js';
import {
  candidatePositions,
  checkArgument,
  itemsOf,
  type List,
  MATCH_OPTIONS,
  type MatchOptions,
  matchAnyOrder,
  type Scope,
} from '../core/index.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import type { Recorder } from '../diagnose/recorder.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { acceptingMocks, isListOfItems, itemParts, listIn } from './shared/items.js';
import { underOptions } from './shared/under-options.js';
import { failNoList } from './shared/wrong-kind.js';

function isSubset(list: List, allowed: List, scope: Scope, reporter: Recorder | undefined): boolean {
  const candidates = candidatePositions(list, allowed, scope.item()).map((at) => allowed[at]);
  if (candidates.length === allowed.length) return matchAnyOrder(list, allowed, scope, reporter, 'received');
  if (matchAnyOrder(list, candidates, scope, undefined, 'received')) return true;
  // An explanation needs the whole allowed list, which is too slow to go through for each of many failing rows.
  return reporter?.afford(scope.run, 1, () => matchAnyOrder(list, allowed, scope, reporter, 'received')) ?? false;
}

/**
 * Matches a list whose every item has a match of its own among `items`.
 *
 * @example
 * expect(token).toMatchPartial({ scopes: subsetOf(['read', 'write']) });
 */
export function subsetOf<At, T, Given, Names extends PropertyKey, Paths extends string>(
  items: ArgumentAt<Here<At, T>, 'list', Given, Names, Paths, Iterable<unknown> & object>,
  options?: OptionsAt<Here<At, T>, MatchOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function subsetOf(items: Iterable<unknown> & object, options?: MatchOptions): Pattern {
  checkArgument('subsetOf', 'items', items, { words: 'an array, a Set or an iterator', test: isListOfItems });
  const allowed = itemsOf(items);
  const rule: PatternRule = {
    name: 'subsetOf',
    args: [items, options],
    signature: [allowed],
    match(received, scope, reporter) {
      const list = listIn(received, scope);
      return list ? isSubset(list, allowed, scope, reporter) : failNoList(received, reporter);
    },
    parts: (scope) => itemParts(allowed, scope),
  };
  return toPattern(
    underOptions(
      acceptingMocks(rule, items, () => allowed),
      checkOptions('subsetOf', options, MATCH_OPTIONS),
    ),
  );
}
