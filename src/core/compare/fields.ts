import type { Sink } from '../differences/sink.js';
import { selectedKeys } from '../inside.js';
import { isNullAbsent } from '../leaves/absence.js';
import { isAsymmetric } from '../rule.js';
import type { Scope } from '../scope.js';
import { type Fields, isObject, ownKeys } from '../values/guards.js';
import { MISSING, readKey, readOwn, readProperty } from '../values/keys.js';
import type { ListView, RecordView, View } from '../values/view.js';

/** Reads a key of the received side. Only `readOwn` makes a closed comparison, which allows no other keys. */
type Read = (received: never, key: PropertyKey) => unknown;

/** Compares the own keys of `expected`. By default `received` is a bare record. */
export function matchFields(received: object, expected: object, scope: Scope, sink?: Sink, read?: Read): boolean {
  read ??= scope.settings.partial ? readProperty : readOwn;
  const keys = ownKeys(expected);
  const nested: unknown[] = [];
  // Primitives go first: they turn a wrong candidate away before the walk descends into it.
  let matched = matchPrimitiveFields(received, expected, keys, scope, sink, read, nested);
  for (let at = 0; at < nested.length && (matched || sink !== undefined); at += 3) {
    const inner = sink?.at(nested[at], nested[at + 1], nested[at + 2]);
    if (!scope.key(nested[at]).match(nested[at + 1], nested[at + 2], inner)) matched = false;
  }
  if (read !== readOwn || (!matched && sink === undefined)) return matched;
  return hasNoOtherKeys(received, expected, keys, scope, sink) && matched;
}

/** Leaves the key, the received value and the expected one of each other field in `nested`. */
function matchPrimitiveFields(
  received: object,
  expected: object,
  keys: PropertyKey[],
  scope: Scope,
  sink: Sink | undefined,
  read: Read,
  nested: unknown[],
): boolean {
  let matched = true;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const wanted = (expected as Fields)[key];
    const value = read(received as never, key);
    if (value === MISSING && mayBeMissing(wanted, inner, read !== readOwn)) continue;
    if (isObject(wanted)) nested.push(key, value, wanted);
    else if (!inner.match(value, wanted, sink?.at(key, value, wanted))) {
      if (sink === undefined) return false;
      matched = false;
    }
  }
  return matched;
}

/** Whether a key that holds this value counts as one that is not there. */
function mayBeMissing(value: unknown, scope: Scope, isOpen: boolean): boolean {
  const { strict, undefinedMayBeMissing } = scope.settings;
  const isUndefinedAbsent = !strict && (!isOpen || undefinedMayBeMissing);
  if ((!isUndefinedAbsent && !isNullAbsent(scope)) || isAsymmetric(value)) return false;
  const converted = scope.convertExpected(value);
  return converted === undefined || (converted === null && isNullAbsent(scope));
}

function hasNoOtherKeys(
  received: object,
  expected: object,
  expectedKeys: PropertyKey[],
  scope: Scope,
  sink?: Sink,
): boolean {
  const keys = ownKeys(received);
  let matched = true;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    if (key === expectedKeys[at] || readOwn(expected, key) !== MISSING || scope.key(key).ignored) continue;
    const value = (received as Fields)[key];
    if (mayBeMissing(value, scope.key(key), false)) continue;
    if (sink === undefined) return false;
    matched = sink.failUnexpectedKey(key, value);
  }
  return matched;
}

/** Whether a value has these fields, as `partial` reads them, among others. */
export function hasFields(received: View, fields: object, scope: Scope, sink?: Sink): boolean {
  if (scope.selection !== undefined) return matchSelection(received, scope.run.views.of(fields), scope, sink);
  return matchFields(received, fields, scope.inside(received), sink, readKey);
}

/** Compares the fields of two views that have some. Under `partial` or `only`, the received view need not. */
export function matchKeysOf(
  received: RecordView | ListView,
  expected: RecordView | ListView,
  scope: Scope,
  sink?: Sink,
): boolean {
  if (scope.selection !== undefined) return matchSelection(received, expected, scope, sink);
  const fields = expected.fields?.() as object;
  if (scope.settings.partial) return matchFields(received, fields, scope.inside(received), sink, readKey);
  return matchFields(received.fields?.() as object, fields, scope, sink);
}

/** On the way to the paths of `only`: both sides are read as `partial` reads them, and must have the same keys. */
export function matchSelection(received: View, expected: View, outer: Scope, sink?: Sink): boolean {
  const scope = outer.inside(received);
  let matched = true;
  for (const key of selectedKeys(scope, [expected, received])) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = readKey(received, key);
    const wanted = readKey(expected, key);
    if (value === MISSING && (wanted === MISSING || mayBeMissing(wanted, inner, true))) continue;
    if (wanted === MISSING && mayBeMissing(value, inner, true)) continue;
    if (wanted !== MISSING && inner.match(value, wanted, sink?.at(key, value, wanted))) continue;
    if (sink === undefined) return false;
    matched = wanted === MISSING && sink.failUnexpectedKey(key, value);
  }
  return matched;
}
