import { isAbsent, isAbsentByOption } from '../comparison/absence.js';
import { selectedKeys } from '../comparison/child-scope.js';
import type { Reporter } from '../comparison/reporter.js';
import { isAsymmetric } from '../comparison/rule.js';
import type { Scope } from '../comparison/scope.js';
import { addSymbols, type Fields, isObject } from '../values/guards.js';
import { MISSING, readKey, readOwn, readProperty } from '../values/keys.js';
import type { ListView, RecordView, View } from '../values/view.js';

const namesOf = Object.keys;
const NO_KEYS: PropertyKey[] = [];

/** Reads a key of the received side. Only `readOwn` makes a closed comparison, which allows no other keys. */
type Read = (received: never, key: PropertyKey) => unknown;

/** Compares the own keys of `expected`. By default `received` is a bare record. */
export function matchFields(
  received: object,
  expected: object,
  scope: Scope,
  reporter?: Reporter,
  read?: Read,
): boolean {
  const nested: unknown[] = [];
  // All else goes first: it turns a wrong candidate away before the walk descends into it.
  let matched = matchFlatFields(
    received,
    expected,
    scope,
    reporter,
    read ?? (scope.settings.partial ? readProperty : readOwn),
    nested,
  );
  for (let at = 0; at < nested.length && (matched || reporter !== undefined); at += 4) {
    const inner = reporter?.at(nested[at], nested[at + 1], nested[at + 2]);
    if (!(nested[at + 3] as Scope).match(nested[at + 1], nested[at + 2], inner)) matched = false;
  }
  return matched;
}

/** Compares the keys and the primitives. For each other field, it leaves the key, the two values and their scope in `nested`. */
function matchFlatFields(
  received: object,
  expected: object,
  scope: Scope,
  reporter: Reporter | undefined,
  read: Read,
  nested: unknown[],
): boolean {
  const isClosed = read === readOwn;
  const keys: PropertyKey[] = namesOf(expected);
  const receivedKeys: PropertyKey[] = isClosed ? namesOf(received) : NO_KEYS;
  let matched = true;
  let found = 0;
  // Listing an object's symbols costs more than comparing a few of its fields, so it waits until those have matched.
  for (
    let at = 0, names = keys.length;
    at < keys.length || (at === names && addSymbols(expected, keys).length > at);
    at++
  ) {
    const key = keys[at];
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const wanted = (expected as Fields)[key];
    const value = receivedKeys[at] === key ? (received as Fields)[key] : read(received as never, key);
    if (value !== MISSING) found++;
    else if (mayBeMissing(wanted, inner, !isClosed)) continue;
    if (isObject(wanted))
      nested.push(
        key,
        value,
        wanted,
        value === MISSING ? scopeAtMissingKey(key, received, expected, scope, read) : inner,
      );
    else if (value === wanted && wanted !== 0 && inner.trustsIdentity && reporter === undefined) scope.run.steps++;
    else if (!inner.match(value, wanted, reporter?.at(key, value, wanted))) {
      if (reporter === undefined) return false;
      matched = false;
    }
  }
  if (!isClosed || addSymbols(received, receivedKeys).length === found) return matched;
  return hasNoOtherKeys(received, receivedKeys, expected, scope, reporter) && matched;
}

/** Whether the other side may lack a key that holds this value. Under `partial`, a listed `undefined` must be there. */
function mayBeMissing(value: unknown, scope: Scope, isOpen: boolean): boolean {
  if (isAsymmetric(value)) return false;
  const counts = isOpen && !scope.settings.undefinedMayBeMissing ? isAbsentByOption : isAbsent;
  return counts(scope.convertExpected(value), scope);
}

/** Tells a pattern at a missing key that the received object has the key in lower case, as Node's headers do. */
function scopeAtMissingKey(key: unknown, received: object, expected: object, scope: Scope, read: Read): Scope {
  const lowerCaseKey = typeof key === 'string' ? key.toLowerCase() : undefined;
  if (lowerCaseKey === undefined || readOwn(expected, lowerCaseKey) !== MISSING) return scope.key(key);
  const isThere = !isAbsent(read(received as never, lowerCaseKey), scope.key(lowerCaseKey));
  return isThere ? scope.key(key).with({ settings: { lowerCaseKey } }) : scope.key(key);
}

function hasNoOtherKeys(
  received: object,
  keys: PropertyKey[],
  expected: object,
  scope: Scope,
  reporter?: Reporter,
): boolean {
  let matched = true;
  for (const key of keys) {
    if (scope.key(key).ignored || readOwn(expected, key) !== MISSING) continue;
    const value = (received as Fields)[key];
    if (mayBeMissing(value, scope.key(key), false)) continue;
    if (reporter === undefined) return false;
    matched = reporter.failUnexpectedKey(key, value);
  }
  return matched;
}

/** Whether a value has these fields, as `partial` reads them, among others. */
export function hasFields(received: View, fields: object, scope: Scope, reporter?: Reporter): boolean {
  if (scope.selection !== undefined) return matchSelection(received, scope.run.views.of(fields), scope, reporter);
  return matchFields(received, fields, scope.inside(received), reporter, readKey);
}

/** Compares the fields of two views that have some. Under `partial` or `only`, the received view need not. */
export function matchKeysOf(
  received: RecordView | ListView,
  expected: RecordView | ListView,
  scope: Scope,
  reporter?: Reporter,
): boolean {
  if (scope.selection !== undefined) return matchSelection(received, expected, scope, reporter);
  const fields = expected.fields?.() as object;
  if (scope.settings.partial) return matchFields(received, fields, scope.inside(received), reporter, readKey);
  return matchFields(received.fields?.() as object, fields, scope, reporter);
}

/** On the way to the paths of `only`: both sides are read as `partial` reads them, and must have the same keys. */
export function matchSelection(received: View, expected: View, outer: Scope, reporter?: Reporter): boolean {
  const scope = outer.inside(received);
  let matched = true;
  for (const key of selectedKeys(scope, [expected, received])) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = readKey(received, key);
    const wanted = readKey(expected, key);
    if (value === MISSING && (wanted === MISSING || mayBeMissing(wanted, inner, true))) continue;
    if (wanted === MISSING && mayBeMissing(value, inner, true)) continue;
    const here = value === MISSING ? scopeAtMissingKey(key, received, expected.value as object, scope, readKey) : inner;
    if (wanted !== MISSING && here.match(value, wanted, reporter?.at(key, value, wanted))) continue;
    if (reporter === undefined) return false;
    matched = wanted === MISSING && reporter.failUnexpectedKey(key, value);
  }
  return matched;
}
