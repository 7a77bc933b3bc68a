import { asExpected } from '../core/comparison/rule.js';
import type { Run } from '../core/comparison/run.js';
import { isPromise } from '../core/values/guards.js';
import { startComparison } from '../core/walk/match.js';
import type { Retry } from '../diagnose/findings/option.js';
import { judge, retrierFor } from '../diagnose/judge.js';
import { orNothing } from '../diagnose/or-nothing.js';
import type { MatcherRule } from '../patterns/shared/under-options.js';
import { formatMatched } from '../report/matched.js';
import { failureMessage, formatDoubt } from '../report/message.js';
import { Page } from '../report/page.js';
import {
  differOf,
  FORGOTTEN_AWAIT,
  failBothWays,
  type MatcherContext,
  type MatcherResult,
  runnerOf,
} from '../runner/context.js';

/** The rule of an assertion, under the options that it was given or under others. */
type RuleOf = (options: object | undefined) => MatcherRule;

function retryOf(received: unknown, ruleOf: RuleOf, given: object | undefined, run: Run): Retry {
  const options = { ...given };
  const passes = retrierFor(run);
  return {
    options,
    steps: run.steps,
    passesWith: (setting) =>
      passes((root) => {
        const rule = ruleOf(setting ? { ...options, [setting[0]]: setting[1] } : given);
        return rule.wrongKind?.(received, root) === undefined && root.match(received, asExpected(rule));
      }),
  };
}

/** A matcher is a rule and a heading. */
export function applyRule(
  context: MatcherContext,
  received: unknown,
  ruleOf: RuleOf,
  options: object | undefined,
  heading: () => string,
): MatcherResult {
  const rule = ruleOf(options);
  if (isPromise(received)) return failBothWays(context, () => `${heading()}\n\n${FORGOTTEN_AWAIT}`);
  const root = startComparison(runnerOf(context), context.isNot === true);
  const wrongKind = rule.wrongKind?.(received, root);
  if (wrongKind !== undefined)
    return failBothWays(
      context,
      () => `${new Page(`${heading()}\n\nThe received value is of the wrong kind: ${wrongKind}`)}`,
    );
  const { matched, explain } = judge(received, asExpected(rule), root, rule.args?.[0]);
  if (!matched) {
    const message = (): string =>
      failureMessage(heading(), explain(), differOf(context), retryOf(received, ruleOf, options, root.run));
    return { pass: false, message };
  }

  const message = (): string => {
    const page = new Page(heading());
    const { doubt } = root.run;
    const lines = orNothing(() => rule.whatMatched?.(received, root)) ?? [];
    page.add(lines.length > 0 ? lines : formatMatched(received, rule.args?.[0]));
    page.add([...formatDoubt(doubt), ...(orNothing(() => rule.unusedPaths?.(received, root)) ?? [])]);
    return `${page}`;
  };
  return { pass: true, message };
}
