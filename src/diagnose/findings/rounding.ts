import { type Guess, type Guesser, nearlyEquals, numberIn, timeIn, type ValuePair } from './change.js';

const NUMBER_STEPS = [1, 0.1, 0.01, 0.001, 0.0001];
const TIME_STEPS = [86_400_000, 3_600_000, 60_000, 1_000];

/** The received value is the expected one with its last digits lost, as by `toFixed` or a narrow SQL type. */
export function guessRounding(isCut: boolean): Guesser {
  return (example) => {
    const isTime = Number.isNaN(numberIn(example.expected));
    const read = isTime ? timeIn : numberIn;
    const guesses = (isTime ? TIME_STEPS : NUMBER_STEPS).map((step): Guess => {
      const holds = ({ received, expected }: ValuePair): boolean => {
        const [rounded, exact] = [read(received) / step, read(expected) / step];
        const whole = Math.round(rounded);
        if (!nearlyEquals(whole, rounded) || nearlyEquals(whole, exact)) return false;
        return isCut ? whole === Math.trunc(exact) : Math.abs(whole - exact) <= 0.5 + 1e-9;
      };
      return { change: { kind: 'rounding', step, isTime, isCut }, holds };
    });
    return guesses.find(({ holds }) => holds(example));
  };
}
