import { checkOptions } from '../checks/arguments.js';
import { constraintOf, MATCH_OPTIONS, type MatchOptions } from '../core/index.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import { type Pattern, readNow, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { type MatcherRule, underOptions } from './shared/under-options.js';

/** A rule that matches what `expected` does. */
export function sameRule(name: string, expected: unknown, options?: unknown): PatternRule {
  readNow(expected);
  return {
    name,
    args: [expected, options],
    signature: [expected],
    match: (received, scope, reporter) => scope.match(received, expected, reporter),
    parts: (scope) => [{ expected, role: 'same', scope }],
    constraint: (scope) => constraintOf(expected, scope),
  };
}

export function withOptionsRule(name: string, expected: unknown, options: MatchOptions | undefined): MatcherRule {
  const checked = checkOptions(name, options, MATCH_OPTIONS);
  return underOptions({ ...sameRule(name, expected, options), seesMissing: true }, checked);
}

/**
 * Matches `expected` under these options, whose paths start here. The twin of `toMatchPattern`.
 *
 * @example
 * expect(body).toMatchPattern({ total: 3, user: withOptions(ada, { except: ['id'] }) });
 */
export function withOptions<At, T, Given, Names extends PropertyKey, Paths extends string>(
  expected: ArgumentAt<Here<At, T>, 'value', Given, Names, Paths>,
  options: OptionsAt<Here<At, T>, MatchOptions, Given, Names, Paths>,
): PatternAt<At, T>;
export function withOptions(expected: unknown, options: MatchOptions): Pattern {
  return toPattern(withOptionsRule('withOptions', expected, options));
}
