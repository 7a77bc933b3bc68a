import { checkOptions } from '../core/options/arguments.js';
import { type Change, MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { Marks } from '../core/pairing/bucket.js';
import { ItemIndex } from '../core/pairing/item-index.js';
import { NEGATE, type Scope } from '../core/scope.js';
import type { Sink } from '../core/sink.js';
import { MISSING } from '../core/values/fields.js';
import { containerIn, isList, itemsOf, type List } from '../core/values/items.js';
import { isKeyed } from '../core/values/kind.js';
import { show } from '../report/show.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { itemParts, itemsToFind } from './items.js';
import { type Pattern, toPattern } from './pattern.js';
import { type MatcherRule, underOptions } from './under-options.js';
import { notA } from './wrong-kind.js';

/** A forbidden row must not slip through for having other keys, or for lacking one listed as undefined. */
const FORBIDDING: Change = { settings: { partial: true, undefinedMayBeMissing: true } };

function holdsNone(list: List, items: List, scope: Scope, sink?: Sink): boolean {
  const index = new ItemIndex(list, scope);
  const told = new Marks(list.length, 0);
  let isClean = true;
  for (let wanted = 0; wanted < items.length; wanted++) {
    for (let at = index.find(items[wanted], told); at >= 0; at = index.find(items[wanted], told)) {
      if (sink === undefined) return false;
      told.close(at);
      const says = Object.is(list[at], items[wanted])
        ? `is the forbidden ${show(list[at])}`
        : `matches the forbidden ${show(items[wanted])}. It is ${show(list[at], 200)}`;
      isClean = sink.at(at, list[at], MISSING, {}).fail('unexpected', list[at], MISSING, { says });
    }
  }
  return isClean;
}

export function containingNoneRule(name: string, given: unknown, options: MatchOptions | undefined): MatcherRule {
  const items = itemsToFind(name, given);
  const wrongKind = (received: unknown, scope: Scope): string | undefined => {
    const value = containerIn(received, scope.settings.json);
    if (isKeyed(value)) return `${notA('a list', value)}. To forbid a key, write toMatchPartial({ key: absent() })`;
    return isList(value) ? undefined : notA('a list', value);
  };
  const rule: MatcherRule = {
    name,
    args: [given, options],
    match(received, scope, sink) {
      const says = wrongKind(received, scope);
      if (says !== undefined) return sink?.fail('type', received, given, { says }) ?? false;
      return holdsNone(
        itemsOf(containerIn(received, scope.settings.json) as Iterable<unknown>),
        items,
        scope.item().with(NEGATE),
        sink,
      );
    },
    parts: () => itemParts(items),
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
