// Where entities refer to each other, one wrong field makes nearly every list in the graph fail. Depth first, the walk
// would come to that field by a path of hundreds of steps, or not at all. So an inner list of such entities only gets
// its verdict at first, and is explained later. That makes the search breadth first, and the reported path a short one.
import { type List, matchAnyOrder, matchInOrder, type RequiredSide, type Scope } from '../../core/index.js';
import { nearest } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { leadsToCycle } from './cycles.js';

/**
 * The verdict on two lists whose explanation can wait, or undefined for lists that should be explained now.
 * `required` is undefined for lists that must match in order.
 */
export function postpone(
  received: List,
  expected: List,
  scope: Scope,
  reporter: Recorder,
  required?: RequiredSide,
): boolean | undefined {
  if (reporter.isResumed || nearest(reporter.place, ({ item }) => item !== undefined) === undefined) return undefined;
  if (!leadsToCycle(expected[0], scope)) return undefined;
  const compare = (later?: Recorder): boolean =>
    required
      ? matchAnyOrder(received, expected, scope, later, required)
      : matchInOrder(received, expected, scope, later);
  if (!compare())
    return reporter.fail(
      { kind: 'postponed', scope, lists: [received, expected], explain: compare },
      received,
      expected,
    );
  reporter.log.agreed += expected.length;
  return true;
}
