// Compares objects by their keys.
import { isAbsent, isAbsentByOption } from '../comparison/absence.js';
import { isSealed, scopeOfField, selectedKeys } from '../comparison/child-scope.js';
import { skippedSymbol } from '../comparison/children.js';
import type { Reporter } from '../comparison/reporter.js';
import { isAsymmetric } from '../comparison/rule.js';
import type { Scope } from '../comparison/scope.js';
import { addSymbols, type Fields, isObject, ownKeys } from '../values/guards.js';
import { MISSING, readKey, readOwn, readProperty } from '../values/keys.js';
import { privateFieldsOf, publicFieldsOf, type View } from '../values/view.js';
import { type NestedFields, putShallowFirst } from './shallow-first.js';

const namesOf = Object.keys;
const NO_KEYS: PropertyKey[] = [];

/** Reads a key of the received side. With `readOwn` the comparison is closed, which means that it allows no other keys. */
type KeyReader = (received: never, key: PropertyKey) => unknown;

/** Compares the own keys of `expected`. Without `read`, `received` must be a bare record. */
export function matchFields(
  received: object,
  expected: object,
  scope: Scope,
  reporter?: Reporter,
  read?: KeyReader,
): boolean {
  const nested: NestedFields = [];
  // The keys and the primitives go first, since they turn a wrong candidate away before the walk descends into it.
  let matched = matchFlatFields(
    received,
    expected,
    scope,
    reporter,
    read ?? (scope.settings.partial ? readProperty : readOwn),
    nested,
  );
  if (matched && nested.length > 4 && reporter === undefined) putShallowFirst(nested, scope);
  for (let at = 0; at < nested.length && (matched || reporter !== undefined); at += 4) {
    const inner = reporter?.at(nested[at], nested[at + 1], nested[at + 2]);
    if (!(nested[at + 3] as Scope).match(nested[at + 1], nested[at + 2], inner)) matched = false;
  }
  return matched;
}

/** Compares the keys and the primitives, and adds the other fields to `nested`. */
function matchFlatFields(
  received: object,
  expected: object,
  scope: Scope,
  reporter: Reporter | undefined,
  read: KeyReader,
  nested: NestedFields,
): boolean {
  const isClosed = read === readOwn;
  const keys: PropertyKey[] = namesOf(expected);
  const receivedKeys: PropertyKey[] = isClosed ? namesOf(received) : NO_KEYS;
  let matched = true;
  let found = 0;
  // Listing an object's symbols costs more than comparing a few of its fields, so it waits until those have matched.
  for (
    let at = 0, names = keys.length;
    at < keys.length || (at === names && addSymbols(expected, keys, skippedSymbol(scope)).length > at);
    at++
  ) {
    const key = keys[at];
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const expectedValue = (expected as Fields)[key];
    const value = receivedKeys[at] === key ? (received as Fields)[key] : read(received as never, key);
    if (value !== MISSING) found++;
    else if (mayBeMissing(expectedValue, inner, !isClosed)) continue;
    if (isObject(expectedValue)) {
      const fieldScope =
        value === MISSING
          ? scopeAtMissingKey(key, received, expected, scope, read)
          : scopeOfField(expected, key, expectedValue, scope);
      nested.push(key, value, expectedValue, fieldScope);
    } else if (value === expectedValue && value !== 0 && inner.trustsIdentity && reporter === undefined) {
      scope.run.steps++;
    } else if (!inner.match(value, expectedValue, reporter?.at(key, value, expectedValue))) {
      if (reporter === undefined) return false;
      matched = false;
    }
  }
  if (!isClosed || addSymbols(received, receivedKeys, skippedSymbol(scope)).length === found) return matched;
  return hasNoOtherKeys(received, receivedKeys, expected, scope, reporter) && matched;
}

/** Whether the other side may lack a key that holds this value. Under `partial`, a listed `undefined` must be there. */
function mayBeMissing(value: unknown, scope: Scope, isOpen: boolean): boolean {
  if (isAsymmetric(value)) return false;
  const countsAsAbsent = isOpen && !scope.settings.undefinedMayBeMissing ? isAbsentByOption : isAbsent;
  return countsAsAbsent(scope.convertExpected(value), scope);
}

