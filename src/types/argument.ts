// The type that an argument is checked against, once its own type `Given`, the options and their paths are inferred.
//
// Most arguments are `Fitting`, and are checked against `Argument`. Neither type depends on `Given`, so the compiler
// caches both, and such a call costs little more than a look-up. Only the other arguments pay for `Widened`.
import type { Argument, ArgumentKind } from './expected.js';
import type { OrIfGeneric } from './inference.js';
import type { OptionsIn } from './loosening.js';
import type { NeedsExpected } from './options.js';
import type { Selection, WidenAlways } from './widen.js';

/** What fits without widening. Nothing does if a path has to be looked up in the expected value. */
export type Fitting<T, On, Kind extends ArgumentKind, Names, Paths> =
  NeedsExpected<T, On, Names, Paths> extends true ? never : Argument<T, On | OptionsIn<Names>, Kind>;

/** All the paths of a call if it has this option. A call infers one type for the paths of all its options. */
type PathsOf<Option, Names, Paths> = [OptionsIn<Names, Option>] extends [never] ? never : Paths;

export type Widened<T, On, Kind extends ArgumentKind, Given, Names, Paths> = [
  OrIfGeneric<
    WidenAlways<
      Argument<T, On | OptionsIn<Names>, Kind>,
      Given,
      Selection<PathsOf<'except', Names, Paths>, PathsOf<'only', Names, Paths>>
    >
  >,
][0];
