import { classOf } from './classes.js';
import { arrayView, binaryView, builtInView, dateView, taggedCollectionView } from './families/built-ins.js';
import { immutableView } from './families/immutable.js';
import { instanceView } from './families/instances.js';
import { iterableView } from './families/iterables.js';
import { domView, webView } from './families/web.js';
import { type Fields, isAutoMock, isIterable, isObject } from './guards.js';
import { opaqueView, primitiveView, recordView, type View } from './view.js';

const { getPrototypeOf, prototype: objectPrototype } = Object;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const { iterator } = Symbol;
const datePrototype = Date.prototype;

const fixedViews = new WeakMap<object, View>();

/** Makes an object stand for a value that had this view. */
export function fixView(standIn: object, view: View): void {
  fixedViews.set(standIn, view);
}

export function hasFixedView(value: object): boolean {
  return fixedViews.has(value);
}

/** Whether an object is nothing but its own keys. Most are, and hot paths need no view of those. */
export function isBareRecord(value: object): boolean {
  const isOfBareClass = getPrototypeOf(value) === objectPrototype || classOf(value).isBare;
  return isOfBareClass && !isAutoMock(value) && typeof (value as Fields)[iterator] !== 'function';
}

export function isBareDate(value: object): boolean {
  return getPrototypeOf(value) === datePrototype;
}

/** The rows of the equality table in docs/equality.md, in the order in which they are tried. */
export function viewOf(value: unknown): View {
  if (typeof value === 'function') return opaqueView(value);
  if (!isObject(value)) return primitiveView(value);
  if (isArray(value)) return arrayView(value);
  if (isBareDate(value)) return dateView(value);
  if (isBareRecord(value)) return recordView(value);
  const fixed = fixedViews.get(value);
  if (fixed !== undefined) return fixed;
  if (isAutoMock(value)) return { ...opaqueView(value), name: 'AutoMock' };
  const { builtIns, hasMembers } = classOf(value);
  if (isView(value)) return binaryView(value, builtIns[0]);
  for (const name of builtIns) {
    const view = builtInView(value, name) ?? webView(value, name);
    if (view !== undefined) return view;
  }
  const known = hasMembers ? (domView(value) ?? immutableView(value) ?? taggedCollectionView(value)) : undefined;
  if (known !== undefined) return known;
  if (isIterable(value)) return iterableView(value);
  return hasMembers ? instanceView(value, viewOf) : recordView(value);
}
