import type { Scope } from '../core/comparison/scope.js';
import { brief, checkOptions } from '../core/options/arguments.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { NEGATE, type Patch } from '../core/options/patch.js';
import { Finder } from '../core/pairing/pairing.js';
import { isKeyed, isList } from '../core/values/containers.js';
import { isPromise, type List } from '../core/values/guards.js';
import { MISSING } from '../core/values/keys.js';
import type { Recorder } from '../diagnose/recorder.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { refuse } from './shared/attempt.js';
import { itemParts, itemsToFind, listIn } from './shared/items.js';
import { type MatcherRule, underOptions } from './shared/under-options.js';
import { failWrongKind, notA } from './shared/wrong-kind.js';

/** A forbidden row must not slip through for having other keys, or for lacking one listed as undefined. */
const FORBIDDING: Patch = { settings: { partial: true, undefinedMayBeMissing: true } };

function holdsNone(list: List, items: List, scope: Scope, reporter?: Recorder): boolean {
  const finder = new Finder(list, items, scope);
  let isClean = true;
  for (let wanted = 0; wanted < items.length; wanted++) {
    for (const at of finder.find(wanted, reporter === undefined ? 1 : undefined)) {
      if (reporter === undefined) return false;
      finder.exclude(at);
      const message = Object.is(list[at], items[wanted])
        ? `is the forbidden ${show(list[at])}`
        : `matches the forbidden ${show(items[wanted])}. It is ${show(list[at], 200)}`;
      isClean = reporter.at(at, list[at], MISSING, {}).fail({ kind: 'forbiddenItem', message }, list[at], MISSING);
    }
  }
  return isClean;
}

/** A bare promise or collection among items that are none could never be found, and so the test could never fail. */
function misuseOfBareItem(name: string, item: unknown, list: List): string | undefined {
  const isAlone = (isLike: (value: unknown) => boolean): boolean =>
    isLike(item) && list.length > 0 && !Array.prototype.some.call(list, isLike);
  if (isAlone(isPromise)) return `${name} was given a promise, and the list holds none. Did you forget to await it?`;
  return isAlone(isList)
    ? `${name} takes ${brief(item)} for one item, and the list holds no iterable. To forbid its items, write ${name}([...items]).`
    : undefined;
}

export function containingNoneRule(name: string, given: unknown, options: MatchOptions | undefined): MatcherRule {
  const items = itemsToFind(name, given);
  const wrongKind = (received: unknown, scope: Scope): string | undefined => {
    const value = scope.container(received);
    if (isKeyed(value)) return `${notA('a list', value)}. To forbid a key, write toMatchPartial({ key: absent() })`;
    return isList(value) ? undefined : notA('a list', value);
  };
  const rule: MatcherRule = {
    name,
    args: [given, options],
    match(received, scope, reporter) {
      const message = wrongKind(received, scope);
      if (message !== undefined) return failWrongKind(message, received, reporter);
      const list = listIn(received, scope) as List;
      const misuse = items[0] === given ? misuseOfBareItem(name, given, list) : undefined;
      if (misuse !== undefined) return refuse(misuse, scope, reporter);
      return holdsNone(list, items, scope.item().with(NEGATE), reporter);
    },
    parts: (scope) => itemParts(items, scope),
    wrongKind,
    whatMatched: (received) => [
      'At least one of the items should be there, and none is.',
      `  expected: ${show(given, 400)}`,
      `  received: ${show(received, 400)}`,
    ],
  };
  return underOptions(rule, checkOptions(name, options, MATCH_OPTIONS), FORBIDDING);
}

/**
 * Matches a list in which none of `items` matches any item. `partial` is on by default. The twin of `toContainNone`.
 *
 * @example
 * expect(user).toMatchPartial({ roles: containingNone(['root', 'admin']) });
 */
export function containingNone<At, T, Names extends PropertyKey, Paths extends string>(
  items: ArgumentAt<Here<At, T>, 'items', Names>,
  options?: OptionsAt<Here<At, T>, MatchOptions, Names, Paths>,
): PatternAt<At, T>;
export function containingNone(items: unknown, options?: MatchOptions): Pattern {
  return toPattern(containingNoneRule('containingNone', items, options));
}
