// Checks a path one step at a time. Listing all the paths of a recursive type would never end.
import type { Under } from './loosening.js';
import type { ItemOf, JsonOf, Keyed, KeyOf, ValueOf } from './parts.js';

/** Goes into a list, as a path does without a step. */
type Enter<T> = unknown extends T ? unknown : T extends unknown ? ([Keyed<T>] extends [never] ? ItemOf<T> : T) : never;

/** Goes through lists of lists. The depth is fixed, since a type of JSON holds lists for ever. */
type Inside<T> = Enter<Enter<Enter<Enter<Enter<T>>>>>;

/** What has the keys of the next step. */
type Holder<T, On> = Inside<T> | Under<On, 'json', Inside<JsonOf<Inside<T>>>>;

/** A type that lists no keys, as `unknown` and `object` do, may have any. */
type IsOpen<T> = [KeyOf<T>] extends [never] ? true : unknown extends KeyOf<T> ? true : false;

/** The names that the next step may have. */
type Names<T> = T extends unknown ? (IsOpen<T> extends true ? string : `${KeyOf<T> & (string | number)}`) : never;

/** What lies under the key of that name. */
type Below<T, Name> = T extends unknown
  ? IsOpen<T> extends true
    ? unknown
    : Name extends Names<T>
      ? ValueOf<T, Name | (Name extends `${infer Key extends number}` ? Key : never)>
      : never
  : never;

/** A step without its `[]`. */
type NameIn<Step> = Step extends `${infer Name}[]` ? NameIn<Name> : Step;

/** The paths that could be meant, for the error and for completion. Where no key is left, the path so far. */
type Offer<Done extends string, Next extends string> = [Next] extends [never]
  ? Done extends `${infer Path}.`
    ? Path
    : never
  : `${Done}${Next}`;

/** The whole path if the `Rest` of it exists in `T`, else an offer. */
type Follow<T, On, Done extends string, Rest extends string> = Rest extends `${infer Step}.${infer More}`
  ? NameIn<Step> extends ''
    ? Follow<T, On, `${Done}${Step}.`, More>
    : NameIn<Step> extends Names<Holder<T, On>>
      ? Follow<Below<Holder<T, On>, NameIn<Step>>, On, `${Done}${Step}.`, More>
      : Offer<Done, Names<Holder<T, On>>>
  : Rest extends ''
    ? Offer<Done, Names<Holder<T, On>>>
    : NameIn<Rest> extends '' | Names<Holder<T, On>>
      ? `${Done}${Rest}`
      : Offer<Done, Names<Holder<T, On>>>;

/** Those of `Paths` that exist in `T` or cannot be checked: they have a `*`, or are known only as strings. */
export type Existing<T, On, Paths> = string extends Paths
  ? string
  : Paths extends `${string}*${string}`
    ? Paths
    : Paths extends string
      ? Follow<T, On, '', Paths>
      : never;
