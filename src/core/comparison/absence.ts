// When a key counts as absent. The walk, the patterns and the index all ask here.
import { MISSING } from '../values/keys.js';
import { type Constraint, keyConstraint, type Reader } from './constraint.js';
import type { Scope } from './scope.js';

/** Whether an option in force makes a key that holds this value equal to a missing key, on either side. */
export function isAbsentByOption(value: unknown, { settings }: Scope): boolean {
  if (!settings.isProperty) return false;
  const isEmptyKey = value === MISSING || value === undefined;
  return settings.nullAsAbsent && (isEmptyKey || value === null);
}

/** Whether a key that holds this value counts as absent. `scope` is that of the value. */
export function isAbsent(value: unknown, scope: Scope): boolean {
  const { strict, testerEquals } = scope.settings;
  if (value === MISSING || (value === undefined && !strict && testerEquals !== 'strict')) return true;
  return isAbsentByOption(value, scope);
}

const readAbsence: Reader<Scope> = (value, scope) => isAbsent(value, scope);

/** Holds for every value that `isAbsent` accepts. */
export function absenceConstraint(scope: Scope): Constraint {
  return keyConstraint(readAbsence, true, scope);
}
