import type { Guesser, ValuePair } from './change.js';

/** Texts that end after the same number of characters, as a narrow SQL column leaves them. */
export const guessTruncation: Guesser = ({ received: example }) => {
  if (typeof example !== 'string' || example === '') return undefined;
  const { length } = example;
  const holds = ({ received, expected }: ValuePair): boolean =>
    typeof expected === 'string' && expected.length > length && expected.slice(0, length) === received;
  return { change: { kind: 'truncation', length }, holds };
};
