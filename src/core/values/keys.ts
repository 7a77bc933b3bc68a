import { isObjectPrototype } from './classes.js';
import { type Fields, ownKeys } from './guards.js';
import { publicFieldsOf, type View } from './view.js';

const { create, getPrototypeOf, hasOwn, prototype: objectPrototype } = Object;
const isEnumerable = objectPrototype.propertyIsEnumerable;

/** Stands for the value of a key that is not there. */
export const MISSING: unique symbol = Symbol.for('expect-unordered.missing');

export function readOwn(value: object, key: PropertyKey): unknown {
  return isEnumerable.call(value, key) ? (value as Fields)[key] : MISSING;
}

function comesFromObjectPrototype(value: object, key: PropertyKey): boolean {
  let holder: object | null = value;
  while (holder !== null && !hasOwn(holder, key)) holder = getPrototypeOf(holder);
  return holder !== null && isObjectPrototype(holder);
}

/** Reads `value[key]`, where what Object.prototype gives does not count. */
export function readProperty(value: object, key: unknown): unknown {
  if (typeof key !== 'string' && typeof key !== 'symbol' && typeof key !== 'number') return MISSING;
  const found = (value as Fields)[key];
  if (found === undefined) return key in value ? found : MISSING;

  return key in objectPrototype && comesFromObjectPrototype(value, key) ? MISSING : found;
}

/** Reads an entry of a view that is a map. */
export function readEntry(view: View, key: unknown): unknown {
  if (view.kind !== 'map') return MISSING;
  const name = view.ignoresKeyCase && typeof key === 'string' ? key.toLowerCase() : key;
  const entries = view.entries();
  return entries.has(name) ? entries.get(name) : MISSING;
}

/** Reads a key as `partial` does: a keyed collection by its entries, another object as `value[key]`. */
export function readKey(view: View, key: unknown): unknown {
  if (view.keys === 'entries') return readEntry(view, key);
  return view.family === 'primitive' ? MISSING : readProperty(view.value as object, key);
}

/** The keys that a value lists as its own. `readKey` may find more. */
export function keysOf(view: View): unknown[] {
  if (view.kind === 'map' && view.keys === 'entries') return [...view.entries().keys()];
  if (view.kind === 'record' && !view.isWhole) return ownKeys(publicFieldsOf(view) as object);
  return view.family === 'primitive' ? [] : ownKeys(view.value as object);
}

/** It has no keys, not even `__proto__`, and yet what inherits from it is no plain object. */
const PICKED = create(null);

/** A new object with these keys of an instance. */
export function pick(value: object, keys: readonly PropertyKey[]): Fields {
  const fields: Fields = create(PICKED);
  for (const key of keys) fields[key] = (value as Fields)[key];
  return fields;
}

/** What a method returns. MISSING if it throws, or if there is none but that of Object.prototype. */
export function resultOf(value: object, name: PropertyKey): unknown {
  try {
    const method = readProperty(value, name);
    return typeof method === 'function' ? method.call(value) : MISSING;
  } catch {
    return MISSING;
  }
}
