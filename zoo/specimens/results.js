import * as effect4 from 'effect';
import Maybe from 'true-myth/maybe';
import Result from 'true-myth/result';
import * as tsResults from 'ts-results-es';
import { CLOSED, ONE_TEXT, pair, require } from './specimen.js';

const effect3 = require('effect3');
const fpEither = require('fp-ts/Either');
const neverthrow = require('neverthrow');
const oxide = require('oxide.ts');
const purify = require('purify-ts');

function effectSpecimens(name, { Cause, Chunk, Data, Duration, Exit, HashMap, HashSet, Option, Redacted }) {
  class NotFound extends Data.TaggedError('NotFound') {}
  return {
    [`${name} Some`]: pair(Option.some, { id: 1 }, { id: 2 }),
    [`${name} None and Some`]: [Option.none, () => Option.some('a')],
    [`${name} None and Some(undefined)`]: [Option.none, () => Option.some(undefined)],
    [`${name} Exit`]: [() => Exit.succeed('x'), () => Exit.fail('x')],
    [`${name} failed Exit`]: pair(Exit.fail, 'a', 'b'),
    [`${name} Cause`]: [() => Cause.fail('x'), () => Cause.die('x')],
    [`${name} TaggedError`]: pair((id) => new NotFound({ id }), 1, 2),
    [`${name} Chunk`]: pair((n) => Chunk.make(0, n), 1, 2),
    [`${name} HashMap`]: pair((n) => HashMap.make(['a', n]), 1, 2),
    [`${name} HashSet`]: pair((n) => HashSet.make(0, n), 1, 2),
    [`${name} Duration`]: pair(Duration.seconds, 1, 2),
    [`${name} Redacted`]: pair((text) => Redacted.make(text), 'a', 'b', CLOSED),
  };
}

export const results = {
  ...effectSpecimens('Effect 3', effect3),
  ...effectSpecimens('Effect 4', effect4),
  'Effect 3 Either': [() => effect3.Either.left('x'), () => effect3.Either.right('x')],
  'Effect 4 Result': [() => effect4.Result.fail('x'), () => effect4.Result.succeed('x')],
  'fp-ts Either': [() => fpEither.left('x'), () => fpEither.right('x')],
  'neverthrow Ok': pair(neverthrow.ok, 1, 2),
  'neverthrow Err': pair(neverthrow.err, 'a', 'b'),
  'neverthrow Ok and Err': [() => neverthrow.ok(undefined), () => neverthrow.err(undefined)],
  // Its iterator throws, in toEqual too, unless the value is iterable.
  'oxide.ts Some': pair(oxide.Some, [1], [2]),
  'oxide.ts Ok and Err': [() => oxide.Ok('x'), () => oxide.Err('x')],
  'purify-ts Maybe': [() => purify.Just(1), () => purify.Nothing],
  'purify-ts Either': [() => purify.Left('x'), () => purify.Right('x'), ONE_TEXT],
  'true-myth Maybe': [() => Maybe.just(1), () => Maybe.nothing()],
  'true-myth Result': [() => Result.ok('x'), () => Result.err('x')],
  'ts-results-es Ok': pair((value) => tsResults.Ok(value), 1, 2),
  'ts-results-es Option': [() => tsResults.Some(1), () => tsResults.None],
};
