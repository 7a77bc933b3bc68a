import { Finder, type List, pairAsManyAsPossible, type Scope } from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import { postpone } from '../graphs/postpone.js';
import type { Recorder } from '../recorder.js';
import { pairLeftovers } from './leftovers.js';
import { failUnpaired } from './unpaired.js';

/** This many expected leftovers are looked up in the whole list. A message has room for far fewer. */
const MAX_LOOKED_UP = 100;

/** Does the work of `matchAnyOrder` where there is a reporter. */
export function explainAnyOrder(
  received: List,
  expected: List,
  listScope: Scope,
  reporter: Recorder,
  required: ListPairing['required'],
): boolean {
  const verdict = postpone(received, expected, listScope, reporter, required);
  if (verdict !== undefined) return verdict;
  const scope = listScope.item();
  const needed = Math.max(required === 'received' ? 0 : expected.length, required === 'expected' ? 0 : received.length);
  const pairs = pairAsManyAsPossible(received, expected, scope, needed);
  reporter.log.agreed += pairs.count;
  if (pairs.count === needed) return true;

  const unmatched = pairs.leftovers();
  const list: ListPairing = {
    received,
    expected,
    required,
    matched: pairs.count,
    isExact: pairs.isMaximum,
    scope,
    unmatched,
    partners: { received: pairs.owners, expected: pairs.partners },
  };
  // An item that is there, but not often enough, is reported with its count and not as a variant of some other item.
  const present = new Set(
    required === 'expected' && pairs.count > 0 ? presentAmong(unmatched.expected, list, scope) : [],
  );
  const leftovers = { received: unmatched.received, expected: unmatched.expected.filter((at) => !present.has(at)) };
  const unpaired = pairLeftovers(list, leftovers, scope, reporter);
  failUnpaired(list, { received: unpaired.received, expected: [...present, ...unpaired.expected] }, scope, reporter);
  return false;
}

/** Those of the expected items at these positions that match some received item. */
function presentAmong(positions: number[], { received, expected }: ListPairing, scope: Scope): number[] {
  const finder = new Finder(received, expected, scope);
  return positions.slice(0, MAX_LOOKED_UP).filter((at) => finder.find(at, 1).length > 0);
}
