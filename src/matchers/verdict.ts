import { checkRule, refInRunnersMatcher } from '../checks/expected.js';
import { asExpected, isPromise, type Run, startComparison } from '../core/index.js';
import type { Retry } from '../diagnose/findings/option.js';
import { retrierFor } from '../diagnose/judge.js';
import { recompare } from '../diagnose/recompare.js';
import { judgeLinked, matchesLinked } from '../links/judge-linked.js';
import type { MatcherRule } from '../patterns/shared/under-options.js';
import { formatMatched } from '../report/matched.js';
import { formatDoubt } from '../report/message.js';
import { Page } from '../report/page.js';
import { sidesOfValues } from '../report/sides.js';
import { FORGOTTEN_AWAIT, failBothWays, type MatcherContext, type MatcherResult, runnerOf } from '../runner/context.js';
import { explainedResult, withSides } from '../runner/failure.js';

const LEAVE_UNREAD = ['except', 'only', 'transform', 'times'];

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
        return (
          rule.wrongKind?.(received, root) === undefined &&
          matchesLinked((scope) => scope.match(received, asExpected(rule)), root)
        );
      }),
  };
}

/**
 * Whether the assertion could pass without reading all of its expected value. If not, a mistake in that value makes
 * it fail, so the search for mistakes can wait until then and a passing assertion does not pay for it.
 */
function mayLeaveUnread({ name }: MatcherRule, options: object | undefined): boolean {
  return name === 'toContainNone' || (options !== undefined && LEAVE_UNREAD.some((option) => option in options));
}

/** A matcher is a rule and a heading. `isAsymmetricForm` is set for `expect.toContainAll(…)` and its siblings. */
export function applyRule(
  context: MatcherContext,
  received: unknown,
  ruleOf: RuleOf,
  options: object | undefined,
  heading: () => string,
  isAsymmetricForm = false,
): MatcherResult {
  const rule = ruleOf(options);
  const isCheckedFirst = mayLeaveUnread(rule, options) || isPromise(received) || isAsymmetricForm;
  if (isCheckedFirst && checkRule(rule) && isAsymmetricForm) throw refInRunnersMatcher();
  if (isPromise(received)) return failBothWays(context, () => `${heading()}\n\n${FORGOTTEN_AWAIT}`);
  const root = startComparison(runnerOf(context), context.isNot === true);
  const wrongKind = rule.wrongKind?.(received, root);
  if (wrongKind !== undefined) {
    checkRule(rule);
    const message = (): string =>
      `${new Page(`${heading()}\n\nThe received value is of the wrong kind: ${wrongKind}`)}`;
    return withSides(context, failBothWays(context, message), () => sidesOfValues(received, rule.args?.[0]));
  }
  const { matched, explain } = judgeLinked(received, asExpected(rule), root, rule.args?.[0]);
  if (!matched && !isCheckedFirst) checkRule(rule);
  const retry = (): Retry => retryOf(received, ruleOf, options, root.run);
  if (!matched) return explainedResult(context, false, { heading, explain, retry });

  const message = (): string => {
    const page = new Page(heading());
    const { doubt } = root.run;
    const lines = recompare(root, () => rule.whatMatched?.(received, root)) ?? [];
    page.add(lines.length > 0 ? lines : formatMatched(received, rule.args?.[0]));
    const corrections = doubt === undefined || 'error' in doubt ? [] : doubt.describeCorrections();
    page.add([
      ...formatDoubt(doubt),
      ...corrections,
      ...(recompare(root, () => rule.unusedPaths?.(received, root)) ?? []),
    ]);
    return `${page}`;
  };
  return { pass: true, message };
}
