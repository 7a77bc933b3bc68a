const { getOwnPropertySymbols, keys, prototype: objectPrototype } = Object;
const isEnumerable = objectPrototype.propertyIsEnumerable;
const { iterator } = Symbol;

export type Fields = Record<PropertyKey, unknown>;
export type List = ArrayLike<unknown>;
export type AnyMap = ReadonlyMap<unknown, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether it is a Proxy that answers every key with a function, as those of jest-mock-extended do. */
export function isAutoMock(value: object): boolean {
  try {
    if (typeof (value as Fields)['@@expect-unordered/probe'] !== 'function') return false;
    // Such a mock keeps each function that it makes.
    Reflect.deleteProperty(value, '@@expect-unordered/probe');
    return true;
  } catch {
    // A Proxy that refuses the keys that it lacks.
    return false;
  }
}

/** An auto-mock seems to have every method, and is not even asked. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return isObject(value) && !isAutoMock(value) && typeof (value as Fields)[name] === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> & object {
  return isObject(value) && !isAutoMock(value) && typeof (value as Fields)[iterator] === 'function';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

/** Own enumerable keys, symbols included. */
export function ownKeys(value: object): PropertyKey[] {
  return addSymbols(value, keys(value));
}

/** Adds the own enumerable symbols to a list of keys. */
export function addSymbols(value: object, found: PropertyKey[], skipped?: symbol): PropertyKey[] {
  const symbols = getOwnPropertySymbols(value);
  for (let at = 0; at < symbols.length; at++) {
    if (symbols[at] !== skipped && isEnumerable.call(value, symbols[at])) found.push(symbols[at]);
  }
  return found;
}
