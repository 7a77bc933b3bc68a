import type { Unknown } from './expected.js';
import type { Later, Meanwhile } from './inference.js';
import type { Among, Under } from './loosening.js';
import type { Existing } from './paths.js';

type PathOption = 'only' | 'except' | 'ignoreOrder';

/** An option's type with `Paths` for its strings. An inner array or a RegExp is not checked. */
type Narrowed<Option, Paths> = Option extends string
  ? Paths
  : Option extends readonly (infer Path)[]
    ? readonly (Paths | Exclude<Path, string>)[]
    : Option;

type WithPaths<Options, Paths> = {
  [Name in keyof Options]: Name extends PathOption ? Narrowed<Options[Name], Paths> : Options[Name];
};

type Checked<Options, T, On, Paths> = unknown extends Unknown<T> | Under<On, 'transform', unknown>
  ? Options
  : WithPaths<Options, Existing<T, On, Paths>>;

/** What a call infers from: the names of the options that it is given, and their paths. */
type Source<Names extends PropertyKey, Paths> = { [Name in Names]?: unknown } & {
  [Name in PathOption]?:
    | Paths
    | boolean
    | RegExp
    | readonly (Paths | RegExp | readonly (Paths | RegExp | symbol)[])[]
    | undefined;
};

/**
 * `Options`, with its paths checked against `T`.
 * A type parameter for the whole object would let misspelled options through, and would be inferred too late if the
 * object holds a function.
 */
export type OptionsFor<Options, T, On, Names extends PropertyKey, Paths extends string> =
  | Meanwhile<Names, Options & Source<Names, Paths>>
  | Later<[Names] extends [unknown] ? Checked<Options, T, On | Among<Names>, Paths> : never>;
