import { allConstraints, anyConstraint, type LazyConstraint } from '../core/comparison/constraint.js';
import type { Scope } from '../core/comparison/scope.js';
import { checkArgument, checkNoMore } from '../core/options/arguments.js';
import { NEGATE } from '../core/options/patch.js';
import { constraintOf } from '../core/pairing/constraints/constraint-of.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import type { Recorder } from '../diagnose/recorder.js';
import { formatDoubt } from '../report/message.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';

function combining(name: string, [list, ...surplus]: unknown[]): Pick<PatternRule, 'name' | 'args' | 'parts'> {
  checkArgument(name, 'the argument', list, {
    words: `one array that is not empty, as ${name}([a, b])`,
    test: (value) => Array.isArray(value) && value.length > 0,
  });
  checkNoMore(name, surplus, '[a, b]');
  return {
    name,
    args: [list],
    parts: (scope) => Array.from(list as unknown[], (expected) => ({ expected, role: 'same', scope })),
  };
}

const constraintsOf = (list: readonly unknown[], scope: Scope): LazyConstraint[] =>
  Array.from(list, (expected) => () => constraintOf(expected, scope));

/** Where an alternative has something in common with the value, how that one differs is the likely cause. */
function explainAlternatives(received: unknown, list: readonly unknown[], scope: Scope, reporter: Recorder): boolean {
  let closest: Recorder | undefined;
  for (const expected of list) {
    const trial = reporter.trial();
    if (scope.match(received, expected, trial)) return true;
    const { agreed, count } = trial.log;
    if (agreed > 0 && (closest === undefined || count < closest.log.count)) closest = trial;
  }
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
export function anyOf<At, T>(list: readonly ArgumentAt<Here<At, T>, 'value'>[]): PatternAt<At, T>;
export function anyOf(...args: [readonly unknown[]]): Pattern {
  const [list] = args;
  return toPattern({
    ...combining('anyOf', args),
    seesMissing: true,
    match(received, scope, reporter) {
      if (reporter !== undefined) return explainAlternatives(received, list, scope, reporter);
      for (const expected of list) if (scope.match(received, expected)) return true;
      return false;
    },
    constraint: (scope) => anyConstraint(constraintsOf(list, scope)),
  });
}

/**
 * Matches a value that matches every one of `list`.
 *
 * @example
 * expect(ids).toMatchPattern(allOf([sorted(), unique()]));
 */
export function allOf<At, T>(list: readonly ArgumentAt<Here<At, T>, 'value'>[]): PatternAt<At, T>;
export function allOf(...args: [readonly unknown[]]): Pattern {
  const [list] = args;
  return toPattern({
    ...combining('allOf', args),
    seesMissing: true,
    match(received, scope, reporter) {
      let matched = true;
      for (const expected of list) {
        matched = scope.match(received, expected, reporter) && matched;
        if (!matched && reporter === undefined) break;
      }
      return matched;
    },
    constraint: (scope) => allConstraints(constraintsOf(list, scope)),
  });
}

/**
 * Matches a value that matches none of `list`. A missing key fails it.
 *
 * @example
 * expect(user).toMatchPartial({ role: noneOf(['root', 'admin']) });
 */
export function noneOf<At, T>(list: readonly ArgumentAt<Here<At, T>, 'value'>[]): PatternAt<At, T>;
export function noneOf(...args: [readonly unknown[]]): Pattern {
  const [list] = args;
  return toPattern({
    ...combining('noneOf', args),
    match(received, scope, reporter) {
      for (const expected of list) {
        const doubtBefore = scope.run.doubt;
        if (!scope.with(NEGATE).match(received, expected)) continue;
        const { doubt } = scope.run;
        const why = doubt === doubtBefore ? [] : formatDoubt(doubt);
        return (
          reporter?.complain(
            [`received ${show(received)}, which matches the forbidden ${show(expected)}`, ...why].join('. '),
          ) ?? false
        );
      }
      return true;
    },
  });
}
