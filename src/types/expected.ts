// What may be written for a received type `T`.
import type { Later, Meanwhile } from './inference.js';
import type { Among, Under } from './loosening.js';
import type { Callable, Form, ItemOf, JsonOf, Keyed, KeyOf, ValueOf } from './parts.js';

/** Where a pattern stands: the received type there, and the options in force. */
export interface Place<T, On> {
  received: T;
  on: On;
}

/**
 * Offers a place to a pattern that is written here. No value has this type.
 * It is a function because editors leave a function's members out when they complete an object.
 */
export type Slot<T, On> = () => Place<T, On>;

/** `expect.any(...)` and its kind, which `@jest/globals` does not type as `any`. */
interface RunnerMatcher {
  asymmetricMatch(other: never): boolean;
}

/** Everything, where nothing is known of `T`: it is `any`, `unknown`, or the `never` of an empty list. */
export type Unknown<T> = unknown extends T ? unknown : [T] extends [never] ? unknown : never;

/** A pattern or a runner's matcher. */
type Wildcard<T, On> = Slot<T, On> | RunnerMatcher;

/** What may stand for a value. */
type Expected<T, On> = Wildcard<T, On> | Literal<T, On> | Unknown<T>;

/** A value that is written out. */
type Literal<T, On> = Like<T, On> | Under<On, 'json', Like<JsonOf<T>, On> | { toJSON(): unknown }>;

/** A value of the same kind as `T`. */
type Like<T, On> = T extends string
  ? Text<T, On>
  : T extends number | bigint
    ? Amount<T, On>
    : T extends null | undefined
      ? T | Under<On, 'nullAsAbsent', null | undefined>
      : T extends boolean | symbol | Date | RegExp | Callable
        ? T
        : T extends readonly unknown[]
          ? Items<T, On>
          : T extends Iterable<unknown> | Form
            ? Collection<T, On>
            : Keys<T, On>;

/** Any other object. An interface does not fit an index signature, so one that says nothing takes any object. */
type Keys<T, On> =
  | (Record<string, unknown> extends Required<T> ? T | object : Fields<T, On>)
  | (T extends Decimal ? Under<On, 'numeric', Numeric> : never);

interface Decimal {
  toNumber(): number;
}

type Numeric = number | bigint | string | Decimal;

/** A brand is dropped, and a member of an enum may be spelled out. */
type Text<T extends string, On> =
  | (T extends object ? string : T | `${T}`)
  | RegExp
  | Under<On, 'ignoreCase' | 'whitespace', string>
  | Under<On, 'numeric', Numeric>;

type Amount<T, On> = (T extends object ? Wide<T> : T) | Under<On, 'within', Wide<T>> | Under<On, 'numeric', Numeric>;

type Wide<T> = T extends number ? number : bigint;

/** A tuple is checked by position, unless its order may be ignored. */
type Items<T extends readonly unknown[], On> = number extends T['length']
  ? readonly Expected<T[number], On>[]
  :
      | Readonly<{ [At in keyof T]: Expected<T[At], On> }>
      | Under<On, 'ignoreOrder' | 'deep', readonly Expected<T[number], On>[]>;

/** Every key is optional, since `partial`, `only` or `except` may leave it out. */
type Fields<T, On> = { readonly [Key in keyof T]?: Expected<T[Key], On> };

/** An iterable that is no array. A form comes first, since URLSearchParams has the shape of a Map too. */
type Collection<T, On> =
  T extends Form<infer Value>
    ? T | ReadonlyMap<string, unknown> | Fields<Record<string, Value | Value[]>, On>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Entries<Key, Value, On>
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<Expected<Item, On>>
        : (T extends ArrayBufferView ? ArrayBufferView : T) | Fields<T, On>;

/** A Map, or a plain object that reads it by key. */
type Entries<Key, Value, On> =
  | ReadonlyMap<Expected<Key, On>, Expected<Value, On>>
  | Fields<Record<unknown extends Key ? string : Key & string, Value>, On>;

/** A list given directly, which may be any iterable. The array is named too, so that an error points into it. */
type List<Item, On> = readonly Expected<Item, On>[] | (Iterable<Expected<Item, On>> & object);

/** A list for each list in `T`. */
type ListFor<T, On> = [ItemOf<T>] extends [never] ? (T extends never[] ? List<never, On> : never) : List<ItemOf<T>, On>;

/** A list of items to look for, or one bare item. An array is never taken for a bare item. */
type Sought<T, On> = ListFor<T, On> | Wildcard<ItemOf<T>, On> | Literal<Exclude<ItemOf<T>, readonly unknown[]>, On>;

/** The ways in which a matcher or a pattern reads its argument. */
interface Arguments<T, On> {
  /** As the whole value. */
  value: Expected<T, On>;
  /** As a list in any order, or an object that holds such lists. */
  unordered: Wildcard<T, On> | ListFor<T, On> | Literal<Keyed<T>, On | 'ignoreOrder'>;
  /** As a list. */
  list: ListFor<T, On>;
  /** As one item of a list. */
  item: Expected<ItemOf<T>, On>;
  /** As items to look for. */
  items: Sought<T, On>;
  /** As items to look for, or as some entries of a keyed value. */
  contents: Sought<T, On> | Literal<Keyed<T>, On>;
  /** As any key of a keyed value. */
  key: Expected<KeyOf<Keyed<T>> extends infer Key ? (Key extends number ? Key | `${Key}` : Key) : never, On>;
  /** As any value of a keyed value. */
  entry: Expected<ValueOf<Keyed<T>>, On>;
}

export type Reading = keyof Arguments<unknown, never>;

/** The argument of a matcher or pattern that reads it in this way. A `transform` may give anything. */
export type Argument<T, On, How extends Reading> = Arguments<T, On>[How] | Unknown<T> | Under<On, 'transform', unknown>;

/** Tells patterns at any depth of the options that a call names. */
interface Notice<On> extends Slot<never, On> {
  [key: string]: Notice<On>;
}

/**
 * What the compiler is shown of an argument while it infers the `Names` of the call's options: the type without any
 * option, which it has cached, and a notice of them. Working the whole type out for each call triples the cost.
 */
export type Preview<T, On, Names, How extends Reading> =
  | Meanwhile<Names, Later<[T] extends [unknown] ? Argument<T, never, How> : never>>
  | (Notice<On | Among<Names>> & Meanwhile<Names, unknown>);
