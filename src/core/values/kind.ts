import { classOf } from './classes.js';
import { timeOfJson } from './instant.js';

const { getOwnPropertySymbols, getPrototypeOf, keys, prototype: objectPrototype } = Object;
const isEnumerable = objectPrototype.propertyIsEnumerable;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const { iterator } = Symbol;
const datePrototype = Date.prototype;

/** The rows of the equality table in docs/equality.md. Everything that looks into a value asks for its kind. */
export type Kind =
  | 'primitive'
  | 'identity'
  | 'regexp'
  | 'date'
  | 'boxed'
  | 'binary'
  | 'array'
  | 'set'
  | 'map'
  | 'params'
  | 'node'
  | 'immutable'
  | 'error'
  | 'iterable'
  | 'instant'
  | 'keyless'
  | 'record';

export type Fields = Record<PropertyKey, unknown>;

const BUILT_INS: Partial<Record<Kind, string[]>> = {
  identity: ['Promise', 'WeakMap', 'WeakSet', 'WeakRef', 'Blob'],
  regexp: ['RegExp'],
  date: ['Date'],
  boxed: ['String', 'Number', 'Boolean', 'BigInt', 'Symbol'],
  binary: ['ArrayBuffer', 'SharedArrayBuffer'],
  set: ['Set'],
  map: ['Map'],
  params: ['Headers', 'URLSearchParams', 'FormData'],
  error: ['Error', 'DOMException'],
};
const KIND_OF_BUILT_IN = new Map(
  Object.entries(BUILT_INS).flatMap(([kind, names]) => names.map((name) => [name, kind as Kind] as const)),
);

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> & object {
  return isObject(value) && typeof (value as Fields)[iterator] === 'function';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as Fields).then === 'function';
}

/** Own enumerable keys, symbols included. */
export function ownKeys(value: object): PropertyKey[] {
  return addSymbols(value, keys(value));
}

/** Listing an object's symbols costs more than comparing a few of its fields. */
export function addSymbols(value: object, found: PropertyKey[]): PropertyKey[] {
  const symbols = getOwnPropertySymbols(value);
  for (let at = 0; at < symbols.length; at++) {
    if (isEnumerable.call(value, symbols[at])) found.push(symbols[at]);
  }
  return found;
}

export function kindOf(value: unknown): Kind {
  if (!isObject(value)) return typeof value === 'function' ? 'identity' : 'primitive';
  if (isArray(value)) return 'array';
  const prototype: unknown = getPrototypeOf(value);
  if (prototype === objectPrototype) return isIterable(value) ? 'iterable' : 'record';
  return prototype === datePrototype ? 'date' : kindOfInstance(value as Fields);
}

function kindOfInstance(value: Fields): Kind {
  if (isView(value)) return 'binary';
  const { builtIns, hasMembers } = classOf(value);
  for (const name of builtIns) {
    const kind = KIND_OF_BUILT_IN.get(name);
    if (kind !== undefined) return kind;
  }
  if (!hasMembers) return isIterable(value) ? 'iterable' : 'record';
  if (typeof value.isEqualNode === 'function' && typeof value.nodeType === 'number') return 'node';
  if (isIterable(value)) {
    const isImmutable = value['@@__IMMUTABLE_ITERABLE__@@'] === true || value['@@__IMMUTABLE_RECORD__@@'] === true;
    return isImmutable ? 'immutable' : 'iterable';
  }
  if (timeOfJson(value) !== undefined) return 'instant';
  return ownKeys(value).length === 0 ? 'keyless' : 'record';
}

export function isPlainObject(value: unknown): value is Fields {
  return kindOf(value) === 'record' && classOf(value as object).identity === 'Object';
}

/** Maps, Headers, URLSearchParams, FormData, and objects that are not iterable. */
export function isKeyed(value: unknown): value is object {
  if (!isIterable(value)) return isObject(value);
  const kind = kindOf(value);
  return kind === 'map' || kind === 'params';
}
