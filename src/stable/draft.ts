// A draft is the copy before it is sorted. What the options hide is gone already, but ids have no numbers yet.
// A primitive other than a symbol is its own draft.
export type Primitive = string | number | bigint | boolean | null | undefined;

export type Draft = Primitive | Id | Atom | Binary | Container;

/** What `nameBy` may give. */
export type Name = string | number | bigint;

/** There is one such object for each id under a label, however often the id occurs. */
export interface Id {
  readonly kind: 'id';
  readonly label: string;
  /** It is set once the id's own row has been read. An id with a name gets no number. */
  name: Name | undefined;
  /** Its position in the order of the numbered ids, or UNRANKED for an id that gets no number. */
  rank: number;
  placeholder: string | undefined;
}

export const UNRANKED = -1;

/** A value that the copy holds as a whole. Atoms of one kind are sorted by `name`, and then by `content`. */
export interface Atom {
  /** An `opaque` atom is a function, a symbol or an object that matches only itself. */
  readonly kind: 'date' | 'regexp' | 'boxed' | 'node' | 'opaque';
  readonly name: string;
  readonly content: Primitive;
  /** What goes into the copy. Only an `opaque` atom holds the user's own value here. */
  readonly value: unknown;
}

export interface Binary {
  readonly kind: 'binary';
  readonly name: string;
  readonly items: ArrayLike<number | bigint>;
  readonly value: unknown;
}

export interface Container {
  /**
   * - A `text` is a string with ids in it. Its parts are plain strings and ids in turn, with a string at each end.
   * - A `dictionary` is an object in whose keys `inText` found something.
   * - Each part of a `map` or a `dictionary` is an array of a key and a value.
   */
  readonly kind: 'text' | 'array' | 'set' | 'map' | 'object' | 'dictionary';
  readonly parts: Draft[];
  /** An `object` has the key of each part here. The keys are sorted already. */
  readonly keys: readonly (string | symbol)[] | undefined;
  /** Whether the order of its parts is hidden, so that they must be sorted. */
  readonly isUnordered: boolean;
  /** Under `strict`, this is the name of the user's class. */
  readonly className?: string;
  /** A `map` has this set if `inText` found something in its keys. */
  readonly hasHiddenKeys?: boolean;
}

export const isPrimitive = (draft: Draft): draft is Primitive => typeof draft !== 'object' || draft === null;

export const isContainer = (draft: Draft): draft is Container =>
  !isPrimitive(draft) && (draft as Container).parts !== undefined;

export function container(kind: Container['kind'], parts: Draft[], isUnordered: boolean): Container {
  return { kind, parts, keys: undefined, isUnordered };
}

const List = Array;

/** An array that grew by `push` keeps spare room. For a million small rows, that room would be most of the heap. */
export const listOfLength = <T>(length: number): T[] => new List<T>(length);
