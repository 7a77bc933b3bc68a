// The kinds of container that the matchers and the list patterns tell apart.
import { classOf } from './classes.js';
import { type Fields, hasMethod, isIterable, isObject, type List } from './guards.js';
import { readIterable } from './iterators.js';
import { OBJECT, textOf, type View } from './view.js';
import { viewOf } from './view-of.js';

const { from, isArray } = Array;

/** A string is no list, and nor is an object that is iterable only for `yield*`. */
const hasItems = ({ family, isOnlyForYield }: View): boolean => family !== 'String' && !isOnlyForYield;

/** The items of a list. Those of a Map are its entries. */
export function itemsOfView(view: View): List | undefined {
  if (!isIterable(view.value) || !hasItems(view)) return undefined;
  switch (view.kind) {
    case 'list':
    case 'set':
    case 'binary':
      return view.items();
    case 'map':
      return view.family === 'Map' ? from(view.entries()) : readIterable(view.value as Iterable<unknown>);
    case 'leaf':
    case 'record':
    case 'opaque':
      return readIterable(view.value as Iterable<unknown>);
  }
}

export function isList(value: unknown): value is Iterable<unknown> & object {
  return isArray(value) || (isIterable(value) && hasItems(viewOf(value)));
}

export function itemsOf(list: Iterable<unknown>): List {
  return isArray(list) ? list : (itemsOfView(viewOf(list)) as List);
}

export function isIterator(value: unknown): value is IterableIterator<unknown> {
  return isIterable(value) && !isArray(value) && hasMethod(value, 'next') && viewOf(value).kind === 'list';
}

/** Maps, Headers, URLSearchParams, FormData, and objects that are compared by their keys alone. */
export function isKeyed(value: unknown): value is object {
  if (!isIterable(value)) return isObject(value);
  const { keys, family, isOnlyForYield } = viewOf(value);
  return keys === 'entries' || family === OBJECT || isOnlyForYield === true;
}

export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value) || classOf(value).identity !== OBJECT) return false;
  // A prototype that names no constructor, as that of currency.js, may still give a text.
  const view = viewOf(value);
  return view.family === OBJECT && textOf(view) === undefined;
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isIterable(value) && viewOf(value).family === 'Map';
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && classOf(value).builtIns.includes('RegExp');
}
