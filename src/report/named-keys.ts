// A printed object is often cut short, so its keys are put in the order in which a reader needs them.
import { type Fields, isObject, isPlainObject, MISSING, ownKeys, readProperty } from '../core/index.js';
import { statedParts } from '../diagnose/differences/stated.js';
import { ERROR_KEYS } from '../diagnose/findings/unlisted-error.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { idKeysAmong } from '../diagnose/row-name.js';

/** An expected list may be long, and its first items name the keys that the others do. */
const MAX_ITEMS_READ = 4;
const MAX_KEYS_RANKED = 100;
/** The rank of a key that holds a function or an empty value. */
const SAYS_NOTHING = 4;

/** The keys that these expected values name, each with the values that they expect there. */
export function keysNamedBy(expected: readonly unknown[]): Map<PropertyKey, unknown[]> {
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

function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isPlainObject(value) ? ownKeys(value).length === 0 : value === undefined || value === null || value === '';
}

/**
 * How much a key of an instance is likely to say, where 0 is most. A constructor often sets its bookkeeping first, so
 * texts and numbers go before other values, and empty values and private keys go last.
 */
function rankOf(fields: object, key: PropertyKey): number {
  const descriptor = Object.getOwnPropertyDescriptor(fields, key);
  const value: unknown = descriptor?.value;
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  if (typeof key !== 'string' || typeof value === 'function' || (!descriptor?.get && isEmpty(value)))
    return SAYS_NOTHING;
  return (/^[_$]/.test(key) ? 2 : 0) + (isScalar ? 0 : 1);
}

/** The keys of `fields`, which hold what there is to see of `value`: those that the test named, the id, any error. */
export function inReadingOrder(
  value: object,
  fields: object,
  keys: PropertyKey[],
  named: Iterable<PropertyKey> = [],
): PropertyKey[] {
  // A named key may be a getter of the class, which is not among `keys`.
  const has = (key: PropertyKey): boolean =>
    keys.includes(key) || orNothing(() => readProperty(value, key)) !== MISSING;
  const ranks = new Map(keys.slice(0, MAX_KEYS_RANKED).map((key) => [key, orNothing(() => rankOf(fields, key)) ?? 1]));
  const filled = [...ranks.keys()].filter((key) => ranks.get(key) !== SAYS_NOTHING);
  const byRank = (a: PropertyKey, b: PropertyKey): number => (ranks.get(a) as number) - (ranks.get(b) as number);
  return [
    ...new Set([
      ...[...named].filter(has),
      ...idKeysAmong(keys)
        .filter((key) => ranks.get(key) !== SAYS_NOTHING)
        .slice(0, 1),
      ...ERROR_KEYS.filter((key) => filled.includes(key)),
      ...(isPlainObject(value) ? [] : filled.sort(byRank)),
      ...keys,
    ]),
  ];
}
