// The hint for an expected value. It follows the walk in compare/, and may always say less than that does.
import { convert, convertContainer } from '../conversion.js';
import { isSelectedByKey, scopeInside, selectedKeys } from '../inside.js';
import { leafRuleOf } from '../leaves/leaf-rule-of.js';
import { instantHint } from '../leaves/time.js';
import { AS_KEY } from '../options/patch.js';
import { isAsymmetric, RULE, ruleOf } from '../rule.js';
import type { Scope } from '../scope.js';
import { isObject, type List, ownKeys } from '../values/guards.js';
import { MISSING, readKey, readOwn } from '../values/keys.js';
import type { MapView, View } from '../values/view.js';
import { foreignHint } from './foreign.js';
import { allHints, anyHint, type Hint, keyHint, type LazyHint, type Reader, through } from './hint.js';
import * as read from './readers.js';

export type Pairing = (Hint & { type: 'items' })['pairing'];

export function hintOf(expected: unknown, scope: Scope): Hint | undefined {
  if (scope.ignored || !scope.isIndexed) return undefined;
  if (isAsymmetric(expected) && !scope.settings.literal) {
    const rule = expected[RULE];
    return rule === undefined ? foreignHint(expected, scope.run.runner) : rule.hint?.(scope);
  }
  if (scope.conversion === undefined) return hintOfView(scope.viewOfExpected(expected), scope);
  return through(convert, scope.conversion, () => hintOfView(scope.viewOfExpected(expected), scope));
}

/** For a pattern that looks into `scope.container(received)`. */
export function containerHint(scope: Scope, inner: LazyHint): Hint | undefined {
  if (!scope.isIndexed) return undefined;
  return scope.conversion ? through(convertContainer, scope.conversion, inner) : inner();
}

/** For a value of which `reader` gives the items. `scope` is that of the items. */
export function itemsHint(items: List, pairing: Pairing, scope: Scope, reader = read.anyItems): Hint {
  const at = (position: number): Hint | undefined => hintOf(items[position], scope);
  return through(reader, undefined, () => ({ type: 'items', pairing, length: items.length, at }));
}

function hintOfView(expected: View, outer: Scope): Hint | undefined {
  const isSelected = isSelectedByKey(expected, outer);
  if (expected.kind === 'leaf' && !isSelected) return leafRuleOf(expected, outer).hint?.();
  const scope = scopeInside(expected, outer);
  if (scope === undefined) return undefined;
  const byTime = isSelected && expected.isWhole ? undefined : instantHint(expected, outer);
  const byParts = (): Hint | undefined =>
    isSelected || expected.kind === 'leaf' ? selectionHint(expected, scope) : hintOfParts(expected, scope);
  return byTime === undefined ? byParts() : anyHint([() => byTime, byParts]);
}

function hintOfParts(expected: Exclude<View, { kind: 'leaf' }>, scope: Scope): Hint | undefined {
  switch (expected.kind) {
    case 'opaque':
      return keyHint(read.itself, expected.value);
    case 'binary': {
      const items = scope.item();
      if (expected.isTypedArray && (items.isLoose || items.conversion || items.ignored || !items.isIndexed))
        return itemsHint(expected.items(), 'inOrder', items, read.ownItems);
      return through(read.hashOfContents, undefined, () =>
        keyHint(read.itself, read.hashOfContents(expected.value, undefined, scope.run)),
      );
    }
    case 'list': {
      const pairing = expected.isArray && scope.unordered ? 'oneToOne' : 'inOrder';
      return itemsHint(expected.items(), pairing, scope.item(), read.ownItems);
    }
    case 'set':
      return itemsHint(expected.items(), 'oneToOne', scope.item(), read.ownItems);
    case 'map':
      return mapHint(expected, scope.inside(expected));
    case 'record':
      if (scope.selection !== undefined) return selectionHint(expected, scope);
      return scope.settings.partial ? openFieldsHint(expected.fields(), scope) : closedFieldsHint(expected, scope);
  }
}

/** Whether a key with this expected value has to be there. */
function isRequired(expected: unknown, scope: Scope): boolean {
  if (scope.ignored || !scope.isIndexed || expected === MISSING) return false;
  if (isAsymmetric(expected) && !scope.settings.literal) return !ruleOf(expected)?.seesMissing;
  return scope.convertExpected(expected) != null;
}

/** Says what is under each key and, for rows whose keys are their data, that the key is there. */
function keyedHint(
  keys: readonly unknown[],
  valueAt: (key: unknown) => unknown,
  scope: Scope,
  readValue: Reader,
  namesHint: (required: () => unknown[]) => Hint,
): Hint {
  const at = (key: unknown): Hint | undefined => {
    // An object as a Map's key is matched by its contents, so it cannot be looked up.
    const value = isObject(key) || scope.key(key).ignored ? MISSING : valueAt(key);
    return value === MISSING ? undefined : hintOf(value, scope.key(key));
  };
  const required = (): unknown[] =>
    keys.filter((key) => !scope.key(key).ignored && isRequired(valueAt(key), scope.key(key)));
  return allHints([() => ({ type: 'fields', read: readValue, keys, at }), () => namesHint(required)]);
}

function someNames(readNames: Reader<undefined, List>, scope: Scope): (required: () => unknown[]) => Hint {
  return (required) =>
    through(readNames, undefined, () => {
      const names = required();
      const at = (position: number): Hint | undefined => hintOf(names[position], scope.with(AS_KEY));
      return { type: 'items', pairing: 'some', length: names.length, at };
    });
}

/** In Headers, a path may name a key that is spelt otherwise, which the hint for that key knows nothing of. */
const fieldReader = (scope: Scope): Reader => (scope.isUniform ? read.anyField : read.anyFieldButHeaders);

/** For a value that has these fields, as `partial` reads them, among others. */
export function openFieldsHint(fields: object, scope: Scope): Hint {
  const valueAt = (key: unknown): unknown => readOwn(fields, key as PropertyKey);
  return keyedHint(ownKeys(fields), valueAt, scope, fieldReader(scope), someNames(read.readableNames, scope));
}

export function selectionHint(expected: View, scope: Scope): Hint {
  const keys = [...selectedKeys(scope, [expected])];
  return keyedHint(
    keys,
    (key) => readKey(expected, key),
    scope,
    fieldReader(scope),
    someNames(read.readableNames, scope),
  );
}

function closedFieldsHint(expected: View & { kind: 'record' }, scope: Scope): Hint {
  const fields = expected.fields();
  const keys = ownKeys(fields);
  const valueAt = (key: unknown): unknown => readOwn(fields, key as PropertyKey);
  // A pattern may take a key that is missing or holds nothing, so its key says nothing of the set of keys.
  const hasPattern = (key: PropertyKey): boolean => !scope.key(key).ignored && isAsymmetric(valueAt(key));
  const allNames = (): Hint => {
    const filter = read.namesFilter(scope, keys.filter(hasPattern));
    return through(read.hashOfNames, filter, () =>
      keyHint(read.itself, read.hashOfNames(expected.value, filter, scope.run)),
    );
  };
  // The step that reads the record itself puts off that work until some column wants it.
  return keyedHint(keys, valueAt, scope, read.ownField, (required) =>
    allHints([() => through(read.itself, undefined, allNames), () => someNames(read.ownNames, scope)(required)]),
  );
}

function mapHint(expected: MapView, scope: Scope): Hint {
  const entries = expected.entries();
  return keyedHint([...entries.keys()], (key) => entries.get(key), scope, read.entry, someNames(read.entryKeys, scope));
}
