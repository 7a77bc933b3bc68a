import { limitError } from '../errors/errors.js';
import type { List } from './guards.js';

const ITERATOR_LIMIT = 5_000_000;
// On the global object, so that the CommonJS and ESM copies of the package remember the same items.
const READINGS = Symbol.for('expect-unordered.iterators');

type Reading = ({ items: unknown[] } | { error: unknown }) & { restarts?: boolean };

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

/**
 * The items of an iterable. An iterator is read once, and gives the same items ever after. Some iterables hand out the
 * same iterator each time and yet start again: a second reading shows that, and they are read afresh from then on.
 */
export function readIterable(value: Iterable<unknown>): List {
  const iterator = value[Symbol.iterator]();
  const isOwnIterator = iterator === (value as unknown);
  let reading = readings().get(iterator);
  if (reading === undefined || isEmpty(reading) || reading.restarts) {
    const restarts = reading?.restarts;
    reading = drain(iterator);
    reading.restarts = restarts || (isOwnIterator && hasItems(reading) && startsAgain(value));
  } else if (!isOwnIterator && hasItems(reading)) {
    const again = drain(iterator);
    if (hasItems(again)) reading = { ...again, restarts: true };
  }
  readings().set(iterator, reading);
  if ('error' in reading) throw reading.error;
  return reading.items;
}

const hasItems = (reading: Reading): boolean => 'items' in reading && reading.items.length > 0;
const isEmpty = (reading: Reading): boolean => 'items' in reading && reading.items.length === 0;

function startsAgain(value: Iterable<unknown>): boolean {
  try {
    return !value[Symbol.iterator]().next().done;
  } catch {
    return false;
  }
}

/** Whether reading this iterator's items would change nothing. */
export function wasRead(iterator: object): boolean {
  return readings().has(iterator);
}
