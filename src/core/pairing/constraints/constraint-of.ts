// The constraint for an expected value. It follows the walk, and may always accept more than the walk does.
import { absenceConstraint, isAbsent, isAbsentByOption } from '../../comparison/absence.js';
import { isSelectedByKey, scopeInside, scopeOfField, selectedKeys } from '../../comparison/child-scope.js';
import { comparedKeys, skippedSymbol } from '../../comparison/children.js';
import {
  allConstraints,
  anyConstraint,
  type Constraint,
  keyConstraint,
  type LazyConstraint,
  type Reader,
  through,
} from '../../comparison/constraint.js';
import { convert, convertContainer } from '../../comparison/conversion.js';
import { isAsymmetric, RULE, ruleOf } from '../../comparison/rule.js';
import type { Scope } from '../../comparison/scope.js';
import { leafRuleOf } from '../../leaves/leaf-rule-of.js';
import { instantConstraint } from '../../leaves/time.js';
import { AS_KEY } from '../../options/patch.js';
import { isObject, type List, ownKeys } from '../../values/guards.js';
import { MISSING, readKey, readOwn } from '../../values/keys.js';
import { type MapView, privateFieldsOf, publicFieldsOf, type View } from '../../values/view.js';
import { foreignConstraint } from './foreign.js';
import * as read from './readers.js';

export type Pairing = (Constraint & { type: 'items' })['pairing'];

export function constraintOf(expected: unknown, scope: Scope): Constraint | undefined {
  if (scope.ignored || !scope.isIndexed) return undefined;
  if (isAsymmetric(expected) && !scope.settings.literal) {
    const rule = expected[RULE];
    if (rule === undefined) return foreignConstraint(expected, scope.run.runner);
    // A pattern leaves the rules of a tester's `equals` behind, which its constraint does not know.
    return scope.settings.testerEquals ? undefined : rule.constraint?.(scope);
  }
  if (scope.conversion === undefined) return constraintOfView(scope.viewOfExpected(expected), scope);
  return through(convert, scope.conversion, () => constraintOfView(scope.viewOfExpected(expected), scope));
}

/** For a pattern that looks into `scope.container(received)`. */
export function containerConstraint(scope: Scope, inner: LazyConstraint): Constraint | undefined {
  if (!scope.isIndexed) return undefined;
  return scope.conversion ? through(convertContainer, scope.conversion, inner) : inner();
}

/** For a value of which `reader` gives the items. `scope` is that of the items. */
export function itemsConstraint(items: List, pairing: Pairing, scope: Scope, reader = read.anyItems): Constraint {
  const at = (position: number): Constraint | undefined => constraintOf(items[position], scope);
  return through(reader, undefined, () => ({ type: 'items', pairing, length: items.length, at }));
}

function constraintOfView(expected: View, scope: Scope): Constraint | undefined {
  if (!isAbsentByOption(expected.value, scope)) return constraintOfPresent(expected, scope);
  return anyConstraint([() => absenceConstraint(scope), () => constraintOfPresent(expected, scope)]);
}

function constraintOfPresent(expected: View, outer: Scope): Constraint | undefined {
  const isSelected = isSelectedByKey(expected, outer);
  if (expected.kind === 'leaf' && !isSelected) return leafRuleOf(expected, outer).constraint?.();
  const scope = scopeInside(expected, outer);
  if (scope === undefined) return undefined;
  const byTime = isSelected && expected.isWhole ? undefined : instantConstraint(expected, outer);
  const byParts = (): Constraint | undefined =>
    isSelected || expected.kind === 'leaf' ? selectionConstraint(expected, scope) : constraintOfParts(expected, scope);
  return byTime === undefined ? byParts() : anyConstraint([() => byTime, byParts]);
}

function constraintOfParts(expected: Exclude<View, { kind: 'leaf' }>, scope: Scope): Constraint | undefined {
  switch (expected.kind) {
    case 'opaque':
      return keyConstraint(read.itself, expected.value);
    case 'binary': {
      const items = scope.item();
      if (expected.isTypedArray && (items.isLoose || items.conversion || items.ignored || !items.isIndexed))
        return itemsConstraint(expected.items(), 'inOrder', items, read.ownItems);
      return through(read.hashOfContents, undefined, () =>
        keyConstraint(read.itself, read.hashOfContents(expected.value, undefined, scope.run)),
      );
    }
    case 'list': {
      const pairing = expected.isArray && scope.unordered ? 'oneToOne' : 'inOrder';
      const byItems = itemsConstraint(expected.items(), pairing, scope.item(), read.ownItems);
      if (expected.isArray || expected.fields === undefined) return byItems;
      return allConstraints([() => byItems, () => recordConstraint(expected, scope)]);
    }
    case 'set':
      return itemsConstraint(expected.items(), 'oneToOne', scope.item(), read.ownItems);
    case 'map':
      return mapConstraint(expected, scope.forKeysOf(expected));
    case 'record':
      // The own keys of a cryptographic key are caches, and may differ between two that match.
      return expected.secret === undefined ? recordConstraint(expected, scope) : undefined;
  }
}

