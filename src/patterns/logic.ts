import { checkNoMore } from '../checks/arguments.js';
import {
  type Constraint,
  candidatePositions,
  checkArgument,
  constraintOf,
  isObject,
  NEGATE,
  positionOfMatch,
  positionsUpTo,
  type Scope,
} from '../core/index.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import type { Recorder } from '../diagnose/recorder.js';
import { formatDoubt } from '../report/message.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';

/** Checks the arguments of `anyOf`, `allOf` or `noneOf`, and gives what their rules have in common. */
function commonRule(name: string, [list, ...surplus]: unknown[]): Omit<PatternRule, 'match'> {
  checkArgument(name, 'the argument', list, {
    words: `one array that is not empty, as ${name}([a, b])`,
    test: (value) => Array.isArray(value) && value.length > 0,
  });
  checkNoMore(name, surplus, '[a, b]');
  return {
    name,
    args: [list],
    signature: [list],
    parts: (scope) => Array.from(list as unknown[], (expected) => ({ expected, role: 'same', scope })),
  };
}

function combinedConstraint(type: 'all' | 'any', list: readonly unknown[], scope: Scope): Constraint {
  return { type, length: list.length, at: (position) => constraintOf(list[position], scope) };
}

/** If an alternative has something in common with the value, its differences are the likely cause of the failure. */
function explainAlternatives(received: unknown, list: readonly unknown[], scope: Scope, reporter: Recorder): boolean {
  let closest: Recorder | undefined;
  const matchesAt = (position: number): boolean => {
    const trial = reporter.trial();
    if (scope.match(received, list[position], trial)) return true;
    const { agreed, count } = trial.log;
    if (agreed > 0 && (closest === undefined || count < closest.log.count)) closest = trial;
    return false;
  };
  const candidates = candidatePositions([received], list, scope);
  if (candidates.some(matchesAt)) return true;
  // The alternatives that the index ruled out cannot match, but one of them may still be the closest to an object.
  if (candidates.length < list.length && isObject(received))
    reporter.afford(scope.run, 1, () => positionsUpTo(list.length).some(matchesAt));
  if (closest === undefined) return false;
  reporter.log.absorb(closest.log);
  reporter.log.note(() => [
    'No alternative of anyOf matches, and the differences shown are those from the closest one.',
  ]);
  return false;
}

/**
 * Matches a value that matches at least one of `list`.
 *
 * @example
 * expect(task).toMatchPartial({ doneAt: anyOf([null, anyIsoDate()]) });
 */
export function anyOf<At, T, Given>(
  list: ArgumentAt<Here<At, T>, 'values', Given, never, never, readonly unknown[]>,
): PatternAt<At, T>;
export function anyOf(...args: [readonly unknown[]]): Pattern {
  const [list] = args;
  return toPattern({
    ...commonRule('anyOf', args),
    seesMissing: true,
    match(received, scope, reporter) {
      if (reporter !== undefined) return explainAlternatives(received, list, scope, reporter);
      return positionOfMatch(received, list, scope) >= 0;
    },
    constraint: (scope) => combinedConstraint('any', list, scope),
  });
}

/**
 * Matches a value that matches every one of `list`.
 *
 * @example
 * expect(ids).toMatchPattern(allOf([sorted(), unique()]));
 */
export function allOf<At, T, Given>(
  list: ArgumentAt<Here<At, T>, 'values', Given, never, never, readonly unknown[]>,
): PatternAt<At, T>;
export function allOf(...args: [readonly unknown[]]): Pattern {
  const [list] = args;
  return toPattern({
    ...commonRule('allOf', args),
    seesMissing: true,
    match(received, scope, reporter) {
      let matched = true;
      for (const expected of list) {
        matched = scope.match(received, expected, reporter) && matched;
        if (!matched && reporter === undefined) break;
      }
      return matched;
    },
    constraint: (scope) => combinedConstraint('all', list, scope),
  });
}

/**
 * Matches a value that matches none of `list`. A missing key fails it.
 *
 * @example
 * expect(user).toMatchPartial({ role: noneOf(['root', 'admin']) });
 */
export function noneOf<At, T, Given>(
  list: ArgumentAt<Here<At, T>, 'values', Given, never, never, readonly unknown[]>,
): PatternAt<At, T>;
export function noneOf(...args: [readonly unknown[]]): Pattern {
  const [list] = args;
  return toPattern({
    ...commonRule('noneOf', args),
    match(received, scope, reporter) {
      const position = positionOfMatch(received, list, scope.with(NEGATE));
      if (position < 0) return true;
      if (reporter === undefined) return false;
      // Comparing this one entry again shows whether it only counts as a match because something threw.
      const doubtBefore = scope.run.doubt;
      scope.with(NEGATE).match(received, list[position]);
      const why = scope.run.doubt === doubtBefore ? [] : formatDoubt(scope.run.doubt);
      return reporter.complain(
        [`received ${show(received)}, which matches the forbidden ${show(list[position])}`, ...why].join('. '),
      );
    },
  });
}
