// The drafts of the values that have no parts in the copy. The placeholders are part of the stored format.
import { type BinaryView, classOf, GETTER_THREW, type LeafView, type View } from '../core/index.js';
import type { Atom, Binary, Draft, Primitive } from './draft.js';

const { isNaN: isNotANumber } = Number;

interface DomNode {
  readonly nodeName: string;
  readonly outerHTML?: string;
  readonly nodeValue: string | null;
  cloneNode(deep: boolean): unknown;
}

export const CYCLE = '<cycle>';
export const OBJECT_MASK = '<object>';
const THREW = '<threw>';

/** The key for the items of an iterable that has keys too. */
export const ITEMS_KEY = '<items>';
/** The key for the text of an instance that holds more than its text shows. */
export const OWN_TEXT_KEY = '<text>';
/** The key for the class of an object that is iterable only for `yield*`. */
export const CLASS_KEY = '<class>';

/** Whether the copy made this key up. */
export const isPlaceholderKey = (key: unknown): boolean =>
  key === ITEMS_KEY || key === OWN_TEXT_KEY || key === CLASS_KEY;

/** A mask shows the type of a value, and whether it is broken. */
export function maskOf(view: View): string {
  const { value, family } = view;
  if (value === GETTER_THREW) return THREW;
  if (view.kind === 'leaf' && isNotANumber(view.content)) {
    if (view.type === 'primitive') return '<NaN>';
    if (view.type === 'date') return '<Invalid Date>';
  }
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return `<${type}>`;
  return family === 'Date' ? '<Date>' : family === 'Array' ? '<array>' : OBJECT_MASK;
}

/** A function, a symbol or an object that shows nothing matches only itself, so the copy holds it as it is. */
export function opaqueAtom(value: unknown): Atom {
  if (typeof value === 'symbol') return { kind: 'opaque', name: 'Symbol', content: value.description ?? '', value };
  if (typeof value !== 'function') return { kind: 'opaque', name: classOf(value as object).name, content: '', value };
  return { kind: 'opaque', name: 'Function', content: typeof value.name === 'string' ? value.name : '', value };
}

export function leafDraft(view: LeafView): Draft {
  const { content } = view;
  switch (view.type) {
    case 'primitive':
    case 'scalar':
      if (content === GETTER_THREW) return THREW;
      return typeof content === 'symbol' ? opaqueAtom(content) : (content as Primitive);
    case 'decimal':
      return view.text;
    case 'date':
      return { kind: 'date', name: '', content: content as number, value: new Date(content as number) };
    case 'regexp':
      return { kind: 'regexp', name: '', content: content as string, value: new RegExp(view.value as RegExp) };
    case 'boxed':
      if (typeof content === 'symbol') return opaqueAtom(view.value);
      return { kind: 'boxed', name: view.family as string, content: content as Primitive, value: Object(content) };
    case 'node': {
      const node = content as DomNode;
      const text = node.outerHTML ?? node.nodeValue ?? '';
      return { kind: 'node', name: node.nodeName, content: text, value: node.cloneNode(true) };
    }
  }
}

/**
 * An instance of a subclass becomes one of its built-in class, and a SharedArrayBuffer becomes an ArrayBuffer. A Buffer
 * stays a Buffer, since Vitest's `toEqual` tells it from a Uint8Array.
 */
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
