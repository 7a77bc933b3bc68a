// The result of a matcher that may fail: its message, and the two sides that an editor shows.

import { once } from '../core/index.js';
import { diagnose, relevantDifferences } from '../diagnose/diagnosis.js';
import type { Retry } from '../diagnose/findings/option.js';
import type { Explanation } from '../diagnose/judge.js';
import { ASYMMETRIC_MATCHER } from '../report/aligned.js';
import { formatFailure } from '../report/message.js';
import { type Sides, sidesOfDifferences } from '../report/sides.js';
import { differOf, type MatcherContext, type MatcherResult } from './context.js';
import { isVitest } from './state.js';

/** A comparison that failed. Nothing here is called unless the runner reports the failure. */
interface FailedComparison {
  /** The text above the differences. */
  heading(): string;
  explain(): Explanation;
  /** Without it, the message names no option. */
  retry?: (() => Retry) | undefined;
}

/**
 * Vitest prints a diff of its own below the message where both sides are strings. It prints none where the expected
 * side is an asymmetric matcher without `getExpectedType`, and then hands reporters that matcher's text.
 */
function withoutSecondDiff(text: string): unknown {
  if (!isVitest()) return text;
  const toText = (): string => text;
  return { $$typeof: ASYMMETRIC_MATCHER, asymmetricMatch: () => false, toAsymmetricMatcher: toText, toString: toText };
}

/**
 * Adds both sides to a result that fails without `.not`. They are getters, because a matcher that is used as an
 * asymmetric matcher fails often and is never reported.
 */
export function withSides(
  context: MatcherContext,
  { pass, message }: MatcherResult,
  sidesOf: () => Sides,
): MatcherResult {
  if (pass || context.isNot === true) return { pass, message };
  const sides = once(sidesOf);
  return {
    pass,
    message,
    get actual() {
      return sides().actual;
    },
    get expected() {
      return withoutSecondDiff(sides().expected);
    },
  };
}

/** A result whose message lists the differences that a comparison found. */
export function explainedResult(context: MatcherContext, pass: boolean, failed: FailedComparison): MatcherResult {
  const explanation = once(() => failed.explain());
  const message = (): string =>
    formatFailure(failed.heading(), diagnose(explanation(), failed.retry?.()), differOf(context));
  return withSides(context, { pass, message }, () => {
    const { differences, total } = relevantDifferences(explanation());
    return sidesOfDifferences(differences, total);
  });
}
