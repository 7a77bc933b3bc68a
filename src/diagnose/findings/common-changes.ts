// A few pairs suggest a change, a sample picks the best one, and then it is tested on every pair that it is to count.
import { positionsUpTo, sampleOf } from '../../core/pairing/pairing.js';
import { orNothing } from '../or-nothing.js';
import type { Change, Guess, Guesser, ValuePair } from './change.js';
import { guessConstant } from './constant.js';
import { guessFactor } from './factor.js';
import { guessForm } from './form.js';
import { guessNoise } from './noise.js';
import { guessOffset } from './offset.js';
import { guessOtherField } from './other-field.js';
import { guessRounding } from './rounding.js';
import { guessTruncation } from './truncation.js';

/** Any two differences have something in common. */
export const MIN_ALIKE = 3;
/** Summer and winter time are two offsets. More are no pattern. */
const MAX_CHANGES = 2;
/** Among small numbers, a good part of any differences are one more or one less by chance. */
const LEAST_SHARE = 0.75;
const SAMPLED = 32;
const EXAMPLES = 6;

/** Where two are true of as many pairs, the first is told. */
const GUESSERS: Guesser[] = [
  guessNoise,
  guessForm,
  guessOffset,
  guessFactor,
  guessRounding(false),
  guessRounding(true),
  guessConstant,
  guessTruncation,
  guessOtherField,
];

export interface CommonChange<P extends ValuePair = ValuePair> {
  readonly change: Change;
  /** Those of which it is true. */
  readonly pairs: P[];
}

const isTrueOf = (guess: Guess, pair: ValuePair): boolean => orNothing(() => guess.holds(pair)) === true;

function bestGuess(pairs: readonly ValuePair[]): Guess | undefined {
  const pick = (from: readonly ValuePair[], amount: number): ValuePair[] =>
    sampleOf(positionsUpTo(from.length), amount).map((at) => from[at]);
  const sample = pick(pairs, SAMPLED);
  let best: Guess | undefined;
  let most = MIN_ALIKE - 1;
  for (const guesser of GUESSERS) {
    for (const example of pick(sample, EXAMPLES)) {
      const guess = orNothing(() => guesser(example));
      const hits = guess ? sample.filter((pair) => isTrueOf(guess, pair)).length : 0;
      if (hits > most) [best, most] = [guess, hits];
      if (most === sample.length) return best;
    }
  }
  return best;
}

/** What all or most of the pairs have in common, and the others. */
export function findCommonChanges<P extends ValuePair>(pairs: P[]): { changes: CommonChange<P>[]; others: P[] } {
  const changes: CommonChange<P>[] = [];
  let others = pairs;
  while (changes.length < MAX_CHANGES && others.length >= MIN_ALIKE) {
    const guess = bestGuess(others);
    if (guess === undefined) break;
    const [hits, misses]: P[][] = [[], []];
    for (const pair of others) (isTrueOf(guess, pair) ? hits : misses).push(pair);
    changes.push({ change: guess.change, pairs: hits });
    others = misses;
  }
  return others.length <= pairs.length * (1 - LEAST_SHARE) ? { changes, others } : { changes: [], others: pairs };
}
