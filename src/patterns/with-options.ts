import { hintOf } from '../core/hints/hint-of.js';
import { checkOptions } from '../core/options/arguments.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import type { Rule } from '../core/rule.js';
import type { ArgumentAt, Here, OptionsAt, PatternAt } from '../types/place.js';
import { type Pattern, readNow, toPattern } from './shared/pattern.js';
import { type MatcherRule, underOptions } from './shared/under-options.js';

/** A rule that matches what `expected` does. */
export function sameRule(name: string, expected: unknown, options?: unknown): Rule {
  readNow(expected);
  return {
    name,
    args: [expected, options],
    match: (received, scope, sink) => scope.match(received, expected, sink),
    parts: (scope) => [{ expected, role: 'same', scope }],
    hint: (scope) => hintOf(expected, scope),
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
export function withOptions<At, T, Names extends PropertyKey, Paths extends string>(
  expected: ArgumentAt<Here<At, T>, 'value', Names>,
  options: OptionsAt<Here<At, T>, MatchOptions, Names, Paths>,
): PatternAt<At, T>;
export function withOptions(expected: unknown, options: MatchOptions): Pattern {
  return toPattern(withOptionsRule('withOptions', expected, options));
}
