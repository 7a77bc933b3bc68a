import { startComparison } from '../core/compare/match.js';
import { judge } from '../core/judge.js';
import { asExpected } from '../core/rule.js';
import { isPromise } from '../core/values/guards.js';
import type { MatcherRule } from '../patterns/shared/under-options.js';
import { formatMatched } from '../report/matched.js';
import { failureMessage, formatThrown } from '../report/message.js';
import { orNothing } from '../report/or-nothing.js';
import { Page } from '../report/page.js';
import { differOf, failBothWays, type MatcherContext, type MatcherResult, runnerOf } from './context.js';

export const FORGOTTEN_AWAIT = 'The received value is a promise. Did you forget to await it, or to write .resolves?';

/** A matcher is a rule and a heading. */
export function applyRule(
  context: MatcherContext,
  received: unknown,
  rule: MatcherRule,
  heading: () => string,
): MatcherResult {
  if (isPromise(received)) return failBothWays(context, () => `${heading()}\n\n${FORGOTTEN_AWAIT}`);
  const root = startComparison(runnerOf(context), context.isNot === true);
  const wrongKind = rule.wrongKind?.(received, root);
  if (wrongKind !== undefined)
    return failBothWays(context, () => `${heading()}\n\nThe received value is of the wrong kind: ${wrongKind}`);
  const { matched, explain } = judge(received, asExpected(rule), root, rule.args?.[0]);
  if (!matched) return { pass: false, message: () => failureMessage(heading(), explain(), differOf(context)) };

  const message = (): string => {
    const page = new Page(heading());
    const { thrown } = root.run;
    const lines = orNothing(() => rule.whatMatched?.(received, root)) ?? [];
    page.add(lines.length > 0 ? lines : formatMatched(received, rule.args?.[0]));
    page.add([...formatThrown(thrown), ...(orNothing(() => rule.unusedPaths?.(received, root)) ?? [])]);
    return `${page}`;
  };
  return { pass: true, message };
}
