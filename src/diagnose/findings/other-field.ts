import { cellAt, keysIn, NESTED, UNKNOWN } from '../leftovers/columns.js';
import type { Guesser, ValuePair } from './change.js';

/** Each value is the one expected under another key of the same object, as where two columns are swapped. */
export const guessOtherField: Guesser = (example) => {
  const isFrom = (key: unknown, { received, place }: ValuePair): boolean => {
    const cell = cellAt(place?.parent?.expected, [key], undefined);
    return cell !== NESTED && cell !== UNKNOWN && cell === cellAt(received, [], undefined);
  };
  if (example.place === undefined || example.place.item !== undefined) return undefined;
  const key = keysIn(example.place.parent?.expected).find((each) => isFrom(each, example));
  return key === undefined ? undefined : { change: { kind: 'otherField', key }, holds: (pair) => isFrom(key, pair) };
};
