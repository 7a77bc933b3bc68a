// Under `nullAsAbsent`: an object's key that holds null, one that holds undefined, and a missing one.

import type { Scope } from '../scope.js';
import { MISSING } from '../values/keys.js';
import { ABSENT_HINT } from './exact.js';
import type { LeafRule, RuleMaker } from './leaf-rule.js';

export function isNullAbsent({ settings }: Scope): boolean {
  return settings.nullAsAbsent && settings.isProperty;
}

export const isNothing = (value: unknown): boolean => value === null || value === undefined || value === MISSING;

const NOTHING: LeafRule = { matches: ({ value }) => isNothing(value), hint: () => ABSENT_HINT };

export const absenceRule: RuleMaker = ({ value }, scope) =>
  isNullAbsent(scope) && isNothing(value) ? NOTHING : undefined;
