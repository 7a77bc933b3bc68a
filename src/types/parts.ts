// The parts of a received type, as a comparison reads them. Each type here distributes over a union.
import type { CallOf, Mock } from './mocks.js';

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Headers, URLSearchParams and FormData, described without the DOM's types. */
export interface Form<Value = unknown> {
  get(name: string): Value | null;
  has(name: string): boolean;
  append(...args: never): void;
  forEach(...args: never): void;
}

/** The items of a list, or the calls of a mock. A string is not a list. */
export type ItemOf<T> = T extends readonly unknown[]
  ? T[number]
  : T extends string
    ? never
    : T extends Iterable<infer Item>
      ? Item
      : T extends Mock
        ? CallOf<T>
        : never;

/** The members of a union that are read by key. */
export type Keyed<T> = T extends ReadonlyMap<unknown, unknown> | Form
  ? T
  : T extends Iterable<unknown> | Mock | Primitive
    ? never
    : T;

/** The keys of an object, a Map or a form. */
export type KeyOf<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : T extends Form ? string : keyof T;

/** The values of an object, a Map or a form: all of them, or those under `Key`. */
export type ValueOf<T, Key = KeyOf<T>> =
  T extends ReadonlyMap<unknown, infer Value> ? Value : T extends Form<infer Value> ? Value : T[Key & keyof T];

/** What `toJSON` returns. */
export type JsonOf<T> = T extends { toJSON(): infer Json } ? Json : never;

/** A key that may be read from `T`. */
export type KeyName<T> = unknown extends T ? PropertyKey : T extends readonly unknown[] ? keyof T : KeyOf<T>;

/** The value under a key of an object, or any item of an array. */
export type PartOf<T, Key> = unknown extends T
  ? unknown
  : T extends readonly unknown[]
    ? T[number]
    : ValueOf<Keyed<T>, Key>;
