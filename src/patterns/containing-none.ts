import { checkOptions } from '../checks/arguments.js';
import {
  candidatePositions,
  Finder,
  isKeyed,
  type List,
  MATCH_OPTIONS,
  type MatchOptions,
  MISSING,
  NEGATE,
  type Patch,
  type Scope,
} from '../core/index.js';
import type { Recorder } from '../diagnose/recorder.js';
import { type NearMiss, NearMissSearch } from '../near-misses/near-misses.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { countSlipAgainst, refuse } from './shared/attempt.js';
import { misuseCheck } from './shared/forbidden-items.js';
import { acceptingMocks, isListOfItems, isListOrMock, itemParts, itemsToFind, listIn } from './shared/items.js';
import { type MatcherRule, underOptions } from './shared/under-options.js';
import { failWrongKind, notA } from './shared/wrong-kind.js';

/** An item matches a forbidden row even if it has more keys, or lacks a key that the row lists as undefined. */
const FORBIDDING: Patch = { settings: { partial: true, undefinedMayBeMissing: true } };

function holdsNone(list: List, items: List, scope: Scope, reporter?: Recorder): boolean {
  const finder = new Finder(list, items, scope);
  let isClean = true;
  for (const expectedAt of candidatePositions(list, items, scope)) {
    for (const at of finder.find(expectedAt, reporter === undefined ? 1 : undefined)) {
      if (reporter === undefined) return false;
      finder.exclude(at);
      const [item, forbidden] = [list[at], items[expectedAt]];
      const message = Object.is(item, forbidden)
        ? `is the forbidden ${show(item)}`
        : `matches the forbidden ${show(forbidden)}. It is ${show(item, 200, forbidden)}`;
      isClean = reporter.at(at, item, MISSING, {}).fail({ kind: 'forbiddenItem', message }, item, MISSING);
    }
  }
  return isClean;
}

export function containingNoneRule(name: string, given: unknown, options: MatchOptions | undefined): MatcherRule {
  const items = itemsToFind(name, given);
  const misuseBeside = misuseCheck(name, given, items);
  const searches = new WeakMap<Scope, NearMissSearch>();
  const wrongKind = (received: unknown, scope: Scope): string | undefined => {
    const value = scope.container(received);
    if (isKeyed(value)) return `${notA('a list', value)}. To forbid a key, write toMatchPartial({ key: absent() })`;
    return isListOrMock(value) ? undefined : notA('a list', value);
  };
  const findNearMiss = (list: List, scope: Scope): NearMiss | undefined => {
    const search = searches.get(scope) ?? new NearMissSearch(items, scope);
    searches.set(scope, search);
    return search.find(list);
  };
  const rule: MatcherRule = {
    name,
    args: [given, options],
    signature: [items, given],
    match(received, scope, reporter) {
      const message = wrongKind(received, scope);
      if (message !== undefined) return failWrongKind(message, received, reporter);
      const list = listIn(received, scope) as List;
      const misuse = misuseBeside(list);
      if (misuse !== undefined) return refuse(misuse, scope, reporter);
      const forbidding = scope.item().with(NEGATE);
      if (!holdsNone(list, items, forbidding, reporter)) return false;
      const nearMiss = findNearMiss(list, forbidding);
      if (nearMiss === undefined) return true;
      return countSlipAgainst(nearMiss, scope, reporter?.at(nearMiss.at, list[nearMiss.at], MISSING, {}));
    },
    parts: (scope) => itemParts(items, scope),
    wrongKind,
    whatMatched: (received, scope) => [
      'At least one of the items should be there, and none is.',
      `  expected: ${show(given, 400)}`,
      `  received: ${show(scope.settings.list === 'calls' ? listIn(received, scope) : received, 400, items)}`,
    ],
  };
  const withMocks = acceptingMocks(rule, given, isListOfItems(given) ? () => items : undefined);
  return underOptions(withMocks, checkOptions(name, options, MATCH_OPTIONS), FORBIDDING);
}

/**
 * Matches a list in which none of `items` matches any item. `partial` is on by default. The twin of `toContainNone`.
 * An item that would match but for a slip, such as a misspelt key or an id in another type, fails it too.
 *
 * @example
 * expect(user).toMatchPartial({ roles: containingNone(['root', 'admin']) });
 */
export function containingNone<At, T, Given, Names extends PropertyKey, Paths extends string>(
  items: ArgumentAt<Here<At, T>, 'items', Given, Names, Paths>,
  options?: OptionsAt<Here<At, T>, MatchOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function containingNone(items: unknown, options?: MatchOptions): Pattern {
  return toPattern(containingNoneRule('containingNone', items, options));
}
