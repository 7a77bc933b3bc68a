// Forbidden items that could never be found in a list, so that the assertion could never fail.
import { brief, isList, isPromise, type List } from '../../core/index.js';

const { every, some } = Array.prototype;

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Looks at the forbidden items once. The function that it returns gives the usage error beside a list, if there is one. */
export function misuseCheck(caller: string, given: unknown, items: List): (list: List) => string | undefined {
  const forbidsPromise = some.call(items, isPromise);
  const forbidsFunction = some.call(items, isFunction);
  const forbidsIterable = items[0] === given && isList(given);
  return (list) => {
    if (list.length === 0) return undefined;
    if (forbidsPromise && !some.call(list, isPromise))
      return `${caller} was given a promise, and the list holds none. Did you forget to await it?`;
    if (!forbidsPromise && every.call(list, isPromise))
      return `${caller} cannot see into the received items, which are all promises. Await them first, with Promise.all.`;
    if (forbidsFunction && !some.call(list, isFunction))
      return `${caller} was given a function, and the list holds none. For a predicate, write satisfies(predicate), and for a class, instanceOf(Class).`;
    if (forbidsIterable && !some.call(list, isList))
      return `${caller} takes ${brief(given)} for one item, and the list holds no iterable. To forbid its items, write ${caller}([...items]).`;
    return undefined;
  };
}
