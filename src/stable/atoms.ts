// What becomes of the values that have no parts in the copy. The placeholders are part of the stored format.
import { classOf } from '../core/values/classes.js';
import type { BinaryView, LeafView, View } from '../core/values/view.js';
import type { Atom, Binary, Draft, Primitive } from './draft.js';

interface DomNode {
  readonly nodeName: string;
  readonly outerHTML?: string;
  readonly nodeValue: string | null;
  cloneNode(deep: boolean): unknown;
}

export const CYCLE = '<cycle>';
export const OBJECT_MASK = '<object>';
/** The key for the items of an iterable that has keys too. */
export const ITEMS = '<items>';

export function maskOf({ value, family }: View): string {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return `<${type}>`;
  return family === 'Date' ? '<Date>' : family === 'Array' ? '<array>' : OBJECT_MASK;
}

/** A function, a symbol or an object that shows nothing is equal to itself alone, so the copy holds it as it is. */
export function identityAtom(value: unknown): Atom {
  if (typeof value === 'symbol') return { kind: 'identity', name: 'Symbol', content: value.description ?? '', value };
  if (typeof value !== 'function') return { kind: 'identity', name: classOf(value as object).name, content: '', value };
  return { kind: 'identity', name: 'Function', content: typeof value.name === 'string' ? value.name : '', value };
}

export function leafDraft(view: LeafView): Draft {
  const { content } = view;
  switch (view.type) {
    case 'primitive':
    case 'scalar':
      return typeof content === 'symbol' ? identityAtom(content) : (content as Primitive);
    case 'decimal':
      return view.text;
    case 'date':
      return { kind: 'date', name: '', content: content as number, value: new Date(content as number) };
    case 'regexp':
      return { kind: 'regexp', name: '', content: content as string, value: new RegExp(view.value as RegExp) };
    case 'boxed':
      if (typeof content === 'symbol') return identityAtom(view.value);
      return { kind: 'boxed', name: view.family as string, content: content as Primitive, value: Object(content) };
    case 'node': {
      const node = content as DomNode;
      const text = node.outerHTML ?? node.nodeValue ?? '';
      return { kind: 'node', name: node.nodeName, content: text, value: node.cloneNode(true) };
    }
  }
}

/** A subclass becomes its built-in, and a SharedArrayBuffer an ArrayBuffer. A Buffer stays one, or toEqual would differ. */
export function binaryDraft(view: BinaryView): Binary {
  const family = view.family as 'Uint8Array';
  const items = new globalThis[view.isTypedArray ? family : 'Uint8Array'](view.items() as ArrayLike<number>);
  if (classOf(view.value as object).name === 'Buffer') {
    return {
      kind: 'binary',
      name: 'Buffer',
      items,
      value: Object.setPrototypeOf(items, Object.getPrototypeOf(view.value)),
    };
  }
  if (view.isTypedArray) return { kind: 'binary', name: family, items, value: items };
  if (view.family === 'DataView') return { kind: 'binary', name: family, items, value: new DataView(items.buffer) };
  return { kind: 'binary', name: 'ArrayBuffer', items, value: items.buffer };
}