/** Lets a pattern at a missing key know that the received object has the key in lower case, as Node's headers do. */
function scopeAtMissingKey(key: unknown, received: object, expected: object, scope: Scope, read: KeyReader): Scope {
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

/** Whether a value has these fields among others, as `partial` reads them. */
export function hasFields(received: View, fields: object, scope: Scope, reporter?: Reporter): boolean {
  if (scope.selection !== undefined) return matchSelection(received, scope.run.views.of(fields), scope, reporter);
  return matchFields(received, fields, scope.forKeysOf(received), reporter, readKey);
}

/** Compares the fields of two views. Under `partial` or `only`, the received view may be of any kind that has keys. */
export function matchKeysOf(received: View, expected: View, scope: Scope, reporter?: Reporter): boolean {
  if (scope.selection !== undefined) return matchSelection(received, expected, scope, reporter);
  const fields = publicFieldsOf(expected) as object;
  const matched = scope.settings.partial
    ? matchFields(received, fields, scope.forKeysOf(received), reporter, readKey)
    : matchFields(publicFieldsOf(received) as object, fields, scope, reporter);
  return (matched || reporter !== undefined) && matchPrivateFields(received, expected, scope, reporter) && matched;
}

/** Compares the private state that both instances show. A plain object shows none, and a clock is not shown. */
function matchPrivateFields(received: View, expected: View, scope: Scope, reporter: Reporter | undefined): boolean {
  if (!('privateFields' in received && 'privateFields' in expected)) return true;
  const [receivedFields = {}, expectedFields = {}] = [privateFieldsOf(received), privateFieldsOf(expected)];
  // The keys that `only` names were compared with the public ones.
  const keys = ownKeys(expectedFields).filter((key) => key in receivedFields && !scope.selection?.keys.includes(key));
  const nested: NestedFields = keys.flatMap((key) => {
    const expectedValue = expectedFields[key];
    return [key, receivedFields[key], expectedValue, scopeOfField(expectedFields, key, expectedValue, scope)];
  });
  if (reporter === undefined) putShallowFirst(nested, scope);
  let matched = true;
  for (let at = 0; at < nested.length && (matched || reporter !== undefined); at += 4) {
    const inner = reporter?.at(nested[at], nested[at + 1], nested[at + 2]);
    if (!(nested[at + 3] as Scope).match(nested[at + 1], nested[at + 2], inner)) matched = false;
  }
  return matched;
}

/** On the way to the paths of `only`, both sides are read as `partial` reads them, and must have the same keys. */
export function matchSelection(received: View, expected: View, outer: Scope, reporter?: Reporter): boolean {
  const scope = outer.forKeysOf(received);
  const holder = expected.value as object;
  let matched = true;
  for (const key of selectedKeys(scope, [expected, received])) {
    const inner = scope.key(key);
    if (inner.ignored || key === skippedSymbol(scope)) continue;
    const value = readKey(received, key);
    const expectedValue = readKey(expected, key);
    if (value === MISSING && (expectedValue === MISSING || mayBeMissing(expectedValue, inner, true))) continue;
    if (expectedValue === MISSING && mayBeMissing(value, inner, true)) continue;
    const fieldScope =
      value === MISSING
        ? scopeAtMissingKey(key, received, holder, scope, readKey)
        : scopeOfField(holder, key, expectedValue, scope);
    if (expectedValue !== MISSING && fieldScope.match(value, expectedValue, reporter?.at(key, value, expectedValue)))
      continue;
    if (reporter === undefined) return false;
    matched = expectedValue === MISSING && reporter.failUnexpectedKey(key, value);
  }
  // A wildcard does not stand for the getters of an instance that is compared whole.
  if (expected.isWhole && !isSealed(expected)) return matched;
  return matchPrivateFields(received, expected, scope, reporter) && matched;
}
