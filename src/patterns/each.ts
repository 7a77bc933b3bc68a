import { COUNT, checkOptions, checkRange } from '../checks/arguments.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/index.js';
import type { ListPairing } from '../diagnose/differences/place.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import { count } from '../report/show.js';
import { type Pattern, readNow, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { acceptingMocks, listConstraint, listIn } from './shared/items.js';
import { refuseContradiction, underOptions } from './shared/under-options.js';
import { failNoList } from './shared/wrong-kind.js';

interface EachOptions extends MatchOptions {
  /** The exact number of items. */
  length?: number | undefined;
  /** 1 by default, so that an empty result cannot pass by accident. */
  minLength?: number | undefined;
  maxLength?: number | undefined;
}

const EACH_OPTIONS = { length: COUNT, minLength: COUNT, maxLength: COUNT, ...MATCH_OPTIONS };

/**
 * Matches a list whose every item matches `expected`. It must have an item, unless `minLength` is 0.
 *
 * @example
 * expect(rows).toMatchPattern(each({ id: anyUuid() }, { partial: true, length: 3 }));
 */
export function each<At, T, Given, Names extends PropertyKey, Paths extends string>(
  expected: ArgumentAt<Here<At, T>, 'item', Given, Names, Paths>,
  options?: OptionsAt<Here<At, T>, EachOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function each(expected: unknown, options?: EachOptions): Pattern {
  const { length, minLength, maxLength, ...checked } = checkOptions('each', options, EACH_OPTIONS);
  const isRange = minLength !== undefined || maxLength !== undefined;
  refuseContradiction(
    'each',
    length !== undefined && isRange,
    'length beside minLength or maxLength',
    'Give one or the other',
  );
  checkRange('each', { minLength, maxLength }, 'minLength', 'maxLength');
  const most = length ?? maxLength ?? Number.POSITIVE_INFINITY;
  const least = length ?? minLength ?? Math.min(1, most);
  readNow(expected);

  const formatLength = (actual: number, noun: string): string => {
    const allowed =
      least === most
        ? count(least, noun)
        : actual < least
          ? `at least ${count(least, noun)}`
          : `at most ${count(most, noun)}`;
    const advice =
      actual === 0 && length === undefined && minLength === undefined
        ? '. If the list may be empty, set minLength: 0'
        : '';
    return `expected ${allowed}, received ${count(actual)}${advice}`;
  };
  const rule: PatternRule = {
    name: 'each',
    args: [expected, options],
    signature: [expected, least, most],
    match(received, scope, reporter) {
      const items = listIn(received, scope);
      if (items === undefined) return failNoList(received, reporter);
      const isRightLength = items.length >= least && items.length <= most;
      if (!isRightLength && reporter === undefined) return false;
      if (!isRightLength)
        reporter?.complain(formatLength(items.length, scope.settings.list === 'calls' ? 'call' : 'item'));
      const list: ListPairing = {
        received: items,
        expected: [expected],
        required: 'received',
        matched: 0,
        isExact: true,
      };
      for (let at = 0; at < items.length; at++) {
        if (scope.item().match(items[at], expected, reporter?.at(at, items[at], expected, { list }))) list.matched++;
        else if (reporter === undefined) return false;
      }
      return isRightLength && list.matched === items.length;
    },
    parts: (scope) => [{ expected, role: 'item', scope }],
    constraint: (scope) => (least > 0 ? listConstraint([expected], 'some', scope) : undefined),
  };
  return toPattern(
    underOptions(
      acceptingMocks(rule, expected, () => [expected]),
      checked,
    ),
  );
}
