// The call signatures of a matcher that compares the received value with its first argument.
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
export type Trusted<T> = [Extract<T, PromiseLike<unknown> | Callable>] extends [never]
  ? [T] extends [null | undefined]
    ? unknown
    : T
  : unknown;

/** Without a type argument no call has the right length, which keeps these signatures out of its error. */
type IfNamed<T, Parameters> = ([T] extends [never] ? [never, never, never] : Parameters) extends infer Chosen extends
  unknown[]
  ? Chosen
  : never;

/** The parameters for a call whose options hold one of `Names`, with what `On` lets fit. */
type Loosened<T, Options, How extends Reading, Names extends string, On> = IfNamed<
  T,
  [expected: Argument<T, On, How>, options: Names extends unknown ? Options & Record<Names, unknown> : never]
>;

/**
 * With a type argument. The compiler then infers nothing, so each way to loosen has a signature. Patterns take their
 * place from the first one that has the call's length; an error is told for the last, which is also the one that
 * Vitest keeps after `.resolves`.
 */
interface Named<R, Options, How extends Reading> {
  <T = never>(...args: Loosened<T, Options, How, OtherTypes, OtherTypes | OtherValues>): R;
  <T = never>(...args: Loosened<T, Options, How, OtherValues, OtherValues>): R;
  <T = never>(...args: Loosened<T, Options, How, 'transform', 'transform'>): R;
  <T = never>(...args: IfNamed<T, [expected: Argument<T, never, How>, options?: Options]>): R;
}

/** Under `setup`. Its own signature is not generic, which would cost every assertion compile time. */
interface Plain<R, Options, How extends Reading> extends Named<R, Options, How> {
  (expected: unknown, options?: Options): R;
}

/** Under `typed`. Its own type parameters have no defaults, so that a call with one type argument passes them by. */
interface Inferred<R, T, Options, How extends Reading> extends Named<R, Options, How> {
  <Names extends PropertyKey, Paths extends string>(
    expected: Preview<T, never, Names, How> | Later<[Names] extends [unknown] ? Argument<T, Among<Names>, How> : never>,
    options?: OptionsFor<Options, T, never, Names, Paths>,
  ): R;
}

export type Matcher<R, T, Options, How extends Reading> = IsTyped extends true
  ? Inferred<R, Trusted<T>, Options, How>
  : Plain<R, Options, How>;
