import type { MatchOptions } from '../core/index.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import { formatClosest } from './shared/closest-descendant.js';
import { descendantsOf } from './shared/descendants.js';
import { searchRule } from './shared/search-rule.js';

/**
 * Matches an object or a list in which some value matches, at any depth or itself. `partial` is on by default.
 *
 * @example
 * expect(tree).toMatchPattern(anywhere({ type: 'link', href: '/help' }));
 */
export function anywhere(expected: unknown, options?: MatchOptions): Pattern {
  const rule = searchRule('anywhere', expected, options, (received, { trial, way }, reporter) => {
    for (const { value } of descendantsOf(received, way)) if (trial.match(value, expected)) return true;
    if (reporter === undefined) return false;
    const closest = formatClosest(descendantsOf(received, way), expected, trial, reporter);
    const lead = closest === undefined ? ` in ${show(received)}` : `. ${closest}`;
    return reporter.complain(`expected ${show(expected)} at some depth, and nothing matches it${lead}`);
  });
  return toPattern(rule);
}
