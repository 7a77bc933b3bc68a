// A pattern learns the received type from where it is written: `At` is inferred as the type that its result must have
// there, which holds a `Slot` if a matcher checks that place. Elsewhere a pattern's arguments take anything.
import type { Argument, Place, Preview, Reading, Slot, Unknown } from './expected.js';
import type { Held, Later, Meanwhile } from './inference.js';
import type { Among } from './loosening.js';
import type { OptionsFor } from './options.js';
import type { ItemOf, PartOf } from './parts.js';
import type { IsTyped } from './switch.js';

// biome-ignore lint/suspicious/noExplicitAny: a pattern fits any field, and a value of no known type may be used freely.
type Any = any;

/** The result of a pattern: always `any`, since the first branch is only there to infer from. */
export type PatternAt<At, T> = [T, 0] extends [unknown, 1] ? At & Slot<T, unknown> : Any;

/** `At` if a slot in it gave a received type `T`. Else it may be a user's type parameter, of which nothing is decided. */
export type Here<At, T> = unknown extends Unknown<T> ? unknown : At;

/** The places that the slots in `At` offer. */
type Offered<At> = At extends Slot<infer T, infer On> ? Place<T, On> : never;

/** The options in force at a place. */
type OnAt<At> = Offered<At>['on'];

/** The received type at a place: `unknown` if it is not checked, or a `transform` may have changed it. */
type ReceivedAt<At> = unknown extends At
  ? unknown
  : 'transform' extends OnAt<At>
    ? unknown
    : Offered<At>['received'] | Unknown<Offered<At>['received']>;

/** The argument, once the pattern's own options are known. */
type Final<At, How extends Reading, Names, Plain> =
  unknown extends ReceivedAt<At> ? Plain : Argument<ReceivedAt<At>, OnAt<At> | Among<Names>, How>;

/** Under `setup` a preview has no notice of options, which every pattern inside a pattern would pay for. */
type PreviewAt<At, How extends Reading, Names> = IsTyped extends true
  ? Preview<Offered<At>['received'], OnAt<At>, Names, How>
  : Meanwhile<Names, Later<[At] extends [unknown] ? Final<At, How, never, unknown> : never>>;

/** A pattern's argument, read in that way and under the pattern's own options too. Unchecked, it is `Plain`. */
export type ArgumentAt<At, How extends Reading, Names = never, Plain = unknown> =
  PreviewAt<At, How, Names> | Later<[At, Names] extends [unknown, unknown] ? Final<At, How, Names, Plain> : never>;

/** A pattern's options, with their paths checked at its place. */
export type OptionsAt<At, Options, Names extends PropertyKey, Paths extends string> = OptionsFor<
  Options,
  ReceivedAt<At>,
  OnAt<At>,
  Names,
  Paths
>;

type OrAny<T> = unknown extends Unknown<T> ? Any : T;

/** What a user's function is handed at a place. */
export type ValueAt<At> = Held<OrAny<ReceivedAt<At>>, At>;

/** What a user's function is handed for each item of the list at a place. */
export type ItemAt<At> = Held<OrAny<ItemOf<ReceivedAt<At>>>, At>;

/** The same place with another type, as after `via`. It is checked only if `At` is. */
export type Moved<At, T, Names = never> = unknown extends ReceivedAt<At> ? unknown : Slot<T, OnAt<At> | Among<Names>>;

/** Offers the places inside a literal while `T` is inferred, when the compiler can look into a mapped type alone. */
type Ahead<At, T> = Meanwhile<T, { [Key in keyof T]: Inside<At, PartOf<T, Key>> }>;

/** `T` itself keeps the literal types in what a nested call returns. */
type Inside<At, T> = T | Moved<At, T> | Ahead<At, T>;

/** An argument that is checked against a type `T` which the same call infers from an earlier argument. */
export type ArgumentFor<At, T, Names = never, Plain = unknown> =
  | ArgumentAt<Moved<At, Held<T>>, 'value', Names, Plain>
  | Meanwhile<T, Held<T>>
  | Ahead<Moved<At, Held<T>, Names>, Held<T>>;

/** Stands for `At` outside any pattern. */
export type Root = Slot<object, never>;
