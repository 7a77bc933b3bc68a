import type { Sink } from '../core/differences/sink.js';
import { allHints, anyHint, type LazyHint } from '../core/hints/hint.js';
import { hintOf } from '../core/hints/hint-of.js';
import { checkArgument, checkNoMore } from '../core/options/arguments.js';
import { NEGATE } from '../core/options/patch.js';
import type { Rule } from '../core/rule.js';
import type { Scope } from '../core/scope.js';
import { formatThrown } from '../report/message.js';
import { show } from '../report/show.js';
import type { ArgumentAt, Here, PatternAt } from '../types/place.js';
import { type Pattern, toPattern } from './shared/pattern.js';

function combining(name: string, [list, ...surplus]: unknown[]): Pick<Rule, 'name' | 'args' | 'parts'> {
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

const hintsOf = (list: readonly unknown[], scope: Scope): LazyHint[] =>
  Array.from(list, (expected) => () => hintOf(expected, scope));

/** Where an alternative has something in common with the value, how that one differs is the likely cause. */
function explainAlternatives(received: unknown, list: readonly unknown[], scope: Scope, sink: Sink): boolean {
  let closest: Sink | undefined;
  for (const expected of list) {
    const trial = sink.trial();
    if (scope.match(received, expected, trial)) return true;
    const { agreed, count } = trial.log;
    if (agreed > 0 && (closest === undefined || count < closest.log.count)) closest = trial;
  }
  if (closest === undefined) return false;
  sink.log.absorb(closest.log);
  sink.log.note(() => ['No alternative of anyOf matches, and the differences shown are those from the closest one.']);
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
    match(received, scope, sink) {
      if (sink !== undefined) return explainAlternatives(received, list, scope, sink);
      for (const expected of list) if (scope.match(received, expected)) return true;
      return false;
    },
    hint: (scope) => anyHint(hintsOf(list, scope)),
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
    match(received, scope, sink) {
      let matched = true;
      for (const expected of list) {
        matched = scope.match(received, expected, sink) && matched;
        if (!matched && sink === undefined) break;
      }
      return matched;
    },
    hint: (scope) => allHints(hintsOf(list, scope)),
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
    match(received, scope, sink) {
      for (const expected of list) {
        const thrownBefore = scope.run.thrown;
        if (!scope.with(NEGATE).match(received, expected)) continue;
        const { thrown } = scope.run;
        const why = thrown === thrownBefore ? [] : formatThrown(thrown);
        return (
          sink?.complain(
            [`received ${show(received)}, which matches the forbidden ${show(expected)}`, ...why].join('. '),
          ) ?? false
        );
      }
      return true;
    },
  });
}
