import { classOf, isObjectPrototype } from './classes.js';
import { toJson } from './json.js';
import { type Fields, isPromise, type Kind, kindOf, ownKeys } from './kind.js';

const { create, getPrototypeOf, hasOwn, prototype: objectPrototype } = Object;
const isEnumerable = objectPrototype.propertyIsEnumerable;

/** Stands for the value of a key that is not there. */
export const MISSING: unique symbol = Symbol.for('expect-unordered.missing');

export type AnyMap = ReadonlyMap<unknown, unknown>;

export function readOwn(value: object, key: PropertyKey): unknown {
  return isEnumerable.call(value, key) ? (value as Fields)[key] : MISSING;
}

/** Whether the keys of an expected object may be looked up in this value, as `partial` does. */
export function hasReadableKeys(value: unknown, kind: Kind): value is object {
  if (kind === 'identity') return !isPromise(value);
  return kind !== 'primitive' && kind !== 'boxed' && kind !== 'array' && kind !== 'set' && kind !== 'date';
}

function comesFromObjectPrototype(value: object, key: PropertyKey): boolean {
  let holder: object | null = value;
  while (holder !== null && !hasOwn(holder, key)) holder = getPrototypeOf(holder);
  return holder !== null && isObjectPrototype(holder);
}

/** Reads a key as `partial` does: a keyed collection by its entries, anything else as `value[key]`. */
export function readKey(value: object, key: unknown, kind: Kind = kindOf(value)): unknown {
  if (kind === 'map' || kind === 'params') {
    const isHeaderName = kind === 'params' && typeof key === 'string' && paramsType(value) === 'Headers';
    const name = isHeaderName ? key.toLowerCase() : key;
    const map = asMap(value, kind);
    return map.has(name) ? map.get(name) : MISSING;
  }
  if (typeof key !== 'string' && typeof key !== 'symbol' && typeof key !== 'number') return MISSING;
  if (key in objectPrototype && comesFromObjectPrototype(value, key)) return MISSING;
  const found = (value as Fields)[key];
  return found !== undefined || key in value ? found : MISSING;
}

/** The keys that a value lists as its own. */
export function keysOf(value: object, kind: Kind): unknown[] {
  if (kind === 'map' || kind === 'params') return [...asMap(value, kind).keys()];
  return ownKeys(kind === 'error' ? fieldsOfError(value) : value);
}

export function paramsType(value: object): string | undefined {
  return classOf(value).builtIns.find((name) => /^(Headers|URLSearchParams|FormData)$/.test(name));
}

/** A Map as it is. Headers, URLSearchParams and FormData by name, with an array for a repeated one. */
export function asMap(value: object, kind: Kind): AnyMap {
  if (kind === 'map') return value as AnyMap;
  const lists = new Map<unknown, unknown[]>();
  for (const [name, item] of value as Iterable<[string, unknown]>) {
    if (!lists.get(name)?.push(item)) lists.set(name, [item]);
  }
  return new Map([...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]));
}

/** These keys of a value, on an object where `__proto__` is a key like any other. */
export function pick(value: object, keys: readonly PropertyKey[]): Fields {
  const fields: Fields = create(null);
  for (const key of keys) fields[key] = (value as Fields)[key];
  return fields;
}

export function fieldsOfError(error: object): Fields {
  const inner = ['cause', 'errors'].filter((key) => (error as Fields)[key] !== undefined);
  return pick(error, ['name', 'message', ...inner, ...ownKeys(error).filter((key) => key !== 'stack')]);
}

/** The properties of an array that are not its items. */
export function extrasOfArray(array: object): Fields {
  const isPosition = (key: PropertyKey): boolean => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);
  return pick(
    array,
    ownKeys(array).filter((key) => !isPosition(key)),
  );
}

/** How many keyless instances, one inside the next, have their getters read. A getter may make new ones for ever. */
export const GETTER_LEVELS = 3;

/** What a keyless instance shows of itself: its toJSON, or else its getters, or else nothing. */
export function faceOf(instance: object): { json: unknown } | { getters: readonly PropertyKey[] } | undefined {
  const json = toJson(instance);
  if (json !== instance) return { json };
  const { getters } = classOf(instance);
  return getters.length > 0 ? { getters } : undefined;
}
