// The parameters of a matcher that compares the received value with its first argument.
//
// A matcher has one signature for calls without a type argument. With one, the compiler infers nothing, not even which
// options are given, so there is a signature for each way to loosen. Their order matters: patterns take their place
// from the first, an error is told for the last, and Vitest keeps only the last after `.resolves`.
import type { Argument, Preview, Reading } from './expected.js';
import type { Later } from './inference.js';
import type { Among, OtherTypes, OtherValues } from './loosening.js';
import type { OptionsFor } from './options.js';
import type { Callable } from './parts.js';
import type { IsTyped } from './switch.js';

/**
 * The received type, or `unknown` where it misleads. After `.resolves` most runners still give the promise, or the
 * function that returns it. A lone `null` is mostly a variable that a callback sets, which the compiler cannot see.
 */
type Trusted<T> = [Extract<T, PromiseLike<unknown> | Callable>] extends [never]
  ? [T] extends [null | undefined]
    ? unknown
    : T
  : unknown;

/** The parameters without a type argument. */
export type Inferred<
  T,
  Options,
  How extends Reading,
  Names extends PropertyKey,
  Paths extends string,
> = IsTyped extends true
  ? // Always true, but it stops the compiler where `T` is not known. Else, to compare two assertions' types, as it does
    // under Vitest 5, it would unfold `Expected` without end.
    [T, 0] extends [T, infer _]
    ? [expected: Checked<Trusted<T>, How, Names>, options?: OptionsFor<Options, Trusted<T>, never, Names, Paths>]
    : never
  : [expected: unknown, options?: Options];

type Checked<T, How extends Reading, Names> =
  Preview<T, never, Names, How> | Later<[Names] extends [unknown] ? Argument<T, Among<Names>, How> : never>;

/** Options that hold one of `Names`. */
type Holding<Options, Names extends string> = Names extends unknown ? Options & Record<Names, unknown> : never;

/** The parameters with the type argument `T`, by the options that are given. */
interface ByOptions<T, Options, How extends Reading> {
  otherTypes: [expected: Argument<T, OtherTypes | OtherValues, How>, options: Holding<Options, OtherTypes>];
  otherValues: [expected: Argument<T, OtherValues, How>, options: Holding<Options, OtherValues>];
  transform: [expected: unknown, options: Holding<Options, 'transform'>];
  plain: [expected: Argument<T, never, How>, options?: Options];
}

type Ways = keyof ByOptions<unknown, unknown, 'value'>;

/** Without a type argument no call has the right length, which keeps the signature out of that call's error. */
type IfNamed<T, Options, How extends Reading, Way extends Ways> = [T] extends [never]
  ? [never, never, never]
  : ByOptions<T, Options, How>[Way];

/** The parameters with a type argument. Behind `infer`, the compiler neither infers `T` from it nor works it out for a call without `T`. */
export type Named<T, Options, How extends Reading, Way extends Ways> =
  IfNamed<T, Options, How, Way> extends infer Parameters extends unknown[] ? Parameters : never;
