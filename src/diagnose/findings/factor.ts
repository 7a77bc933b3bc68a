import { type Guess, type Guesser, nearlyEquals, numberIn, simplest, type ValuePair } from './change.js';

function guessFrom(example: ValuePair, divides: boolean): (Guess & { digits: number }) | undefined {
  const [from, to] = divides ? (['received', 'expected'] as const) : (['expected', 'received'] as const);
  const isTimes = (factor: number, pair: ValuePair): boolean =>
    nearlyEquals(numberIn(pair[from]) * factor, numberIn(pair[to]));
  const factor = simplest(numberIn(example[to]) / numberIn(example[from]), (each) => isTimes(each, example));
  if (!factor || factor === 1) return undefined;
  const holds = (pair: ValuePair): boolean => isTimes(factor, pair);
  return { change: { kind: 'factor', factor, divides }, holds, digits: `${factor}`.length };
}

/** Each received number is a multiple of the expected one. Of "0.01 times" and "divided by 100", it picks the shorter. */
export const guessFactor: Guesser = (example) => {
  const [times, divided] = [guessFrom(example, false), guessFrom(example, true)];
  return times && divided && divided.digits < times.digits ? divided : times;
};
