import {
  type Fields,
  isAsymmetric,
  isInstance,
  isObject,
  isPlainObject,
  type Leftovers,
  RULE,
  viewOf,
} from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import { groupBy } from '../group-by.js';
import { orNothing } from '../or-nothing.js';
import { keysIn } from './columns.js';

type Class = abstract new (...args: never) => unknown;

/** The classes are learnt from this many expected leftovers. */
const MAX_SAMPLED = 100;

/** The class of an instance with fields, or the one that `instanceOf` or `expect.any` was given. */
function classAskedFor(expected: unknown): Class | undefined {
  let Class: unknown;
  if (isAsymmetric(expected)) {
    const rule = expected[RULE];
    Class = rule ? rule.name === 'instanceOf' && rule.args?.[0] : (expected as { sample?: unknown }).sample;
  } else if (isObject(expected) && !isPlainObject(expected)) {
    const view = viewOf(expected);
    Class = view.kind === 'record' && !view.isSealed && expected.constructor;
  }
  return typeof Class === 'function' ? (Class as Class) : undefined;
}

/** Reads the part of an item whose class counts. That is the item or one of its values, such as a call's argument. */
function instanceReaderFor(expected: unknown): ((item: unknown) => unknown) | undefined {
  if (classAskedFor(expected) !== undefined) return (item) => item;
  const read = (item: unknown, key: unknown): unknown => (isObject(item) ? (item as Fields)[key as string] : undefined);
  const key = keysIn(expected).find((each) => classAskedFor(read(expected, each)) !== undefined);
  return key === undefined ? undefined : (item) => read(item, key);
}

/** The leftovers of each class that both sides have. It is empty if the items are of one class or none. */
export function groupsByClass({ received, expected }: ListPairing, leftovers: Leftovers): Leftovers[] {
  const groups = orNothing(() => {
    const sample = leftovers.expected.slice(0, MAX_SAMPLED).map((at) => expected[at]);
    const instanceIn = instanceReaderFor(sample[0]) ?? instanceReaderFor(sample.at(-1));
    if (instanceIn === undefined) return [];
    const classes = [...new Set(sample.flatMap((item) => classAskedFor(instanceIn(item)) ?? []))];
    const classOfReceived = (at: number): Class | undefined => {
      const instance = instanceIn(received[at]);
      const own = classes.find((Class) => isObject(instance) && instance.constructor === Class);
      return own ?? classes.find((Class) => isInstance(instance, Class));
    };
    const ofReceived = groupBy(leftovers.received, classOfReceived);
    const ofExpected = groupBy(leftovers.expected, (at) => classAskedFor(instanceIn(expected[at])));
    if (ofReceived.size === 1 && ofExpected.size === 1) return [];
    return classes.map((Class) => ({ received: ofReceived.get(Class) ?? [], expected: ofExpected.get(Class) ?? [] }));
  });
  return groups?.filter((group) => group.received.length > 0 && group.expected.length > 0) ?? [];
}
