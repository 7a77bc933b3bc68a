import { checkNoMore } from '../checks/arguments.js';
import { absenceConstraint, anyConstraint, constraintOf, isAbsent } from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';
import { countSlipAgainst } from './shared/attempt.js';
import { sameRule } from './with-options.js';

/**
 * Matches a key that is missing or holds `undefined`. Under `strict` it must be missing, and under `nullAsAbsent` it may hold `null`.
 *
 * @example
 * expect(user).toMatchPartial({ passwordHash: absent() });
 */
export function absent(): Pattern;
export function absent(...args: unknown[]): Pattern {
  checkNoMore('absent', args, '');
  return toPattern({
    name: 'absent',
    args: [],
    seesMissing: true,
    match(received, scope, reporter) {
      const { lowerCaseKey } = scope.settings;
      if (lowerCaseKey === undefined) return isAbsent(received, scope);
      const slip = {
        describeSlip: () => `the key is there in lower case, as ${show(lowerCaseKey)}, which counts against the test`,
        describeCorrections: () => ['Write the key of absent() in lower case. If both spellings are meant, list both.'],
      };
      return countSlipAgainst(slip, scope, reporter);
    },
    constraint: absenceConstraint,
  });
}

/**
 * Matches a key that is absent, or whose value matches `expected`.
 *
 * @example
 * expect(user).toMatchPattern({ name: 'Ada', nickname: optional(anyString()) });
 */
export function optional<At, T, Given>(expected: ArgumentAt<Here<At, T>, 'value', Given>): PatternAt<At, T>;
export function optional(expected: unknown): Pattern {
  return toPattern({
    ...sameRule('optional', expected),
    seesMissing: true,
    match: (received, scope, reporter) => isAbsent(received, scope) || scope.match(received, expected, reporter),
    constraint: (scope) => anyConstraint([() => absenceConstraint(scope), () => constraintOf(expected, scope)]),
  });
}
