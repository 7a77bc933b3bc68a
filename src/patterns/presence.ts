import { anyHint } from '../core/hints/hint.js';
import { hintOf } from '../core/hints/hint-of.js';
import { isNothing, isNullAbsent } from '../core/leaves/absence.js';
import { ABSENT_HINT } from '../core/leaves/exact.js';
import { checkNoMore } from '../core/options/arguments.js';
import type { Scope } from '../core/scope.js';
import { MISSING } from '../core/values/keys.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';
import { type Pattern, toPattern } from './shared/pattern.js';
import { sameRule } from './with-options.js';

function isAbsent(received: unknown, scope: Scope): boolean {
  if (isNullAbsent(scope)) return isNothing(received);
  return received === MISSING || (received === undefined && !scope.settings.strict);
}

/**
 * Matches a key that is missing or holds `undefined`. Under `strict` it must be missing, and under `nullAsAbsent` it may hold `null`.
 *
 * @example
 * expect(user).toMatchPartial({ passwordHash: absent() });
 */
export function absent(): Pattern;
export function absent(...args: unknown[]): Pattern {
  checkNoMore('absent', args, '');
  return toPattern({ name: 'absent', args: [], seesMissing: true, match: isAbsent, hint: () => ABSENT_HINT });
}

/**
 * Matches a key that is absent, or whose value matches `expected`.
 *
 * @example
 * expect(user).toMatchPattern({ name: 'Ada', nickname: optional(anyString()) });
 */
export function optional<At, T>(expected: ArgumentAt<Here<At, T>, 'value'>): PatternAt<At, T>;
export function optional(expected: unknown): Pattern {
  return toPattern({
    ...sameRule('optional', expected),
    seesMissing: true,
    match: (received, scope, sink) => isAbsent(received, scope) || scope.match(received, expected, sink),
    hint: (scope) => anyHint([() => ABSENT_HINT, () => hintOf(expected, scope)]),
  });
}
