import { toChangeValue } from '../change/change-value.js';
import { checkNoMore } from '../checks/arguments.js';
import { fromCallOf } from '../core/index.js';
import { containingRule } from '../patterns/containing.js';
import { containingNoneRule } from '../patterns/containing-none.js';
import { partialRule } from '../patterns/partial.js';
import type { MatcherRule } from '../patterns/shared/under-options.js';
import { unorderedRule } from '../patterns/unordered.js';
import { withOptionsRule } from '../patterns/with-options.js';
import { headingOf, type MatcherContext, type MatcherResult } from '../runner/context.js';
import { applyRule } from './verdict.js';

type Matcher<Options> = (
  this: MatcherContext,
  received: unknown,
  expected: unknown,
  options?: Options,
) => MatcherResult;

function matcherOf<Options extends object>(
  name: string,
  argument: string,
  ruleOf: (name: string, expected: unknown, options: Options | undefined) => MatcherRule,
): Matcher<Options> {
  return function matcher(
    this: MatcherContext,
    received: unknown,
    expected: unknown,
    options?: Options,
    ...surplus: unknown[]
  ) {
    try {
      checkNoMore(name, surplus, `${argument}, options`);
      const heading = (): string => headingOf(this, name, argument, options !== undefined);
      return applyRule(
        this,
        received,
        (given) => ruleOf(name, expected, given as Options),
        options,
        heading,
        !('promise' in this),
      );
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}

/**
 * The matchers, for an `expect` that `expect-unordered/setup` cannot find by itself.
 *
 * @example
 * import { matchers } from 'expect-unordered';
 * expect.extend(matchers);
 */
export const matchers = {
  toMatchPattern: matcherOf('toMatchPattern', 'expected', withOptionsRule),
  toMatchUnordered: matcherOf('toMatchUnordered', 'expected', unorderedRule),
  toMatchPartial: matcherOf('toMatchPartial', 'expected', partialRule),
  toContainAll: matcherOf('toContainAll', 'items', containingRule),
  toContainNone: matcherOf('toContainNone', 'items', containingNoneRule),
  toChangeValue,
};
