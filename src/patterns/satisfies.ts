import { FUNCTION, STRING } from '../checks/arguments.js';
import { brief, checkArgument, usageError } from '../core/index.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { Here, PatternAt, ValueAt } from '../types/place.js';
import { attempt, countAgainst, THREW } from './shared/attempt.js';

/**
 * Matches a value for which the predicate returns `true`. An error in it counts against the test.
 *
 * @example
 * expect(page).toMatchPartial({ size: satisfies((n) => n % 2 === 0, 'an even number') });
 */
export function satisfies<At, T>(
  predicate: (value: ValueAt<Here<At, T>>) => boolean | null | undefined,
  description?: string,
): PatternAt<At, T>;
export function satisfies(predicate: (value: unknown) => boolean | null | undefined, description?: string): Pattern {
  checkArgument('satisfies', 'the predicate', predicate, FUNCTION);
  if (description !== undefined) checkArgument('satisfies', 'the description', description, STRING);
  return toPattern({
    name: description ?? `satisfies(${predicate.name || String(predicate).replace(/\s+/g, ' ')})`,
    madeBy: 'satisfies',
    signature: [predicate],
    match(received, scope, reporter) {
      const verdict: unknown = attempt('satisfies: the predicate', received, scope, () => predicate(received));
      if (verdict === THREW) return countAgainst('satisfies: the predicate', scope, reporter);
      if (typeof verdict === 'boolean' || verdict === undefined || verdict === null) return verdict === true;
      throw usageError(
        `satisfies: the predicate must return true or false, but returned ${brief(verdict)}. Compare it, or wrap it in Boolean().`,
      );
    },
  });
}
