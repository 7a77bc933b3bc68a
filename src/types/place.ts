// How a pattern learns the received type from the place where it is written.
//
// A pattern's type parameter `At` is inferred from the type that its result must have there. If a matcher checks that
// place, the type holds a `Slot` with the received type. Anywhere else, the pattern's arguments may be anything.
import type { Fitting, Widened } from './argument.js';
import type { Argument, ArgumentKind, Place, Preview, Slot, Unchecked } from './expected.js';
import type { Any, Anything, Capture, Deferred, IfGeneric, NoInference, WhileInferring } from './inference.js';
import type { OptionsIn } from './loosening.js';
import type { CheckedOptions, NeedsExpected, OptionsPreview } from './options.js';
import type { ItemOf, PartOf } from './parts.js';
import type { IsTyped } from './switch.js';

/** The result of a pattern. It is always `any`: the first branch is only there to infer `At` and `T` from. */
export type PatternAt<At, T> = [T, 0] extends [unknown, 1] ? At & Slot<T, unknown> : Any;

/** The pattern's place: `At` if a slot gave a received type `T`. Otherwise `At` is ignored, as it may be generic. */
export type Here<At, T> = unknown extends Unchecked<T> ? unknown : At;

/** The places that the slots in `At` describe. */
type PlacesIn<At> = At extends Slot<infer T, infer On> ? Place<T, On> : never;

/** The options in force at a place. A pattern may set `partial`, so inside one a call may always be cut short. */
type OnAt<At> = Exclude<PlacesIn<At>['on'], 'allArguments'>;

/** The received type at a place. It is `unknown` if the place is not checked, or a `transform` may have changed it. */
type ReceivedAt<At> =
  'transform' extends OnAt<At> ? unknown : PlacesIn<At>['received'] | Unchecked<PlacesIn<At>['received']>;

/** The type of a pattern's argument without widening. Where the place is not checked, it is `Plain`. */
type AllowedAt<At, Kind extends ArgumentKind, Names, Plain> =
  unknown extends ReceivedAt<At> ? Plain : Argument<ReceivedAt<At>, OnAt<At> | OptionsIn<Names>, Kind>;

type FittingAt<At, Kind extends ArgumentKind, Names, Paths> =
  unknown extends ReceivedAt<At> ? unknown : Fitting<ReceivedAt<At>, OnAt<At>, Kind, Names, Paths>;

type FinalAt<At, Kind extends ArgumentKind, Given, Names, Paths, Plain> = [Given] extends [
  FittingAt<At, Kind, Names, Paths>,
]
  ? AllowedAt<At, Kind, Names, Plain>
  : Widened<ReceivedAt<At>, OnAt<At>, Kind, Given, Names, Paths>;

type CheckedAt<At, Kind extends ArgumentKind, Given, Names, Paths, Plain, More> = [Given, 0] extends [unknown, 1]
  ? Capture<Given, Preview<PlacesIn<At>['received'], OnAt<At>, Names, Kind> | More>
  : Deferred<FinalAt<At, Kind, Given, Names, Paths, Plain>>;

/**
 * A pattern's argument of some kind. `Given` is inferred as the argument's own type, and `Names` and `Paths` from the
 * pattern's options. Where the place is not checked, the argument may be any `Plain`. `More` adds to its
 * contextual type. Under `setup` only a matcher's type argument gives a place, so widening is left out.
 */
export type ArgumentAt<
  At,
  Kind extends ArgumentKind,
  Given,
  Names = never,
  Paths = never,
  Plain = unknown,
  More = never,
> = IsTyped extends true
  ? CheckedAt<At, Kind, Given, Names, Paths, Plain, More>
  :
      | WhileInferring<Names, Deferred<[At] extends [unknown] ? AllowedAt<At, Kind, never, unknown> : never>>
      | Deferred<[At, Names] extends [unknown, unknown] ? AllowedAt<At, Kind, Names, Plain> : never>
      | More;

/** `Given` only if the paths need it, so that the compiler can cache the options' type otherwise. */
type FinalOptionsAt<At, Options, Given, Names, Paths> = CheckedOptions<
  Options,
  ReceivedAt<At>,
  OnAt<At>,
  NeedsExpected<ReceivedAt<At>, OnAt<At>, Names, Paths> extends true ? Given : never,
  Names,
  Paths
>;

/** A pattern's options, with their paths checked at its place. */
export type OptionsAt<At, Options, Given, Names extends PropertyKey, Paths extends string> =
  | ([Given, Names, 0] extends [unknown, unknown, 1]
      ? OptionsPreview<Options, Names, Paths>
      : Deferred<
          [Names] extends [unknown] ? FinalOptionsAt<At, Options, Given, Names, Paths> : never,
          Anything,
          Options
        >)
  | IfGeneric<Given, Options>;

type OrAny<T> = unknown extends Unchecked<T> ? Any : T;

/** The value that a user's function receives at a place. */
export type ValueAt<At> = NoInference<OrAny<ReceivedAt<At>>, At>;

/** The value that a user's function receives for each item of the list at a place. */
export type ItemAt<At> = NoInference<OrAny<ItemOf<ReceivedAt<At>>>, At>;

/** The same place with the received type `T`, as after `via`. It is checked only if `At` is. */
export type Moved<At, T, Names = never> =
  unknown extends ReceivedAt<At> ? unknown : Slot<T, OnAt<At> | OptionsIn<Names>>;

/** The slots inside a literal while `T` is still being inferred. The compiler then only looks into a mapped type. */
type EarlySlots<At, T> = WhileInferring<T, { [Key in keyof T]: EarlySlot<At, PartOf<T, Key>> }>;

/** Including `T` itself keeps the literal types in what a nested call returns. */
type EarlySlot<At, T> = T | Moved<At, T> | EarlySlots<At, T>;

/** An argument with a pattern in it gives no `Given` in the compiler's first round. This infers its other keys. */
type PartlyInferred<Given> = WhileInferring<Given, { [Key in keyof Given]: Given[Key] }>;

/** An argument that is checked against a type `T` which the same call infers from an earlier argument. */
export type ArgumentFor<At, T, Given, Names = never, Paths = never, Plain = unknown> = ArgumentAt<
  Moved<At, NoInference<T>>,
  'value',
  Given,
  Names,
  Paths,
  Plain,
  | PartlyInferred<Given>
  | WhileInferring<T, NonNullable<NoInference<T>>>
  | EarlySlots<Moved<At, NoInference<T>, Names>, NoInference<T>>
>;

/** A checked place that is outside any pattern, for `assertMatch` and `toChangeValue`. */
export type Root = Slot<object, never>;
