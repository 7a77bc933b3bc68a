// Custom testers, made fit for the copies that deep-copy.ts makes.
import { classOf, hasFixedView, isDecimal, isObject, OBJECT, type Tester, viewOf } from '../core/index.js';

const { getOwnPropertyDescriptor } = Object;

/** What the getters of the original gave, which a copy keeps as keys of its own. */
function gettersOf(copy: unknown): unknown[] {
  return isObject(copy) ? classOf(copy).getters.map((key) => getOwnPropertyDescriptor(copy, key)?.value) : [];
}

/**
 * Wraps the testers so that they can compare copies. A stand-in lacks the private fields of its original, so a tester
 * may throw on it. Where a stand-in lacks the original's keys too, the tester is not asked.
 */
export function testersForCopies(testers: Tester[]): Tester[] {
  const isStandIn = (value: unknown): boolean => isObject(value) && hasFixedView(value);
  const isHollow = (value: unknown): boolean =>
    isStandIn(value) &&
    !isDecimal(viewOf(value)) &&
    ![OBJECT, 'Set', 'Map', 'Error'].includes(viewOf(value).family as string);
  const guarded = testers.map(
    (tester): Tester =>
      function (a, b) {
        try {
          return isHollow(a) || isHollow(b) ? undefined : tester.call(this, a, b, guarded);
        } catch (error) {
          if (!isStandIn(a) && !isStandIn(b)) throw error;
          // The tester read a private field. Compare what the getters showed of those fields instead.
          const { equals } = this as { equals(a: unknown, b: unknown, testers: Tester[]): boolean };
          return equals(gettersOf(a), gettersOf(b), guarded) ? undefined : false;
        }
      },
  );
  return guarded;
}
