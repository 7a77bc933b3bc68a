// A printed object is often cut short, so its keys are put in the order in which a reader needs them.
import { type Fields, isObject, ownKeys } from '../core/values/guards.js';
import { MISSING, readProperty } from '../core/values/keys.js';
import { statedParts } from '../diagnose/differences/stated.js';
import { ERROR_KEYS } from '../diagnose/findings/unlisted-error.js';
import { idKeyAmong } from '../diagnose/row-name.js';

/** An expected list may be long, and its first items name the keys that the others do. */
const MAX_ITEMS_READ = 4;

/** The keys that these expected values name, each with the values that they expect there. */
export function namedKeys(expected: readonly unknown[]): Map<PropertyKey, unknown[]> {
  const named = new Map<PropertyKey, unknown[]>();
  for (const fields of expected.flatMap((each) => statedParts(each).objects)) {
    for (const key of ownKeys(fields)) named.set(key, [...(named.get(key) ?? []), (fields as Fields)[key]]);
  }
  return named;
}

/** The expected values that the item at a position may have been compared with. */
export function namedItems(expected: readonly unknown[], position: number): unknown[] {
  return expected
    .flatMap((each) => {
      const { lists, objects } = statedParts(each);
      return [...lists.flatMap((list) => [list[position], ...list.slice(0, MAX_ITEMS_READ)]), ...objects];
    })
    .filter(isObject)
    .slice(0, MAX_ITEMS_READ);
}

/** The keys that the test named, then the identifying key, then any error, and private keys last. */
export function inReadingOrder(value: object, keys: PropertyKey[], named: Iterable<PropertyKey>): PropertyKey[] {
  const isPrivate = (key: PropertyKey): boolean => typeof key !== 'string' || /^[_$]/.test(key);
  const idKey = idKeyAmong(keys);
  const has = (key: PropertyKey): boolean => {
    try {
      return readProperty(value, key) !== MISSING;
    } catch {
      return true;
    }
  };
  return [
    ...new Set([
      // A named key may be a getter of the class, which is not among `keys`.
      ...[...named].filter(has),
      ...(idKey === undefined ? [] : [idKey]),
      ...ERROR_KEYS.filter((key) => keys.includes(key)),
      ...keys.filter((key) => !isPrivate(key)),
      ...keys,
    ]),
  ];
}
