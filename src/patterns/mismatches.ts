import { checkRule } from '../checks/expected.js';
import { asExpected, type MatchOptions, startComparison } from '../core/index.js';
import { judgeLinked } from '../links/judge-linked.js';
import { type Mismatch, toMismatch } from '../report/describe.js';
import { withOptionsRule } from './with-options.js';

/**
 * `toMatchPattern` as data, with no runner and so no custom testers. The list is empty exactly when the value matches.
 *
 * @example
 * mismatches({ city: 'Graz' }, { city: 'Cork' });
 * // [{ path: ['city'], kind: 'value', message: 'expected "Cork", received "Graz"', expected: 'Cork', received: 'Graz' }]
 */
export function mismatches(received: unknown, expected: unknown, options?: MatchOptions): Mismatch[] {
  const rule = withOptionsRule('mismatches', expected, options);
  checkRule(rule);
  const judgement = judgeLinked(received, asExpected(rule), startComparison({ testers: [] }), expected);
  return judgement.matched ? [] : judgement.explain().log.differences.map((difference) => toMismatch(difference));
}
