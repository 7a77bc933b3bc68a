import { isObject, type Scope } from '../../core/index.js';
import { type Difference, messageOf } from '../differences/difference.js';
import { type Place, placesOf } from '../differences/place.js';
import { groupBy } from '../group-by.js';
import { leadsToCycle } from './cycles.js';

/** The place of the object or list in which a difference lies. */
const holderOf = ({ kind, place }: Difference): Place | undefined => (kind === 'missingItem' ? place : place.parent);

/** The outermost place from which the paths of two differences lead through the same objects. */
function meetingPlace(first: Difference, second: Difference): Place {
  let [a, b] = [holderOf(first), holderOf(second)] as Place[];
  while (a.parent !== undefined && b.parent !== undefined && a.parent.received === b.parent.received)
    [a, b] = [a.parent, b.parent];
  return a;
}

/**
 * The differences that are another one over again, reached by a longer path through a cycle. A part that many rows
 * share without a cycle is not meant here: it reads better as a column that is wrong in all of them.
 */
export function findReachedAgain(differences: readonly Difference[], scope: Scope): Set<Difference> {
  const { run } = scope;
  const keyOf = (each: Difference): string => {
    const key = each.kind === 'missingItem' ? each.expectedAt : each.place.key;
    return [holderOf(each)?.received, key, each.kind, each.expected, messageOf(each)]
      .map((part) => run.idOf(part))
      .join();
  };
  const inObjects = differences.filter((each) => isObject(holderOf(each)?.received));
  const isCyclic = new Map<unknown, boolean>();
  const reachedAgain = new Set<Difference>();
  for (const group of groupBy(inObjects, keyOf).values()) {
    if (group.length === 1) continue;
    const depths = new Map(group.map((each) => [each, placesOf(each.place).length]));
    const [shortest, ...others] = group.sort((a, b) => (depths.get(a) as number) - (depths.get(b) as number));
    for (const other of others) {
      const { expected } = meetingPlace(other, shortest);
      if (!isCyclic.has(expected)) isCyclic.set(expected, leadsToCycle(expected, scope));
      if (isCyclic.get(expected)) reachedAgain.add(other);
    }
  }
  return reachedAgain;
}
