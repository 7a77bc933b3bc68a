// What a value holds: whatever a comparison reads by key or by position. Every walker asks here.
import { addSymbols, type Fields, type List } from '../values/guards.js';
import type { ListView, RecordView, View } from '../values/view.js';
import type { Scope } from './scope.js';

const { is, keys: namesOf } = Object;

const INSPECT_HOOK = Symbol.for('nodejs.util.inspect.custom');

/** Node's hook for printing an object is no data, and counts only under `strict`. */
export const skippedSymbol = ({ settings }: Scope): symbol | undefined => (settings.strict ? undefined : INSPECT_HOOK);

/** The own keys of an object that a comparison reads. */
export function comparedKeys(fields: object, scope: Scope): PropertyKey[] {
  return addSymbols(fields, namesOf(fields), skippedSymbol(scope));
}

export type Child = readonly [key: unknown, value: unknown, isItem: boolean];

const itemsIn = (items: List): Child[] => Array.from(items, (item, at) => [at, item, true]);

/** The keys of `view.fields()` that a comparison reads. An array's symbols count only under `strict`. */
export function fieldKeysOf(view: ListView | RecordView, scope: Scope): PropertyKey[] {
  const fields = view.fields?.() ?? {};
  return view.kind === 'list' && view.isArray && !scope.settings.strict ? namesOf(fields) : comparedKeys(fields, scope);
}

function fieldsIn(view: ListView | RecordView, scope: Scope): Child[] {
  const fields = view.fields?.() as Fields;
  return fieldKeysOf(view, scope).map((key) => [key, fields[key], false]);
}

/** Each value once, since a Buffer may have millions of items but only 256 different ones. */
function distinctItemsIn(items: List): Child[] {
  const first = new Map<unknown, Child>();
  for (let at = 0; at < items.length; at++) {
    // A Map takes the two zeros for one key.
    const key = is(items[at], -0) ? '-0' : items[at];
    if (!first.has(key)) first.set(key, [at, items[at], true]);
  }
  return [...first.values()];
}

export function childrenOf(view: View, scope: Scope): Child[] {
  switch (view.kind) {
    case 'leaf':
    case 'opaque':
      return [];
    case 'binary':
      return view.isTypedArray ? distinctItemsIn(view.items()) : [];
    case 'set':
      return itemsIn(view.items());
    case 'list':
      return itemsIn(view.items()).concat(fieldsIn(view, scope));
    case 'map':
      return Array.from(view.entries(), ([key, value]) => [key, value, false]);
    case 'record':
      return fieldsIn(view, scope);
  }
}
