import type { Sink } from '../differences/sink.js';
import type { Hint } from '../hints/hint.js';
import { openFieldsHint, selectionHint } from '../hints/hint-of.js';
import type { Scope } from '../scope.js';
import { isMap } from '../values/containers.js';
import { isObject } from '../values/guards.js';
import { keysOf, readKey } from '../values/keys.js';
import { hasFields } from './fields.js';
import { matchMap } from './maps.js';

/** Whether a keyed value has these entries, given as a plain object or a Map, among others. */
export function containsEntries(value: object, entries: object, scope: Scope, sink?: Sink): boolean {
  const received = scope.run.views.of(value);
  if (!isMap(entries)) return hasFields(received, entries, scope, sink);
  if (isMap(value)) return matchMap(value, entries, scope.inside(received), true, sink);
  if (![...entries.keys()].some(isObject)) return hasFields(received, Object.fromEntries(entries), scope, sink);
  return matchMap(
    new Map(keysOf(received).map((key) => [key, readKey(received, key)])),
    entries,
    scope.inside(received),
    true,
    sink,
  );
}

/** Fits what `hasFields` accepts. */
export function fieldsHint(fields: object, scope: Scope): Hint {
  return scope.selection === undefined
    ? openFieldsHint(fields, scope)
    : selectionHint(scope.run.views.of(fields), scope);
}

/** Fits what `containsEntries` accepts. */
export function entriesHint(entries: object, scope: Scope): Hint | undefined {
  // A Map's other keys may be objects, or numbers that a record would hold as strings.
  if (isMap(entries) && ![...entries.keys()].every((key) => typeof key === 'string')) return undefined;
  return fieldsHint(isMap(entries) ? Object.fromEntries(entries) : entries, scope);
}
