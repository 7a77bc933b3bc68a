import { isAsymmetric, isRegExp, isReordered } from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import { recompare } from '../recompare.js';

/** How many times the received list holds each expected item, as after a join that multiplies rows. */
export function findRepeats({ received, expected, required, matched, scope }: ListPairing): number | undefined {
  const times = received.length / expected.length;
  if (scope === undefined || required !== 'both' || matched !== expected.length) return undefined;
  if (!Number.isInteger(times) || times < 2) return undefined;
  return recompare(scope, () => {
    // Several values that one pattern accepts are no repeats of each other.
    const isPattern = isAsymmetric(expected[0]) || isRegExp(expected[0]);
    if (isPattern && Array.from(received).every((item) => scope.match(item, expected[0]))) return undefined;
    const repeated = Array.from(received, (_, at) => expected[at % expected.length]);
    return isReordered(received, repeated, scope, []) ? times : undefined;
  });
}
