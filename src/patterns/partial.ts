import { checkOptions } from '../checks/arguments.js';
import { MATCH_OPTIONS, type MatchOptions, type Patch } from '../core/index.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { type MatcherRule, refuseContradiction, underOptions } from './shared/under-options.js';
import { unlikeKind } from './shared/wrong-kind.js';
import { sameRule } from './with-options.js';

/**
 * The options of `toMatchPartial`, `partial` and `instanceOf`.
 *
 * @example
 * const options: PartialOptions = { ignoreOrder: ['tags'] };
 */
export interface PartialOptions extends MatchOptions {
  /** Always on. */
  partial?: true | undefined;
}

const PARTIAL: Patch = { settings: { partial: true } };

export function underPartial(rule: MatcherRule, options: MatchOptions | undefined): MatcherRule {
  const checked = checkOptions(rule.name, options, MATCH_OPTIONS);
  refuseContradiction(
    rule.name,
    checked.partial === false,
    'partial: false',
    'Use toMatchPattern or exact() to compare every key',
  );
  return underOptions(rule, checked, PARTIAL);
}

export function partialRule(name: string, expected: unknown, options: PartialOptions | undefined): MatcherRule {
  return underPartial(
    { ...sameRule(name, expected, options), wrongKind: (received, scope) => unlikeKind(received, expected, scope) },
    options,
  );
}

/**
 * Matches a value that has at least these keys, at every depth. The twin of `toMatchPartial`.
 *
 * @example
 * expect(send).toHaveBeenCalledWith(partial({ to: { name: 'Ada' } }));
 */
export function partial<At, T, Given, Names extends PropertyKey, Paths extends string>(
  expected: ArgumentAt<Here<At, T>, 'value', Given, Names, Paths>,
  options?: OptionsAt<Here<At, T>, PartialOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function partial(expected: unknown, options?: PartialOptions): Pattern {
  return toPattern(partialRule('partial', expected, options));
}
