import { usageError } from '../core/errors.js';
import { checkArgument, FUNCTION } from '../core/options/arguments.js';
import { show, showError } from '../report/show.js';
import type { ArgumentFor, Here, PatternAt, ValueAt } from '../types/place.js';
import { attempt, countAgainst, THREW } from './attempt.js';
import { type Pattern, toPattern } from './pattern.js';
import { sameRule } from './with-options.js';
import { notA } from './wrong-kind.js';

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
    match(received, scope, sink) {
      if (typeof received !== 'string') return sink?.say(notA('a string of JSON', received)) ?? false;
      let parsed: unknown;
      try {
        parsed = JSON.parse(received);
      } catch (error) {
        return sink?.say(`${show(received)} is not JSON: ${showError(error)}`) ?? false;
      }
      return scope.match(parsed, expected, sink);
    },
    clue: undefined,
  });
}

/**
 * Matches a value whose `transform(value)` matches `expected`. An error in the transform counts against the test.
 *
 * @example
 * expect(headers).toMatchPartial({ allow: via((text) => text.split(', '), unordered(['GET', 'POST'])) });
 */
export function via<At, T, Result>(
  transform: (value: ValueAt<Here<At, T>>) => Result,
  expected: ArgumentFor<Here<At, T>, Result>,
): PatternAt<At, T>;
export function via(transform: (value: unknown) => unknown, expected: unknown): Pattern {
  checkArgument('via', 'the transform', transform, FUNCTION);
  return toPattern({
    ...sameRule('via', expected),
    args: [transform, expected],
    match(received, scope, sink) {
      const result = attempt('via: the transform', received, scope, () => transform(received));
      return result === THREW ? countAgainst('via: the transform', scope, sink) : scope.match(result, expected, sink);
    },
    clue: undefined,
  });
}
