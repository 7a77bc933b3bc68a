import { signatureOf } from './scope.js';

/**
 * The verdict on values with cycles: every pair matches until it is refuted, and the comparison starts over
 * for as long as that refutes new ones.
 */
export function settle(compareWith) {
  const ids = new Map();
  const idOf = (value) => ids.get(value) ?? ids.set(value, ids.size).get(value);
  const refuted = new Set();
  for (;;) {
    const met = new Set();
    const refutedBefore = refuted.size;
    const verdict = compareWith((received, expected, scope, compare) => {
      const pair = `${idOf(received)} ${idOf(expected)} ${ids.get(scope) ?? ids.set(scope, idOf(signatureOf(scope))).get(scope)}`;
      if (!refuted.has(pair) && !met.has(pair)) {
        met.add(pair);
        if (!compare()) refuted.add(pair);
      }
      return !refuted.has(pair);
    });
    if (refuted.size === refutedBefore) return verdict;
  }
}
