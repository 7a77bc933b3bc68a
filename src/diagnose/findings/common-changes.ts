// A few pairs suggest a change, a sample picks the best one, and then it is tested on every pair that it is to count.
import { positionsUpTo, sampleOf } from '../../core/index.js';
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

/** Any two differences have something in common, so a claim needs this many. */
export const MIN_ALIKE = 3;
/** A wrong time zone gives two offsets, for summer and for winter. More changes than that explain nothing. */
const MAX_CHANGES = 2;
/** The changes must explain this share of the pairs, since many small numbers differ by one just by chance. */
const MIN_SHARE = 0.75;
const SAMPLE_SIZE = 32;
const EXAMPLES_PER_GUESSER = 6;

/** Where two guesses are true of the same number of pairs, the earlier one wins. */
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
  /** The pairs of which it is true. */
  readonly pairs: P[];
}

const isTrueOf = (guess: Guess, pair: ValuePair): boolean => orNothing(() => guess.holds(pair)) === true;

function bestGuess(pairs: readonly ValuePair[]): Guess | undefined {
  const pick = (from: readonly ValuePair[], amount: number): ValuePair[] =>
    sampleOf(positionsUpTo(from.length), amount).map((at) => from[at]);
  const sample = pick(pairs, SAMPLE_SIZE);
  let best: Guess | undefined;
  let mostHits = MIN_ALIKE - 1;
  for (const guesser of GUESSERS) {
    for (const example of pick(sample, EXAMPLES_PER_GUESSER)) {
      const guess = orNothing(() => guesser(example));
      const hits = guess ? sample.filter((pair) => isTrueOf(guess, pair)).length : 0;
      if (hits > mostHits) [best, mostHits] = [guess, hits];
      if (mostHits === sample.length) return best;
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
  return others.length <= pairs.length * (1 - MIN_SHARE) ? { changes, others } : { changes: [], others: pairs };
}
