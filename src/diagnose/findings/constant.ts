import { isObject } from '../../core/values/guards.js';
import { cellAt, NESTED, UNKNOWN } from '../leftovers/columns.js';
import type { Guesser } from './change.js';

const cellOf = (value: unknown): unknown => (isObject(value) ? cellAt(value, [], undefined) : value);

/** One value in place of whatever was expected, as a default that is never overwritten. */
export const guessConstant: Guesser = ({ received: value }) => {
  const cell = cellOf(value);
  if (cell === NESTED || cell === UNKNOWN) return undefined;
  return { change: { kind: 'constant', value }, holds: ({ received }) => Object.is(cellOf(received), cell) };
};
