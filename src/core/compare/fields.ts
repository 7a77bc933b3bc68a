import { isAsymmetric } from '../rule.js';
import type { Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { keysOf, MISSING, readKey, readOwn } from '../values/fields.js';
import { toJson } from '../values/json.js';
import { addSymbols, type Fields, isObject, type Kind, kindOf } from '../values/kind.js';

const namesOf = Object.keys;

/**
 * Compares the keys that `expected` lists. An open comparison reads them as `partial` does and allows
 * others; a closed one reads own keys and allows no others.
 */
export function matchFields(
  received: object,
  kind: Kind,
  expected: object,
  scope: Scope,
  isOpen: boolean,
  sink?: Sink,
): boolean {
  if (scope.selection !== undefined) return matchSelection(received, kind, expected, scope, sink);
  const keys: PropertyKey[] = namesOf(expected);
  const receivedKeys: PropertyKey[] = isOpen ? keys : namesOf(received);
  let matched = true;
  let shared = 0;
  // Named primitives go first: they turn a wrong candidate away before the walk descends into it.
  let firstObject = keys.length;
  for (let pass = 0, at = 0; pass < 2; pass++, at = firstObject) {
    if (pass === 1) addSymbols(expected, keys);
    if (pass === 1 && !isOpen) addSymbols(received, receivedKeys);
    for (; at < keys.length; at++) {
      const key = keys[at];
      const inner = scope.key(key);
      if (inner.ignored) continue;
      const wanted = (expected as Fields)[key];
      if ((isObject(wanted) || typeof key === 'symbol') !== (pass === 1)) {
        if (at < firstObject) firstObject = at;
        continue;
      }
      const value = isOpen
        ? readKey(received, key, kind)
        : receivedKeys[at] === key || (receivedKeys.length <= 16 && receivedKeys.includes(key))
          ? (received as Fields)[key]
          : readOwn(received, key);
      if (value !== MISSING) shared++;
      else if (mayBeMissing(wanted, inner, isOpen)) continue;
      if (inner.match(value, wanted, sink?.at(key, value, wanted))) continue;
      if (sink === undefined) return false;
      matched = false;
    }
  }
  if (isOpen || shared === receivedKeys.length) return matched;
  return hasNoOtherKeys(received, receivedKeys, expected, scope, sink) && matched;
}

/** Whether a key that holds this value counts as one that is not there. */
function mayBeMissing(value: unknown, { settings }: Scope, isOpen: boolean): boolean {
  if (settings.strict || (isOpen && !settings.undefinedMayBeMissing)) return false;
  return (settings.json && !isAsymmetric(value) ? toJson(value) : value) === undefined;
}

function hasNoOtherKeys(received: object, keys: PropertyKey[], expected: object, scope: Scope, sink?: Sink): boolean {
  let matched = true;
  for (const key of keys) {
    if (scope.key(key).ignored || readOwn(expected, key) !== MISSING) continue;
    const value = (received as Fields)[key];
    if (mayBeMissing(value, scope, false)) continue;
    if (sink === undefined) return false;
    matched = failUnexpected(key, value, sink);
  }
  return matched;
}

export function failUnexpected(key: unknown, value: unknown, sink: Sink): false {
  return sink.at(key, value, MISSING).fail('unexpected', value, MISSING);
}

/** On the way to the paths of `only`: both sides are read as `partial` reads them, and must have the same keys. */
export function matchSelection(received: object, kind: Kind, expected: object, scope: Scope, sink?: Sink): boolean {
  const { keys, hasWildcard } = scope.selection as NonNullable<Scope['selection']>;
  const expectedKind = kindOf(expected);
  let matched = true;
  for (const key of hasWildcard
    ? new Set([...keys, ...keysOf(expected, expectedKind), ...keysOf(received, kind)])
    : keys) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = readKey(received, key, kind);
    const wanted = readKey(expected, key, expectedKind);
    if (value === MISSING && (wanted === MISSING || mayBeMissing(wanted, inner, true))) continue;
    if (wanted === MISSING && mayBeMissing(value, inner, true)) continue;
    if (wanted !== MISSING && inner.match(value, wanted, sink?.at(key, value, wanted))) continue;
    if (sink === undefined) return false;
    matched = wanted === MISSING && failUnexpected(key, value, sink);
  }
  return matched;
}
