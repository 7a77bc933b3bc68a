// Which fields of an object go into the copy. They are those that a comparison reads, and for a few kinds of
// instance also what else the comparison goes by.
import {
  classOf,
  type DecimalView,
  type Fields,
  isDecimal,
  isIterable,
  JSON_KEY,
  type ListView,
  MISSING,
  OBJECT,
  ownKeys,
  pick,
  privateFieldsOf,
  privateMembersOf,
  type RecordView,
  readKey,
  readOwn,
  type Scope,
  scopeOfField,
  selectedKeys,
  TEXT_KEY,
  textOf,
  type View,
} from '../core/index.js';
import { userClassName } from './class-names.js';
import { CLASS_KEY } from './leaves.js';

const { create, getOwnPropertyDescriptors, getPrototypeOf, entries } = Object;

export type Key = string | symbol;

export function fieldsOf(view: RecordView | ListView, scope: Scope): object {
  if (scope.selection !== undefined) return selectedFields(view, scope);
  const fields = view.fields?.() as object;
  const isKnownByPrototype = view.isOnlyForYield && view.family === getPrototypeOf(view.value);
  return isKnownByPrototype ? Object.assign(tagsOf(view.value as object), fields) : fields;
}

/** Whether the options leave a field out. A path goes straight into the result of `toJSON`, and never names it. */
export function isLeftOut(fields: object, key: Key, scope: Scope): boolean {
  return (key === JSON_KEY ? scopeOfField(fields, key, (fields as Fields)[key], scope) : scope.key(key)).ignored;
}

/** The keys that `only` leads to, read as `partial` reads them. */
export function selectedFields(view: View, scope: Scope): Fields {
  // `scopeOfField` must still be able to tell an instance from a plain object.
  const fields: Fields = classOf(view.value as object).builtIn === OBJECT ? create(null) : pick({}, []);
  for (const key of selectedKeys(scope, [view]) as Iterable<Key>) {
    const value = scope.key(key).ignored ? MISSING : readKey(view, key);
    if (value !== MISSING) fields[key] = value;
  }
  const privateFields = (view.isWhole ? undefined : privateFieldsOf(view)) ?? {};
  for (const key of ownKeys(privateFields) as Key[]) {
    if (!isLeftOut(privateFields, key, scope)) fields[key] = privateFields[key];
  }
  return fields;
}

/**
 * An object that is iterable only for `yield*` matches only one with the same prototype. The copy shows which prototype
 * that is: by the strings that it inherits, such as `_tag: 'Some'`, and by the name of its class.
 */
function tagsOf(value: object): Fields {
  const tags = pick(value, []);
  for (let owner = getPrototypeOf(value); owner !== null; owner = getPrototypeOf(owner)) {
    for (const [key, { value: tag }] of entries(getOwnPropertyDescriptors(owner))) {
      if (typeof tag === 'string') tags[key] ??= tag;
    }
  }
  const className = userClassName(value);
  if (className !== undefined) tags[CLASS_KEY] = className;
  return tags;
}

/** Whether this is a row whose items only repeat its keys as pairs, as a row of Apache Arrow does. */
export function isRowOfPairs(view: RecordView): boolean {
  return view.family === OBJECT && !view.isWhole && isIterable(view.value);
}

/** What a decimal or a sealed instance holds that its text does not show, such as a currency. Most hold nothing. */
export function fieldsBesideText(view: View): Fields | undefined {
  const found = isDecimal(view) ? labelsBesideText(view) : privateFieldsBesideText(view);
  if (found.length === 0) return undefined;
  const fields = pick({}, []);
  for (const [key, value] of found) fields[key] = value;
  return fields;
}

/** A decimal's own numbers are left out, since they are its digits. */
function labelsBesideText({ value, labels, text }: DecimalView): [PropertyKey, unknown][] {
  return [...labels].filter(([key, label]) => {
    if (typeof label === 'string') return label !== text;
    return readOwn(value as object, key) === MISSING && String(label) !== String(Number(text));
  });
}

function privateFieldsBesideText(view: View): [PropertyKey, unknown][] {
  const fields = privateFieldsOf(view);
  if (fields === undefined) return [];
  const { getters, gettersBeyondJson, isJsonPrivate } = privateMembersOf(view.value as object);
  const hiddenGetters = isJsonPrivate ? gettersBeyondJson : getters;
  return ownKeys(fields)
    .filter((key) => (key === TEXT_KEY || hiddenGetters.includes(key)) && fields[key] !== textOf(view))
    .map((key) => [key, fields[key]]);
}
