// The language's own classes. They are known by name, since a test may run in another realm than its data.
import {
  type AnyMap,
  addSymbols,
  type Fields,
  hasMethod,
  isIterable,
  isPromise,
  type List,
  ownKeys,
} from '../guards.js';
import { timeOfDate } from '../instant.js';
import { pick } from '../keys.js';
import { type LeafView, type ListView, once, opaqueView, type RecordView, type View } from '../view.js';
import { useInYield } from './iterables.js';
import { withPrivateFields } from './private-state.js';

const { from } = Array;
const { includes } = Array.prototype;
const { keys, values } = Object;

/** Whether an array may have string keys beside its items. Listing its values is far quicker than listing its keys. */
export function mayHaveOtherKeys(array: unknown[]): boolean {
  // Holes would make up for as many keys.
  return values(array).length !== array.length || includes.call(array, undefined);
}

function otherKeysOf(array: unknown[]): PropertyKey[] {
  const isPosition = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);
  return addSymbols(array, mayHaveOtherKeys(array) ? keys(array).filter((key) => !isPosition(key)) : []);
}

export function arrayView(value: unknown[]): ListView {
  const fields = (): Fields => pick(value, otherKeysOf(value));
  return { kind: 'list', value, family: 'Array', keys: 'none', isArray: true, items: () => value, fields };
}

export function dateView(value: object): LeafView {
  return { kind: 'leaf', type: 'date', value, family: 'Date', keys: 'none', content: timeOfDate(value) };
}

export function binaryView(value: object, family: string): View {
  const isTypedArray = isIterable(value);
  const items = (): List => {
    if (isTypedArray) return value as unknown as List;
    const { buffer, byteOffset, byteLength } = value as DataView;
    return buffer ? new Uint8Array(buffer, byteOffset, byteLength) : new Uint8Array(value as ArrayBuffer);
  };
  return { kind: 'binary', value, family, keys: 'properties', isTypedArray, items };
}

function errorView(value: object, keysOf: (value: object) => PropertyKey[]): RecordView {
  const fields = once(() => {
    const inner = ['cause', 'errors'].filter((key) => (value as Fields)[key] !== undefined);
    // A SuppressedError, which an environment may lack or fake.
    if ('suppressed' in value) inner.push('error', 'suppressed');
    return pick(value, ['name', 'message', ...inner, ...keysOf(value).filter((key) => key !== 'stack')]);
  });
  return { kind: 'record', value, family: 'Error', keys: 'properties', fields };
}

/** The view of an instance of the built-in class of this name, if it is one of the language's. */
export function builtInView(value: object, name: string): View | undefined {
  switch (name) {
    case 'Date':
      return dateView(value);
    case 'RegExp':
      return { kind: 'leaf', type: 'regexp', value, family: name, keys: 'properties', content: `${value}` };
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return { kind: 'leaf', type: 'boxed', value, family: name, keys: 'none', content: value.valueOf() };
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return binaryView(value, name);
    case 'Set':
      return { kind: 'set', value, family: name, keys: 'none', items: once(() => from(value as Set<unknown>)) };
    case 'Map':
      return { kind: 'map', value, family: name, keys: 'entries', entries: () => value as AnyMap };
    case 'Error':
      return withPrivateFields({
        ...errorView(value, ownKeys),
        isOnlyForYield: isIterable(value) && useInYield(value) !== undefined,
      });
    case 'DOMException':
      // Deno keeps its state under symbols.
      return errorView(value, Object.keys);
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
    case 'Blob':
      return opaqueView(value, isPromise(value) ? 'none' : 'properties');
    default:
      return undefined;
  }
}

/** What has the tag and the methods of a Map or a Set counts as one, as those of MobX do. */
export function taggedCollectionView(value: object): View | undefined {
  const tag = (value as Fields)[Symbol.toStringTag];
  if (tag !== 'Map' && tag !== 'Set') return undefined;
  const methods = ['has', 'keys', 'values', Symbol.iterator, ...(tag === 'Map' ? ['get'] : [])];
  return methods.every((name) => hasMethod(value, name)) ? builtInView(value, tag) : undefined;
}
