import { comesTo, type Guesser, numberIn, simplest, timeIn, type ValuePair } from './change.js';

export const guessOffset: Guesser = (example) => {
  const isTime = Number.isNaN(numberIn(example.expected));
  const read = isTime ? timeIn : numberIn;
  const isOffBy = (amount: number, { received, expected }: ValuePair): boolean => {
    const wanted = read(expected);
    return comesTo(wanted + amount, read(received), wanted);
  };
  const amount = simplest(read(example.received) - read(example.expected), (each) => isOffBy(each, example));
  return amount ? { change: { kind: 'offset', amount, isTime }, holds: (pair) => isOffBy(amount, pair) } : undefined;
};
