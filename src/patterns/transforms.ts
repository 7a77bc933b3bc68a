import { FUNCTION } from '../checks/arguments.js';
import { checkArgument, constraintOf, type Reader, through, usageError } from '../core/index.js';
import { show, showError } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentFor, Here, PatternAt, ValueAt } from '../types/place.js';
import { attempt, countAgainst, THREW } from './shared/attempt.js';
import { notA } from './shared/wrong-kind.js';
import { sameRule } from './with-options.js';

const parsed: Reader<undefined> = (text) => (typeof text === 'string' ? JSON.parse(text) : undefined);

/**
 * Matches a string that parses as JSON to a match for `expected`.
 *
 * @example
 * expect(message).toMatchPartial({ body: jsonString({ ids: unordered([1, 2]) }) });
 */
export function jsonString(expected: unknown): Pattern {
  if (expected === undefined)
    throw usageError('jsonString needs the value that the JSON should match, as jsonString({ ok: true }).');
  return toPattern({
    ...sameRule('jsonString', expected),
    match(received, scope, reporter) {
      if (typeof received !== 'string') return reporter?.complain(notA('a string of JSON', received)) ?? false;
      let value: unknown;
      try {
        value = JSON.parse(received);
      } catch (error) {
        return reporter?.complain(`${show(received)} is not JSON: ${showError(error)}`) ?? false;
      }
      return scope.match(value, expected, reporter);
    },
    constraint: (scope) => through(parsed, undefined, () => constraintOf(expected, scope)),
  });
}

/**
 * Matches a value whose `transform(value)` matches `expected`. An error in the transform counts against the test.
 *
 * @example
 * expect(headers).toMatchPartial({ allow: via((text) => text.split(', '), unordered(['GET', 'POST'])) });
 */
export function via<At, T, Result, Given>(
  transform: (value: ValueAt<Here<At, T>>) => Result,
  expected: ArgumentFor<Here<At, T>, Result, Given>,
): PatternAt<At, T>;
export function via(transform: (value: unknown) => unknown, expected: unknown): Pattern {
  checkArgument('via', 'the transform', transform, FUNCTION);
  return toPattern({
    ...sameRule('via', expected),
    args: [transform, expected],
    signature: [transform, expected],
    match(received, scope, reporter) {
      const result = attempt('via: the transform', received, scope, () => transform(received));
      return result === THREW
        ? countAgainst('via: the transform', scope, reporter)
        : scope.match(result, expected, reporter);
    },
    constraint: undefined,
  });
}
