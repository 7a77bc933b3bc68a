// The parameters of a matcher that compares the received value with its first argument.
//
// A matcher has one signature for calls without a type argument. With a type argument the compiler infers nothing, not
// even which options are given, so each group of options has a signature of its own. Their order matters: patterns
// take their place from the first, an error is reported for the last, and Vitest keeps only the last after `.resolves`.
import type { Fitting, Widened } from './argument.js';
import type { Argument, ArgumentKind, Preview } from './expected.js';
import type { Anything, Capture, Deferred, IfGeneric } from './inference.js';
import type { OptionsIn, OtherTypes, OtherValues } from './loosening.js';
import type { Callable, Mock } from './mocks.js';
import type { CheckedOptions, OptionsPreview } from './options.js';
import type { IsTyped } from './switch.js';

/** After `.resolves`, where a matcher returns a promise `R`, most runners still give the promise or its function. */
type Unresolved<R> = PromiseLike<unknown> | (R extends PromiseLike<unknown> ? Callable : never);

/**
 * The received type, or `unknown` where it would mislead. A type that is only `null` or `undefined` usually belongs to
 * a variable that a callback assigns, which the compiler cannot see.
 */
type Trusted<T, R> = [Extract<T, Unresolved<R>>] extends [never]
  ? [T] extends [null | undefined]
    ? unknown
    : T
  : unknown;

/** Without `partial`, a mock's calls must be listed with all their arguments. `toContainNone` is partial by default. */
type CallLength<T, Kind, Names> = [T, Kind, OptionsIn<Names, 'partial'>] extends [Mock, 'unordered' | 'contents', never]
  ? 'allArguments'
  : never;

type FittingCached<T, Kind extends ArgumentKind, Names, Paths> = [T] extends [unknown]
  ? Fitting<T, CallLength<T, Kind, Names>, Kind, Names, Paths>
  : never;

type PlainParameters<T, Options, Kind extends ArgumentKind, Names, Paths> = [T] extends [unknown]
  ? [
      expected: Argument<T, CallLength<T, Kind, Names> | OptionsIn<Names>, Kind>,
      options?: CheckedOptions<Options, T, never, never, Names, Paths>,
    ]
  : never;

type FinalParameters<T, Options, Kind extends ArgumentKind, Given, Names, Paths> = [Given] extends [
  FittingCached<T, Kind, Names, Paths>,
]
  ? PlainParameters<T, Options, Kind, Names, Paths>
  : [
      expected: Widened<T, CallLength<T, Kind, Names>, Kind, Given, Names, Paths>,
      options?: CheckedOptions<Options, T, never, Given, Names, Paths>,
    ];

type UncheckedParameters<Options> = [expected: Anything, options?: Options];

/**
 * Comparing the types of two assertions, which the compiler does under Vitest 5, would unfold `Expected` without end.
 * The condition on `T` is always true, but stops that. It only works without an alias of its own, hence `IsTyped`.
 */
type CheckedParameters<
  T,
  Options,
  Kind extends ArgumentKind,
  Given,
  Names extends PropertyKey,
  Paths,
> = IsTyped extends true
  ? [T, 0] extends [T, infer _]
    ? [Given, 0] extends [unknown, 1]
      ? [expected: Capture<Given, Preview<T, never, Names, Kind>>, options?: OptionsPreview<Options, Names, Paths>]
      : Deferred<FinalParameters<T, Options, Kind, Given, Names, Paths>, Anything[], UncheckedParameters<Options>>
    : never
  : never;

/** The parameters of a call without a type argument. `Given` is inferred as the type of its first argument. */
export type Inferred<
  R,
  T,
  Options,
  Kind extends ArgumentKind,
  Given,
  Names extends PropertyKey,
  Paths extends string,
> = IsTyped extends true
  ?
      | CheckedParameters<Trusted<T, R>, Options, Kind, Given, Names, Paths>
      | IfGeneric<T | Given, UncheckedParameters<Options>>
  : [expected: unknown, options?: Options];

/** Options that include one of `Names`. */
type Including<Options, Names extends string> = Names extends unknown ? Options & Record<Names, unknown> : never;

/** The parameters of a call with the type argument `T`, for each group of options. */
interface ByOptions<T, Options, Kind extends ArgumentKind> {
  otherTypes: [expected: Argument<T, OtherTypes | OtherValues, Kind>, options: Including<Options, OtherTypes>];
  otherValues: [expected: Argument<T, OtherValues, Kind>, options: Including<Options, OtherValues>];
  transform: [expected: unknown, options: Including<Options, 'transform'>];
  plain: [expected: Argument<T, never, Kind>, options?: Options];
}

type OptionGroup = keyof ByOptions<unknown, unknown, 'value'>;

/** Without a type argument the signature takes three arguments. No call does, so it stays out of error messages. */
type IfExplicit<T, Options, Kind extends ArgumentKind, Group extends OptionGroup> = [T] extends [never]
  ? [never, never, never]
  : ByOptions<T, Options, Kind>[Group];

/** The parameters of a call with a type argument. The `infer` keeps the compiler from inferring `T` from the arguments. */
export type Explicit<T, Options, Kind extends ArgumentKind, Group extends OptionGroup> =
  IfExplicit<T, Options, Kind, Group> extends infer Parameters extends unknown[] ? Parameters : never;
