const { getOwnPropertySymbols, keys, prototype: objectPrototype } = Object;
const isEnumerable = objectPrototype.propertyIsEnumerable;
const { iterator } = Symbol;

export type Fields = Record<PropertyKey, unknown>;
export type List = ArrayLike<unknown>;
export type AnyMap = ReadonlyMap<unknown, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return isObject(value) && typeof (value as Fields)[name] === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> & object {
  return isObject(value) && typeof (value as Fields)[iterator] === 'function';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

/** Own enumerable keys, symbols included. */
export function ownKeys(value: object): PropertyKey[] {
  const found: PropertyKey[] = keys(value);
  const symbols = getOwnPropertySymbols(value);
  for (let at = 0; at < symbols.length; at++) {
    if (isEnumerable.call(value, symbols[at])) found.push(symbols[at]);
  }
  return found;
}
