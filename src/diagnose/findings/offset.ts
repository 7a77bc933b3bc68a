import { type Guesser, nearlyEquals, numberIn, simplest, timeIn, type ValuePair } from './change.js';

/** Each received number or instant is the same amount above or below the expected one. */
export const guessOffset: Guesser = (example) => {
  const isTime = Number.isNaN(numberIn(example.expected));
  const read = isTime ? timeIn : numberIn;
  const isOffBy = (amount: number, { received, expected }: ValuePair): boolean => {
    const start = read(expected);
    return nearlyEquals(start + amount, read(received), start);
  };
  const amount = simplest(read(example.received) - read(example.expected), (each) => isOffBy(each, example));
  return amount ? { change: { kind: 'offset', amount, isTime }, holds: (pair) => isOffBy(amount, pair) } : undefined;
};
