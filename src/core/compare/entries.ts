import type { Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { type AnyMap, keysOf, readKey } from '../values/fields.js';
import { isObject, kindOf } from '../values/kind.js';
import { matchFields } from './fields.js';
import { matchMap } from './maps.js';

/** Whether a keyed value has these entries, given as a plain object or a Map, among others. */
export function containsEntries(received: object, entries: object, scope: Scope, sink?: Sink): boolean {
  const kind = kindOf(received);
  if (kindOf(entries) !== 'map') return matchFields(received, kind, entries, scope, true, sink);
  const map = entries as AnyMap;
  if (kind === 'map') return matchMap(received as AnyMap, map, scope, true, sink);
  if (![...map.keys()].some(isObject)) return matchFields(received, kind, Object.fromEntries(map), scope, true, sink);
  return matchMap(
    new Map(keysOf(received, kind).map((key) => [key, readKey(received, key, kind)])),
    map,
    scope,
    true,
    sink,
  );
}
