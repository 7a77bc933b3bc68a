import { type Fields, isAsymmetric, isObject, type List, ownKeys, viewOf } from '../core/index.js';
import { classNameOf, isUnreadIterator } from './show.js';

/** A container as it is laid out over several lines. A part is read only when it is printed. */
export interface Outline {
  readonly open: string;
  readonly close: string;
  readonly isList: boolean;
  readonly length: number;
  keyAt(position: number): unknown;
  valueAt(position: number): unknown;
  /** -1 for a key that the container lacks. */
  positionOf(key: unknown): number;
}

function opening(value: unknown, bracket: string): string {
  const name = isObject(value) ? classNameOf(viewOf(value)) : 'Array';
  return name === 'Array' || name === 'Object' ? bracket : `${name} ${bracket}`;
}

export function listOutline(value: unknown, items: List): Outline {
  return {
    open: opening(value, '['),
    close: ']',
    isList: true,
    length: items.length,
    keyAt: (position) => position,
    valueAt: (position) => items[position],
    positionOf: (key) => (typeof key === 'number' && key < items.length ? key : -1),
  };
}

function keyedOutline(value: unknown, keys: unknown[], read: (key: unknown) => unknown): Outline {
  const positions = new Map(keys.map((key, position) => [key, position]));
  return {
    open: opening(value, '{'),
    close: '}',
    isList: false,
    length: keys.length,
    keyAt: (position) => keys[position],
    valueAt: (position) => read(keys[position]),
    positionOf: (key) => positions.get(key) ?? -1,
  };
}

function fieldsOutline(value: unknown, fields: object): Outline {
  return keyedOutline(value, ownKeys(fields), (key) => (fields as Fields)[key as PropertyKey]);
}

/** Undefined for a value that has no parts to show. */
export function outlineOf(value: unknown): Outline | undefined {
  if (isAsymmetric(value) || isUnreadIterator(value)) return undefined;
  const view = viewOf(value);
  switch (view.kind) {
    case 'leaf':
    case 'opaque':
      return undefined;
    case 'list':
      return view.isOnlyForYield ? fieldsOutline(value, view.fields?.() ?? {}) : listOutline(value, view.items());
    case 'binary':
    case 'set':
      return listOutline(value, view.items());
    case 'map':
      return keyedOutline(value, [...view.entries().keys()], (key) => view.entries().get(key));
    case 'record':
      return view.isUnread ? undefined : fieldsOutline(value, view.fields());
  }
}
