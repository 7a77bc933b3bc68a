// What a value holds: whatever a comparison reads by key or by position.
import { type Fields, type List, ownKeys } from '../values/guards.js';
import type { View } from '../values/view.js';
import type { Scope } from './scope.js';

const { is } = Object;

export type Child = readonly [key: unknown, value: unknown, isItem: boolean];

const itemsIn = (items: List): Child[] => Array.from(items, (item, at) => [at, item, true]);
const fieldsIn = (fields: object = {}): Child[] => ownKeys(fields).map((key) => [key, (fields as Fields)[key], false]);

/** A Buffer may have millions of items, and has at most 256 that are worth trying. */
function distinctItemsIn(items: List): Child[] {
  const first = new Map<unknown, Child>();
  for (let at = 0; at < items.length; at++) {
    // A Map takes the two zeros for one key.
    const key = is(items[at], -0) ? '-0' : items[at];
    if (!first.has(key)) first.set(key, [at, items[at], true]);
  }
  return [...first.values()];
}

export function childrenOf(view: View, { settings }: Scope): Child[] {
  switch (view.kind) {
    case 'leaf':
    case 'opaque':
      return [];
    case 'binary':
      return view.isTypedArray ? distinctItemsIn(view.items()) : [];
    case 'set':
      return itemsIn(view.items());
    case 'list':
      return itemsIn(view.items()).concat(view.isArray && !settings.strict ? [] : fieldsIn(view.fields?.()));
    case 'map':
      return Array.from(view.entries(), ([key, value]) => [key, value, false]);
    case 'record':
      return fieldsIn(view.fields());
  }
}
