// What a test may write as the expected value for a received type `T`.
import type { Deferred, OrIfGeneric } from './inference.js';
import type { OptionsIn, Under } from './loosening.js';
import type { Call, Mock } from './mocks.js';
import type { Form, ItemOf, JsonOf, Keyed, KeyOf, ValueOf } from './parts.js';

/** Where a pattern stands: the received type there, and the options in force. */
export interface Place<T, On> {
  received: T;
  on: On;
}

/**
 * A pattern that is written here infers its place from this type. No real value has it.
 * It is a function type because editors leave out a function's members when they complete an object.
 */
export type Slot<T, On> = () => Place<T, On>;

/** `expect.any(...)` and the like, which `@jest/globals` does not type as `any`. */
export interface RunnerMatcher {
  asymmetricMatch(other: never): boolean;
}

/** `unknown` if `T` says nothing to check against: it is `any`, `unknown`, or the `never` of an empty list. */
export type Unchecked<T> = unknown extends T ? unknown : [T] extends [never] ? unknown : never;

/** A pattern or a runner's matcher. */
type Wildcard<T, On> = Slot<T, On> | RunnerMatcher;

/** What may stand for a value. `null` and `undefined` always may, since types often omit them, as for `rows[9]`. */
type Expected<T, On> = Wildcard<T, On> | Literal<T, On> | Unchecked<T> | null | undefined;

/** A value that is not a pattern. */
type Literal<T, On> = SameKind<T, On> | Under<On, 'json', SameKind<JsonOf<T>, On> | { toJSON(): unknown }>;

type SameKind<T, On> = T extends string
  ? Text<T, On>
  : T extends number | bigint
    ? Amount<T, On>
    : T extends boolean | symbol | null | undefined | Date | RegExp
      ? T
      : T extends readonly unknown[]
        ? Items<T, On>
        : T extends Mock
          ? AnyFunction
          : T extends Iterable<unknown> | Form
            ? Collection<T, On>
            : OtherObject<T, On>;

/** A function matches itself, whichever type it is given, and under `partial` also an object of its properties. */
type AnyFunction = Mock | { readonly [key: string]: unknown };

/** An interface does not fit an index signature, so `Record<string, unknown>` and `{}` take any object. */
type OtherObject<T, On> =
  | (Record<string, unknown> extends Required<T> ? T | object : Fields<T, On>)
  | (T extends Decimal ? Under<On, 'numeric', Numeric> : never);

interface Decimal {
  toNumber(): number;
}

type Numeric = number | bigint | string | Decimal;

/** A branded string takes any string, and a member of an enum takes its value. */
type Text<T extends string, On> =
  | (T extends object ? string : T | `${T}`)
  | RegExp
  | Under<On, 'ignoreCase' | 'whitespace', string>
  | Under<On, 'numeric', Numeric>;

type Amount<T, On> = (T extends object ? Wide<T> : T) | Under<On, 'within', Wide<T>> | Under<On, 'numeric', Numeric>;

type Wide<T> = T extends number ? number : bigint;

/** A tuple is checked by position, unless its order may be ignored. A call's arguments always keep their order. */
type Items<T extends readonly unknown[], On> =
  T extends Call<infer Args>
    ? ByPosition<'allArguments' extends On ? Args : Partial<Args>, On>
    : number extends T['length']
      ? readonly Expected<T[number], On>[]
      : ByPosition<T, On> | Under<On, 'ignoreOrder' | 'deep', readonly Expected<T[number], On>[]>;

type ByPosition<Tuple, On> = Readonly<{ [At in keyof Tuple]: Expected<Tuple[At], On> }>;

/** Every key is optional, since `partial`, `only` or `except` may leave it out. */
type Fields<T, On> = { readonly [Key in keyof T]?: Expected<T[Key], On> };

/** An iterable that is not an array. Forms come first, since URLSearchParams also has the shape of a Map. */
type Collection<T, On> =
  T extends Form<infer Value>
    ? T | ReadonlyMap<string, unknown> | Fields<Record<string, Value | Value[]>, On>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Entries<Key, Value, On>
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<Expected<Item, On>>
        : (T extends ArrayBufferView ? ArrayBufferView : T) | Fields<T, On>;

/** A Map, or a plain object with the Map's keys. */
type Entries<Key, Value, On> =
  | ReadonlyMap<Expected<Key, On>, Expected<Value, On>>
  | Fields<Record<unknown extends Key ? string : Key & string, Value>, On>;

/** The argument of a list matcher, which may be any iterable. Naming the array too makes an error point at the item. */
type List<Item, On> = readonly Expected<Item, On>[] | (Iterable<Expected<Item, On>> & object);

/** A list of the items of `T`, or `never` if `T` is not a list. */
type ListFor<T, On> = [ItemOf<T>] extends [never] ? (T extends never[] ? List<never, On> : never) : List<ItemOf<T>, On>;

/** A list of items to look for, or one bare item. An array is never taken for a bare item. */
type ItemsToFind<T, On> =
  ListFor<T, On> | Wildcard<ItemOf<T>, On> | Literal<Exclude<ItemOf<T>, readonly unknown[]>, On>;

/** The kinds of argument that matchers and patterns take. */
interface Arguments<T, On> {
  /** The whole value. */
  value: Expected<T, On>;
  /** Several descriptions of the whole value. */
  values: readonly Expected<T, On>[];
  /** A list in any order, or an object that holds such lists. */
  unordered: Wildcard<T, On> | ListFor<T, On> | Literal<Keyed<T>, On | 'ignoreOrder'>;
  /** A list. */
  list: ListFor<T, On>;
  /** One item of a list. */
  item: Expected<ItemOf<T>, On>;
  /** Items to look for. */
  items: ItemsToFind<T, On>;
  /** Items to look for, or some entries of a keyed value. */
  contents: ItemsToFind<T, On> | Literal<Keyed<T>, On>;
  /** Any key of a keyed value. */
  key: Expected<KeyOf<Keyed<T>> extends infer Key ? (Key extends number ? Key | `${Key}` : Key) : never, On>;
  /** Any value of a keyed value. */
  entry: Expected<ValueOf<Keyed<T>>, On>;
}

export type ArgumentKind = keyof Arguments<unknown, never>;

/** What an argument of that kind may be. Under `transform` it may be anything. */
export type Argument<T, On, Kind extends ArgumentKind> = OrIfGeneric<
  Arguments<T, On>[Kind] | Unchecked<T> | Under<On, 'transform', unknown>
>;

/** Editors do not offer the members of an enum as completions of a string. */
declare enum SomeLiterals {
  Text = '',
  Number = 0,
}

/** With this in its contextual type, a literal keeps its literal type, so a wrong one differs from a `string`. */
type LiteralHint = SomeLiterals | true;

/**
 * A contextual type for every depth of an argument. It passes the names of the call's options to the patterns there.
 * Its key `0` makes the compiler type an array literal as a tuple, whose items can be told apart.
 */
interface DeepHint<On> extends Slot<never, On> {
  [key: string]: DeepHint<On> | LiteralHint;
  0: DeepHint<On> | LiteralHint;
}

/**
 * The contextual type of an argument while the `Names` of the call's options are still being inferred. It is the type
 * without options, which the compiler has cached, plus hints. Using the type with options would triple the cost.
 */
export type Preview<T, On, Names, Kind extends ArgumentKind> =
  Deferred<[T] extends [unknown] ? Argument<T, never, Kind> : never> | DeepHint<On | OptionsIn<Names>> | LiteralHint;
