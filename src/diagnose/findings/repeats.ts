import { isAsymmetric } from '../../core/comparison/rule.js';
import { isReordered } from '../../core/pairing/pairing.js';
import { isRegExp } from '../../core/values/containers.js';
import type { ListPairing } from '../differences/place.js';

/** How many times over the received list holds the expected one, as after a join that fans out. */
export function findRepeats({ received, expected, required, matched, scope }: ListPairing): number | undefined {
  const times = received.length / expected.length;
  if (scope === undefined || required !== 'both' || matched !== expected.length) return undefined;
  if (!Number.isInteger(times) || times < 2) return undefined;
  // Several values that one pattern accepts are no repeats.
  const isVague = (item: unknown): boolean => isAsymmetric(item) || isRegExp(item);
  if (isVague(expected[0]) && Array.from(received).every((item) => scope.match(item, expected[0]))) return undefined;
  const repeated = Array.from(received, (_, at) => expected[at % expected.length]);
  return isReordered(received, repeated, scope, []) ? times : undefined;
}
