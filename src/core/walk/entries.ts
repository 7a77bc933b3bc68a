import type { Constraint } from '../comparison/constraint.js';
import type { Reporter } from '../comparison/reporter.js';
import type { Scope } from '../comparison/scope.js';
import { openFieldsConstraint, selectionConstraint } from '../pairing/constraints/constraint-of.js';
import { isMap } from '../values/containers.js';
import { isObject } from '../values/guards.js';
import { keysOf, readKey } from '../values/keys.js';
import { hasFields } from './fields.js';
import { matchMap } from './maps.js';

/** Whether a keyed value has these entries, given as a plain object or a Map, among others. */
export function containsEntries(value: object, entries: object, scope: Scope, reporter?: Reporter): boolean {
  const received = scope.run.views.of(value);
  if (!isMap(entries)) return hasFields(received, entries, scope, reporter);
  if (isMap(value)) return matchMap(value, entries, scope.forKeysOf(received), true, reporter);
  if (![...entries.keys()].some(isObject)) return hasFields(received, Object.fromEntries(entries), scope, reporter);
  return matchMap(
    new Map(keysOf(received).map((key) => [key, readKey(received, key)])),
    entries,
    scope.forKeysOf(received),
    true,
    reporter,
  );
}

/** Fits what `hasFields` accepts. */
export function fieldsConstraint(fields: object, scope: Scope): Constraint {
  return scope.selection === undefined
    ? openFieldsConstraint(fields, scope)
    : selectionConstraint(scope.run.views.of(fields), scope);
}

/** Fits what `containsEntries` accepts. */
export function entriesConstraint(entries: object, scope: Scope): Constraint | undefined {
  // A Map's other keys may be objects, or numbers that a record would hold as strings.
  if (isMap(entries) && ![...entries.keys()].every((key) => typeof key === 'string')) return undefined;
  return fieldsConstraint(isMap(entries) ? Object.fromEntries(entries) : entries, scope);
}
