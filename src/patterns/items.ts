import { usageError } from '../core/errors.js';
import type { Part } from '../core/rule.js';
import { isIterator, itemsOf, type List } from '../core/values/items.js';
import { kindOf } from '../core/values/kind.js';

/** An array, a Set or an iterator. Any other iterable, such as a Buffer, is one item. */
export function isListOfItems(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || kindOf(value) === 'set' || isIterator(value);
}

/** The items to look for: a list of them, or one bare item. */
export function itemsToFind(caller: string, items: unknown): List {
  if (items === undefined)
    throw usageError(`${caller} was given undefined. To look for undefined itself, write ${caller}([undefined]).`);
  return isListOfItems(items) ? itemsOf(items) : [items];
}

export function itemParts(items: List): Part[] {
  return Array.from(items, (expected) => ({ expected, role: 'item' }));
}
