import { limitError } from '../errors.js';
import { toJson } from './json.js';
import { type Fields, isIterable, kindOf } from './kind.js';

const { from, isArray } = Array;

const ITERATOR_LIMIT = 5_000_000;
// On the global object, so that the CommonJS and ESM copies of the package remember the same items.
const READINGS = Symbol.for('expect-unordered.iterators');

export type List = ArrayLike<unknown>;
type Reading = { items: unknown[] } | { error: unknown };

function readings(): WeakMap<object, Reading> {
  const holder = globalThis as { [READINGS]?: WeakMap<object, Reading> };
  holder[READINGS] ??= new WeakMap();
  return holder[READINGS];
}

function drain(iterator: Iterator<unknown>): Reading {
  const items: unknown[] = [];
  try {
    for (let next = iterator.next(); !next.done; next = iterator.next()) {
      if (items.push(next.value) <= ITERATOR_LIMIT) continue;
      throw limitError(
        'An iterator yielded more than the limit of 5,000,000 items. Compare an array of its first items.',
      );
    }
    return { items };
  } catch (error) {
    // Remembered too: a second reading would see only the rest, and could pass.
    return { error };
  }
}

/** The items of an iterable. An iterator is read once, and gives the same items ever after. */
export function itemsOf(value: Iterable<unknown>): List {
  if (isArray(value)) return value;
  const kind = kindOf(value);
  if (kind === 'set' || kind === 'map') return from(value);
  if (kind === 'binary') return value as unknown as List;
  const iterator = value[Symbol.iterator]();
  const reading = readings().get(iterator) ?? drain(iterator);
  readings().set(iterator, reading);
  if ('error' in reading) throw reading.error;
  return reading.items;
}

export function isIterator(value: unknown): value is IterableIterator<unknown> {
  return kindOf(value) === 'iterable' && typeof (value as Fields).next === 'function';
}

/** What an iterator gave when it was read, without reading one that was not. */
export function rememberedItems(iterator: object): List | undefined {
  const reading = readings().get(iterator);
  return reading && 'items' in reading ? reading.items : undefined;
}

/** Any iterable but a string. */
export function isList(value: unknown): value is Iterable<unknown> & object {
  return isArray(value) || (isIterable(value) && kindOf(value) !== 'boxed');
}

/** What a matcher or a list pattern looks into. Under `json`, that is the toJSON of what is no list already. */
export function containerIn(value: unknown, json: boolean): unknown {
  return json && !isList(value) ? toJson(value) : value;
}

/** The items of that, if it is a list. */
export function listIn(value: unknown, json: boolean): List | undefined {
  const list = containerIn(value, json);
  return isList(list) ? itemsOf(list) : undefined;
}

/** The bytes of an ArrayBuffer or a DataView, or the numbers of a typed array. */
export function contentsOfBinary(value: object): List {
  if (isIterable(value)) return value as unknown as List;
  const { buffer, byteOffset, byteLength } = value as DataView;
  return buffer ? new Uint8Array(buffer, byteOffset, byteLength) : new Uint8Array(value as ArrayBuffer);
}

/** An Immutable.js collection as the built-in one that holds the same, free of its history. */
export function contentsOfImmutable(value: object): {
  contents: Map<unknown, unknown> | Set<unknown> | List;
  isOrdered: boolean;
} {
  const is = (trait: string): boolean => (value as Fields)[`@@__IMMUTABLE_${trait}__@@`] === true;
  const items = itemsOf(value as Iterable<unknown>) as unknown[];
  const isOrdered = is('ORDERED');
  if (is('KEYED') || is('RECORD')) return { contents: new Map(items as [unknown, unknown][]), isOrdered };
  return { contents: isOrdered ? items : new Set(items), isOrdered };
}
