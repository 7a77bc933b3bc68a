import { containsEntries } from '../core/compare/entries.js';
import { matchAnyOrder } from '../core/compare/lists.js';
import { usageError } from '../core/errors.js';
import { BOOLEAN, brief, checkOptions } from '../core/options/arguments.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { pairUp } from '../core/pairing/matching.js';
import { isAsymmetric } from '../core/rule.js';
import type { Scope } from '../core/scope.js';
import type { Sink } from '../core/sink.js';
import { containerIn, isList, type List, listIn } from '../core/values/items.js';
import { isKeyed, isObject, isPlainObject, isPromise, kindOf } from '../core/values/kind.js';
import { identify } from '../report/locate.js';
import { count, show } from '../report/show.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { itemParts, itemsToFind } from './items.js';
import { type Pattern, toPattern } from './pattern.js';
import { containsInOrder, positionsInOrder } from './subsequence.js';
import { type MatcherRule, underOptions } from './under-options.js';
import { notA } from './wrong-kind.js';

/**
 * The options of `toContainAll` and `containing`.
 *
 * @example
 * const options: ContainOptions = { inOrder: true, partial: true };
 */
export interface ContainOptions extends MatchOptions {
  /** The items must come in this order. Others may stand between them. */
  inOrder?: boolean | undefined;
}

const CONTAIN_OPTIONS = { inOrder: BOOLEAN, ...MATCH_OPTIONS };
const MOST_TOLD = 8;

/** A misuse that shows only beside the received value. In a list, that value may be one not meant for the pattern. */
function refuse(message: string, scope: Scope, sink: Sink | undefined): boolean {
  if (!scope.settings.inList) throw usageError(message);
  return scope.settings.negated || (sink?.say(message) ?? false);
}

export function containingRule(name: string, given: unknown, options: ContainOptions | undefined): MatcherRule {
  const items = itemsToFind(name, given);
  const { inOrder, ...checked } = checkOptions(name, options, CONTAIN_OPTIONS);
  const mayBeEntries = kindOf(given) === 'map' || (isPlainObject(given) && !isAsymmetric(given));
  const isForEntries = (value: unknown): value is object => mayBeEntries && isKeyed(value) && !isPromise(value);
  const wanted = mayBeEntries ? 'a list, an object or a Map' : 'a list';

  const rule: MatcherRule = {
    name,
    args: [given, options],
    match(received, scope, sink) {
      const value = containerIn(received, scope.settings.json);
      if (isForEntries(value)) {
        if (inOrder)
          return refuse(
            `${name}: entries have no order. Leave out inOrder, or give a list of [key, value] items.`,
            scope,
            sink,
          );
        return containsEntries(value, given as object, scope, sink);
      }
      const list = listIn(value, false);
      if (list === undefined) return sink?.fail('type', value, given, { says: notA(wanted, value) }) ?? false;
      const stray = isKeyed(value) ? Array.from(items).findIndex((item) => !isObject(item)) : -1;
      if (stray >= 0) {
        const advice = 'Give entries, as { key: value }, or assert on its keys() or values().';
        return refuse(
          `${name}: ${brief(value)} holds [key, value] items, which ${brief(items[stray])} can never match. ${advice}`,
          scope,
          sink,
        );
      }
      return inOrder
        ? containsInOrder(list, items, scope.item(), sink)
        : matchAnyOrder(list, items, 'expected', scope.item(), sink);
    },
    parts: () => [...itemParts(items), ...(mayBeEntries ? [{ expected: given, role: 'same' as const }] : [])],
    clue: (scope) =>
      mayBeEntries || scope.settings.negated
        ? undefined
        : { type: 'some', lens: scope.settings, items, kind: undefined, scope: scope.item() },
    wrongKind(received, scope) {
      const value = containerIn(received, scope.settings.json);
      return isForEntries(value) || isList(value) ? undefined : notA(wanted, value);
    },
    whatMatched(received, scope) {
      const value = containerIn(received, scope.settings.json);
      return isForEntries(value) ? [] : tellFound(listIn(value, false) as List, items, inOrder === true, scope.item());
    },
  };
  return underOptions(rule, checked);
}

function tellFound(list: List, items: List, inOrder: boolean, scope: Scope): string[] {
  const positions = inOrder ? positionsInOrder(list, items, scope) : pairUp(list, items, scope, 0).partners;
  const found = Array.from(positions.slice(0, MOST_TOLD), (at, wanted) => {
    return `  received[${at}]${identify(list[at], list)} matches expected[${wanted}]: ${show(list[at], 200)}`;
  });
  return [
    items.length === 0 ? 'No item was expected, and every list contains that.' : 'Every expected item was found:',
    ...found,
    ...(items.length > MOST_TOLD ? [`  … and ${count(items.length - MOST_TOLD, 'more item')}`] : []),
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
export function containing<At, T, Names extends PropertyKey, Paths extends string>(
  items: ArgumentAt<Here<At, T>, 'contents', Names>,
  options?: OptionsAt<Here<At, T>, ContainOptions, Names, Paths>,
): PatternAt<At, T>;
export function containing(items: unknown, options?: ContainOptions): Pattern {
  return toPattern(containingRule('containing', items, options));
}
