// The options of a call, with their paths checked.
import type { Unchecked } from './expected.js';
import type { OrIfGeneric } from './inference.js';
import type { OptionsIn, Under } from './loosening.js';
import type { Existing, InExpected, Missing } from './paths.js';

/** A path in these options must exist in the received type. */
type ReceivedPathOption = 'only' | 'ignoreOrder';

/** A path in these, and in `within`, may exist on either side. */
type EitherPathOption = 'except' | 'numeric' | 'ignoreCase' | 'nullAsAbsent';

/** An option's type with its strings narrowed to `Paths`. An inner array or a RegExp is not checked. */
type Narrowed<Option, Paths> = Option extends string
  ? Paths
  : Option extends readonly (infer Path)[]
    ? readonly (Paths | Exclude<Path, string>)[]
    : Option;

/** The type of `within` with its keys narrowed to `Paths`. */
type NarrowedKeys<Option, Paths> = Option extends object
  ? OrIfGeneric<[Paths] extends [string] ? { readonly [Path in Paths]?: Option[keyof Option] } : never, Option>
  : Option;

type WithPaths<Options, Received, Either, WithinKeys> = {
  [Name in keyof Options]: Name extends ReceivedPathOption
    ? Narrowed<Options[Name], Received>
    : Name extends EitherPathOption
      ? Narrowed<Options[Name], Either>
      : Name extends 'within'
        ? NarrowedKeys<Options[Name], WithinKeys>
        : Options[Name];
};

type OnEitherSide<T, On, Given, Paths> = [
  OrIfGeneric<Existing<T, On, Paths> | InExpected<Given, Missing<T, On, Paths>>, string>,
][0];

/** `Options`, with its paths checked against the received type `T` and the expected value's type `Given`. */
export type CheckedOptions<Options, T, On, Given, Names, Paths> = unknown extends
  | Unchecked<T>
  | Under<On | OptionsIn<Names>, 'transform', unknown>
  ? Options
  : WithPaths<
      Options,
      OrIfGeneric<Existing<T, On | OptionsIn<Names>, Paths>, string>,
      OnEitherSide<T, On | OptionsIn<Names>, Given, Paths>,
      [OptionsIn<Names, 'within'>] extends [never] ? string : OnEitherSide<T, On | OptionsIn<Names>, Given, Names>
    >;

/** Whether checking the paths may need the expected value's type. If not, the compiler can cache the result. */
export type NeedsExpected<T, On, Names, Paths> = [
  OptionsIn<Names, 'within'> | Missing<T, On | OptionsIn<Names>, Paths>,
] extends [never]
  ? false
  : true;

/**
 * The type from which a call infers the `Names` of its options and their `Paths`. A type parameter for the whole object
 * would let misspelled options through, and would be inferred too late if the object holds a function.
 * The keys of `within` join `Names`, because what is inferred from keys is dropped where values give a candidate too.
 */
export type OptionsPreview<Options, Names extends PropertyKey, Paths> = Options & { [Name in Names]?: unknown } & {
  [Name in ReceivedPathOption | EitherPathOption]?:
    | Paths
    | boolean
    | RegExp
    | readonly (Paths | RegExp | readonly (Paths | RegExp | symbol)[])[]
    | undefined;
} & { within?: string | number | { [Path in Names]?: unknown } | undefined };
