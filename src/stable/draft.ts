// The copy before it is put in order: what the options hide is gone, and ids are not yet named.
// A string, number, bigint, boolean, null or undefined stands for itself.
export type Primitive = string | number | bigint | boolean | null | undefined;

export type Draft = Primitive | Id | Atom | Binary | Container;

/** One object for each id under a label, however often it occurs. */
export interface Id {
  readonly kind: 'id';
  readonly label: string;
  uses: number;
  /** Its place among the ids that occur again, or UNRANKED. */
  rank: number;
  placeholder: string | undefined;
}

export const UNRANKED = -1;

/** A value that the copy holds as a whole. It is sorted by its `name`, and then by its `content`. */
export interface Atom {
  readonly kind: 'date' | 'regexp' | 'boxed' | 'node' | 'identity';
  readonly name: string;
  readonly content: Primitive;
  /** What goes into the copy. For the kind `identity`, that is the user's own function, symbol or opaque object. */
  readonly value: unknown;
}

export interface Binary {
  readonly kind: 'binary';
  readonly name: string;
  readonly items: ArrayLike<number | bigint>;
  readonly value: unknown;
}

export interface Container {
  /** The parts of a `map` are arrays of a key and a value. */
  readonly kind: 'array' | 'set' | 'map' | 'object';
  readonly parts: Draft[];
  /** For an `object`, the key of each part. They are in order already. */
  readonly keys: readonly (string | symbol)[] | undefined;
  /** Whether the order of its parts is hidden, so that they are to be sorted. */
  readonly isUnordered: boolean;
}

export const isPrimitive = (draft: Draft): draft is Primitive => typeof draft !== 'object' || draft === null;

export const isContainer = (draft: Draft): draft is Container =>
  !isPrimitive(draft) && (draft as Container).parts !== undefined;

export function container(kind: Container['kind'], parts: Draft[], isUnordered: boolean): Container {
  return { kind, parts, keys: undefined, isUnordered };
}

const List = Array;

/** An array that grew by `push` keeps spare room, which for a million small rows is most of the heap. */
export const listOfLength = <T>(length: number): T[] => new List<T>(length);
