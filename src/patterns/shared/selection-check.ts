// A path of `only` that the expected value lacks would compare nothing, so it is refused before any comparing.

import { faultOfSelection } from '../../checks/paths.js';
import { asExpected, type Cursor, type Patch, type Scope, startComparison, usageError } from '../../core/index.js';
import { orNothing } from '../../diagnose/or-nothing.js';
import type { PatternRule } from '../../diagnose/pattern-rule.js';

const UNDER_JSON: Patch = { settings: { json: true } };

/**
 * Checks the paths of `only` when the rule is made. An outer `json` or `transform` may add or hide a key, so it also
 * returns a check to run in each scope in which the rule is used.
 */
export function selectionCheck(
  rule: PatternRule,
  paths: readonly Cursor[],
  patch: Patch,
): ((outer: Scope, scope: Scope) => void) | undefined {
  const selecting = paths.filter(({ origin }) => origin.rules.selects);
  if (selecting.length === 0) return undefined;
  const faultIn = (scope: Scope): string | undefined =>
    selecting.map((path) => faultOfSelection(asExpected(rule), path, scope)).find(Boolean);
  const refuse = (fault: string | undefined): void => {
    if (fault !== undefined) throw usageError(`${rule.name}: ${fault}`);
  };
  const root = startComparison({ testers: [] });
  const fault = faultIn(root.with(patch));
  const isSuppliedByJson = (): boolean => faultIn(root.with(UNDER_JSON).with(patch)) === undefined;
  if (fault !== undefined && !orNothing(isSuppliedByJson)) refuse(fault);

  const checked = new WeakSet<Scope>();
  return (outer, scope) => {
    if (checked.has(scope)) return;
    refuse(outer.conversion !== undefined || outer.cursors.length > 0 ? faultIn(scope) : fault);
    checked.add(scope);
  };
}