function recordConstraint(expected: View, scope: Scope): Constraint {
  if (scope.selection !== undefined) return selectionConstraint(expected, scope);
  const byKeys = scope.settings.partial
    ? openFieldsConstraint(publicFieldsOf(expected) as object, scope)
    : closedFieldsConstraint(expected, scope);
  const fields = privateFieldsOf(expected);
  if (fields === undefined) return byKeys;
  const at = (key: unknown): Constraint | undefined => {
    const value = fields[key as PropertyKey];
    return constraintOf(value, scopeOfField(fields, key, value, scope));
  };
  return allConstraints([() => ({ type: 'fields', read: read.privateField, keys: ownKeys(fields), at }), () => byKeys]);
}

/** Whether a key with this expected value has to be there. */
function isRequired(expected: unknown, scope: Scope): boolean {
  if (scope.ignored || !scope.isIndexed || expected === MISSING) return false;
  if (isAsymmetric(expected) && !scope.settings.literal) return !ruleOf(expected)?.seesMissing;
  return !isAbsent(scope.convertExpected(expected), scope);
}

/** Says what is under each key and, for rows whose keys are their data, that the key is there. */
function keyedConstraint(
  keys: readonly unknown[],
  valueAt: (key: unknown) => unknown,
  scope: Scope,
  readValue: Reader,
  namesConstraint: (required: () => unknown[]) => Constraint,
): Constraint {
  const at = (key: unknown): Constraint | undefined => {
    // An object as a Map's key is matched by its contents, so it cannot be looked up.
    const value = isObject(key) || scope.key(key).ignored ? MISSING : valueAt(key);
    return value === MISSING ? undefined : constraintOf(value, scope.key(key));
  };
  const required = (): unknown[] =>
    keys.filter((key) => !scope.key(key).ignored && isRequired(valueAt(key), scope.key(key)));
  return allConstraints([() => ({ type: 'fields', read: readValue, keys, at }), () => namesConstraint(required)]);
}

function someNames(readNames: Reader<undefined, List>, scope: Scope): (required: () => unknown[]) => Constraint {
  return (required) =>
    through(readNames, undefined, () => {
      const names = required();
      const at = (position: number): Constraint | undefined => constraintOf(names[position], scope.with(AS_KEY));
      return { type: 'items', pairing: 'some', length: names.length, at };
    });
}

/** In Headers, a path may name a key that is spelt otherwise, which the constraint for that key knows nothing of. */
const fieldReader = (scope: Scope): Reader => (scope.isUniform ? read.anyField : read.anyFieldButHeaders);

/** For a value that has these fields, as `partial` reads them, among others. */
export function openFieldsConstraint(fields: object, scope: Scope): Constraint {
  const valueAt = (key: unknown): unknown => readOwn(fields, key as PropertyKey);
  return keyedConstraint(
    comparedKeys(fields, scope),
    valueAt,
    scope,
    fieldReader(scope),
    someNames(read.readableNames, scope),
  );
}

export function selectionConstraint(expected: View, scope: Scope): Constraint {
  const keys = [...selectedKeys(scope, [expected])].filter((key) => key !== skippedSymbol(scope));
  return keyedConstraint(
    keys,
    (key) => readKey(expected, key),
    scope,
    fieldReader(scope),
    someNames(read.readableNames, scope),
  );
}

function closedFieldsConstraint(expected: View, scope: Scope): Constraint {
  const fields = publicFieldsOf(expected) as object;
  const keys = comparedKeys(fields, scope);
  const valueAt = (key: unknown): unknown => readOwn(fields, key as PropertyKey);
  // A pattern may take a key that is missing or holds nothing, so its key says nothing of the set of keys.
  const hasPattern = (key: PropertyKey): boolean => !scope.key(key).ignored && isAsymmetric(valueAt(key));
  const allNames = (): Constraint => {
    const filter = read.namesFilter(scope, keys.filter(hasPattern));
    return through(read.hashOfNames, filter, () =>
      keyConstraint(read.itself, read.hashOfNames(expected.value, filter, scope.run)),
    );
  };
  // The step that reads the record itself puts off that work until some column wants it.
  return keyedConstraint(keys, valueAt, scope, read.ownField, (required) =>
    allConstraints([() => through(read.itself, undefined, allNames), () => someNames(read.ownNames, scope)(required)]),
  );
}

function mapConstraint(expected: MapView, scope: Scope): Constraint {
  const entries = expected.entries();
  return keyedConstraint(
    [...entries.keys()],
    (key) => entries.get(key),
    scope,
    read.entry,
    someNames(read.entryKeys, scope),
  );
}
