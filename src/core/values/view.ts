// What a value is to a comparison. Whatever looks into a value switches over the kind of its view, so a new family
// of objects needs only a file in families/ that makes views of it.
import type { AnyMap, Fields, List } from './guards.js';
import type { Exact } from './numeral.js';

interface Common {
  readonly value: unknown;
  /** Values of different families never match. It is a name, such as 'Date', or the identity of a class. */
  readonly family: unknown;
  /** What messages call it, where the name of its class would not do. */
  readonly name?: string;
  /** How a plain expected object reads its keys under `partial`: as `value[key]`, as a Map's, or not at all. */
  readonly keys: 'properties' | 'entries' | 'none';
  /** `partial` does not reach into it, and `only` does so just where it names a key that the value has. */
  readonly isWhole?: boolean;
  /** It is iterable only so that `yield*` works on it, and is no list to a list matcher. */
  readonly isOnlyForYield?: boolean;
}

/** For an instance that shows private state. Its `fields` are then these two together. */
interface PrivateState {
  /** Its own keys. */
  publicFields?(): object;
  /** What its getters and texts give. Each is compared only with an instance that shows it too. */
  privateFields?(): Fields;
}

/** The keys under which `privateFields` has the results of two methods. No path names them: paths go straight in. */
export const JSON_KEY = 'toJSON()';
export const TEXT_KEY = 'toString()';

/** A value without parts. Two of a family are equal when their contents are the same primitive. */
interface PlainLeafView extends Common {
  readonly kind: 'leaf';
  /** A `scalar` is an object that one primitive stands for. A DOM `node` is its own content, and compares itself. */
  readonly type: 'primitive' | 'date' | 'regexp' | 'boxed' | 'scalar' | 'node';
  readonly content: unknown;
  /** The offset in minutes of an instant whose content does not show it. */
  readonly utcOffset?: number;
}

export interface DecimalView extends Common {
  readonly kind: 'leaf';
  readonly type: 'decimal';
  /** The same for equal amounts, where `text` is as the decimal prints itself. */
  readonly content: string;
  readonly text: string;
  readonly amount: Exact;
  /** Its own keys that hold primitives other than `null` and `undefined`. */
  readonly labels: ReadonlyMap<PropertyKey, unknown>;
}

export type LeafView = PlainLeafView | DecimalView;

/** Bytes, or the numbers of a typed array. They keep their order, and a message shows them as one value. */
export interface BinaryView extends Common {
  readonly kind: 'binary';
  /** The numbers of a typed array are items, which options reach. The bytes of a buffer are not. */
  readonly isTypedArray: boolean;
  items(): List;
}

export interface ListView extends Common, PrivateState {
  readonly kind: 'list';
  /** Only an array may be reordered, and only an array may have more fields than are expected. */
  readonly isArray: boolean;
  items(): List;
  /** An object whose own keys are compared beside the items. */
  fields?(): object;
}

export interface SetView extends Common {
  readonly kind: 'set';
  items(): List;
}

export interface MapView extends Common {
  readonly kind: 'map';
  /** The order of the keys counts. */
  readonly isOrdered?: boolean;
  /** The keys are header names, which `entries` gives in lower case. */
  readonly ignoresKeyCase?: boolean;
  entries(): AnyMap;
}

export interface RecordView extends Common, PrivateState {
  readonly kind: 'record';
  /** It has no keys, and the fields are what its getters give. */
  readonly isMadeOfGetters?: boolean;
  /** Too many getters that make new instances have led to it, so its own getters are not called. */
  readonly isUnread?: boolean;
  /** The contents of a cryptographic key. They decide the verdict, and nothing ever prints them. */
  readonly secret?: string;
  /** How an instance prints or serialises itself. */
  readonly text?: string | undefined;
  /** The options in force stop at it. It has a text, and is whole. */
  readonly isSealed?: boolean;
  /** An object whose own keys are compared. */
  fields(): object;
}

/** A value that shows nothing of itself, and so matches itself alone. */
export interface OpaqueView extends Common {
  readonly kind: 'opaque';
}

export type View = LeafView | BinaryView | ListView | SetView | MapView | RecordView | OpaqueView;

/** The family of plain objects, and of instances that are compared by their keys, whatever their class. */
export const OBJECT = 'Object';

/** Parts are read when first asked for, since reading may throw or use up an iterator, and are then kept. */
export function once<T extends object>(read: () => T): () => T {
  let parts: T | undefined;
  return () => {
    parts ??= read();
    return parts;
  };
}

export function isDecimal(view: View): view is DecimalView {
  return view.kind === 'leaf' && view.type === 'decimal';
}

/** The keys by which a value is compared with an object of any class. */
export function publicFieldsOf(view: View): object | undefined {
  if (isDecimal(view)) return view.value as object;
  return view.kind === 'record' || view.kind === 'list' ? (view.publicFields ?? view.fields)?.() : undefined;
}

export function privateFieldsOf(view: View): Fields | undefined {
  return view.kind === 'record' || view.kind === 'list' ? view.privateFields?.() : undefined;
}

export const textOf = (view: View): string | undefined => ('text' in view ? view.text : undefined);

export function primitiveView(value: unknown): LeafView {
  return { kind: 'leaf', type: 'primitive', value, family: 'primitive', keys: 'none', content: value };
}

export function recordView(value: object): RecordView {
  return { kind: 'record', value, family: OBJECT, keys: 'properties', fields: () => value };
}

export function opaqueView(value: unknown, keys: View['keys'] = 'properties'): OpaqueView {
  return { kind: 'opaque', value, family: 'opaque', keys };
}

export function scalarView(value: object, family: unknown, content: unknown): PlainLeafView {
  return { kind: 'leaf', type: 'scalar', value, family, keys: 'properties', isWhole: true, content };
}
