import { MIN_ALIKE } from './common-changes.js';

/** Items that stand together in their list, as a wrong limit or offset leaves them. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly end: 'first' | 'last' | undefined;
}

export function findStretch(positions: readonly number[], length: number): Stretch | undefined {
  if (positions.length < MIN_ALIKE || positions.length === length) return undefined;
  const from = positions.reduce((a, b) => Math.min(a, b));
  const to = positions.reduce((a, b) => Math.max(a, b));
  if (to - from + 1 !== positions.length) return undefined;
  return { from, to, end: from === 0 ? 'first' : to === length - 1 ? 'last' : undefined };
}
