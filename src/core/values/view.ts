// What a value is to a comparison. Whatever looks into a value switches over the kind of its view, so a new family
// of objects needs only a file in families/ that makes views of it.
import type { AnyMap, List } from './guards.js';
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
}

/** A value without parts. Two of a family are equal when their contents are the same primitive. */
interface PlainLeafView extends Common {
  readonly kind: 'leaf';
  /** A `scalar` is an object that one primitive stands for. A DOM `node` is its own content, and compares itself. */
  readonly type: 'primitive' | 'date' | 'regexp' | 'boxed' | 'scalar' | 'node';
  readonly content: unknown;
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

/** Bytes, or the numbers of a typed array. They keep their order, and a message tells them as one value. */
export interface BinaryView extends Common {
  readonly kind: 'binary';
  /** The numbers of a typed array are items, which options reach. The bytes of a buffer are not. */
  readonly isTypedArray: boolean;
  items(): List;
}

export interface ListView extends Common {
  readonly kind: 'list';
  /** Only an array may be reordered, and its fields count only under `strict`. */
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

export interface RecordView extends Common {
  readonly kind: 'record';
  /** The fields are what its getters give, and those may make new instances for ever. */
  readonly isMadeOfGetters?: boolean;
  /** How an instance prints or serialises itself. */
  readonly text?: string;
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

/** How many instances made of getters, one inside the next, are read. */
export const GETTER_LEVELS = 3;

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

export function scalarView(value: object, family: unknown, content: unknown): LeafView {
  return { kind: 'leaf', type: 'scalar', value, family, keys: 'properties', isWhole: true, content };
}
