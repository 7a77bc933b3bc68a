// An instance often keeps a value twice, for example as a field and among the arguments that it was made with.
import { isObject, isPlainObject } from '../../core/index.js';
import { type Difference, messageOf } from '../differences/difference.js';
import type { Place } from '../differences/place.js';

/** Each of these is compared with each other, and a message lists far fewer. */
const MAX_SEARCHED = 60;

const isInstance = (value: unknown): boolean => isObject(value) && !Array.isArray(value) && !isPlainObject(value);

/** Whether `copy` has the values of `original`, at the same path but for one more key just inside an instance. */
function isCopyOf(copy: Difference, original: Difference): boolean {
  if (copy.kind !== original.kind || messageOf(copy) !== messageOf(original)) return false;
  if (!Object.is(copy.received, original.received) || !Object.is(copy.expected, original.expected)) return false;
  let [long, short]: (Place | undefined)[] = [copy.place, original.place];
  while (long !== undefined && short !== undefined && long.key === short.key) {
    [long, short] = [long.parent, short.parent];
    if (short !== undefined && long?.parent === short) return isInstance(short.received);
  }
  return false;
}

/** The differences that are no copies, in their order, each with its copies. */
export function findCopies(differences: readonly Difference[]): Map<Difference, Difference[]> {
  const searched = differences.slice(0, MAX_SEARCHED);
  const copies = new Map(differences.map((each): [Difference, Difference[]] => [each, []]));
  for (const copy of searched) {
    const original = searched.find((each) => copies.has(each) && isCopyOf(copy, each));
    if (original === undefined) continue;
    copies.get(original)?.push(copy, ...(copies.get(copy) ?? []));
    copies.delete(copy);
  }
  return copies;
}
