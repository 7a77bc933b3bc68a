import type { Scope } from '../comparison/scope.js';
import type { LeafView } from '../values/view.js';
import { exactRule } from './exact.js';
import type { LeafRule, RuleMaker } from './leaf-rule.js';
import { toleranceRule } from './numbers.js';
import { numericRule } from './numeric.js';
import { regExpRule, textRule } from './text.js';
import { durationRule } from './time.js';

/** The first that gives a rule decides. */
export const RULE_MAKERS: RuleMaker[] = [regExpRule, numericRule, toleranceRule, durationRule, textRule];

export function leafRuleOf(expected: LeafView, scope: Scope): LeafRule {
  if (scope.isLoose || expected.type === 'regexp') {
    for (let at = 0; at < RULE_MAKERS.length; at++) {
      const rule = RULE_MAKERS[at](expected, scope);
      if (rule !== undefined) return rule;
    }
  }
  return exactRule(expected);
}
