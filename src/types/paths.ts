// Checks a path one step at a time. Listing all the paths of a recursive type would never end.
import type { Under } from './loosening.js';
import type { ItemOf, JsonOf, Keyed, KeyOf, ValueOf } from './parts.js';

/** The items of a list, since a path skips list positions. Any other object stays as it is. */
type Unlist<T> = unknown extends T ? unknown : T extends unknown ? ([Keyed<T>] extends [never] ? ItemOf<T> : T) : never;

/** The same for lists of lists. The depth is fixed, since a type for JSON nests lists without end. */
type UnlistDeep<T> = Unlist<Unlist<Unlist<Unlist<Unlist<T>>>>>;

/** The objects in which the next step is looked up. */
type Holder<T, On> = UnlistDeep<T> | Under<On, 'json', UnlistDeep<JsonOf<UnlistDeep<T>>>>;

/** A type that lists no keys, such as `unknown` or `object`, may have any key. */
type HasAnyKey<T> = [KeyOf<T>] extends [never] ? true : unknown extends KeyOf<T> ? true : false;

/** The keys that the next step may name. */
type NextKeys<T> = T extends unknown ? (HasAnyKey<T> extends true ? string : `${KeyOf<T> & (string | number)}`) : never;

/** The value under a key. */
type Below<T, Name> = T extends unknown
  ? HasAnyKey<T> extends true
    ? unknown
    : Name extends NextKeys<T>
      ? ValueOf<T, Name | (Name extends `${infer Key extends number}` ? Key : never)>
      : never
  : never;

/** A step without its `[]`. */
type KeyIn<Step> = Step extends `${infer Name}[]` ? KeyIn<Name> : Step;

/** The paths that may have been meant, for the error and for completion. If there is no next key, the path so far. */
type Suggestions<Done extends string, Next extends string> = [Next] extends [never]
  ? Done extends `${infer Path}.`
    ? Path
    : never
  : `${Done}${Next}`;

/** The whole path if the `Rest` of it exists in `T`, and suggestions otherwise. */
type Follow<T, On, Done extends string, Rest extends string> = Rest extends `${infer Step}.${infer More}`
  ? KeyIn<Step> extends ''
    ? Follow<T, On, `${Done}${Step}.`, More>
    : KeyIn<Step> extends NextKeys<Holder<T, On>>
      ? Follow<Below<Holder<T, On>, KeyIn<Step>>, On, `${Done}${Step}.`, More>
      : Suggestions<Done, NextKeys<Holder<T, On>>>
  : Rest extends ''
    ? Suggestions<Done, NextKeys<Holder<T, On>>>
    : KeyIn<Rest> extends '' | NextKeys<Holder<T, On>>
      ? `${Done}${Rest}`
      : Suggestions<Done, NextKeys<Holder<T, On>>>;

/**
 * Those of `Paths` that exist in the received type `T`, and suggestions in place of the others.
 * A path with a `*`, or one that is only known to be a string, cannot be checked and is kept.
 */
export type Existing<T, On, Paths> = string extends Paths
  ? string
  : Paths extends `${string}*${string}`
    ? Paths
    : Paths extends string
      ? Follow<T, On, '', Paths>
      : never;

/** Those of `Paths` that the received type lacks. */
export type Missing<T, On, Paths> = Exclude<Paths, Existing<T, On, Paths>>;

/** Whether the expected value has the path. Unlike a received `{}` it has only the keys it lists, but a pattern has all. */
type Has<Given, Path> =
  unknown extends UnlistDeep<Given>
    ? true
    : Path extends `${infer Step}.${infer More}`
      ? Has<KeyIn<Step> extends '' ? Given : ValueOf<UnlistDeep<Given>, KeyIn<Step>>, More>
      : KeyIn<Path> extends KeyOf<UnlistDeep<Given>>
        ? true
        : false;

/** Those of `Paths` that the expected value has. */
export type InExpected<Given, Paths> = Paths extends unknown ? (Has<Given, Paths> extends true ? Paths : never) : never;

/** The key that a step names. A `*` names any. */
type Named<Step> = Step extends '*' | '**' ? string : Step extends `${infer Name}[${string}` ? Name : Step;

/** The keys that the steps of the paths name. */
export type KeysIn<Paths> = Paths extends `${infer Step}.${infer More}` ? Named<Step> | KeysIn<More> : Named<Paths>;

/** The key that the last step of each path names. */
export type LastKey<Paths> = Paths extends `${string}.${infer More}` ? LastKey<More> : Named<Paths>;
