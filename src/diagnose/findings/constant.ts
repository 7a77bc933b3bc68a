import { isObject } from '../../core/index.js';
import { cellAt, NESTED, UNKNOWN } from '../leftovers/columns.js';
import type { Guesser } from './change.js';

const cellOf = (value: unknown): unknown => (isObject(value) ? cellAt(value, [], undefined) : value);

/** The received value is always the same, as where a default is never overwritten. */
export const guessConstant: Guesser = ({ received: value }) => {
  const cell = cellOf(value);
  if (cell === NESTED || cell === UNKNOWN) return undefined;
  return { change: { kind: 'constant', value }, holds: ({ received }) => Object.is(cellOf(received), cell) };
};
