// Iterables of no known class. Most are lists, but some are iterable for another reason.
// To find out, we have to iterate, which may empty a queue. So only an iterator whose source looks harmless is tried.
import { classOf, sourceOf } from '../classes.js';
import { readPart } from '../getters.js';
import { type Fields, hasMethod, isObject, ownKeys } from '../guards.js';
import { readIterable } from '../iterators.js';
import { readOwn, resultOf } from '../keys.js';
import { once, recordView, type View } from '../view.js';
import { withPrivateFields } from './private-state.js';

const { getOwnPropertySymbols, getPrototypeOf, is } = Object;
const { isArray } = Array;

type IterableObject = Iterable<unknown> & object;

/** Whether an iterator's source could be that of one which hands over the object itself, once. */
function mayYieldItself(source: string): boolean {
  if (/\b(for|while)\b|yield\s*\*|this\.[\w$.#]+\(/.test(source)) return false;
  const isGenerator = /^(function\s*)?\*/.test(source);
  return isGenerator ? source.split(/\byield\b/).length <= 2 : /\bthis\b(?![.[])/.test(source);
}

/** Whether an object gives `value` back by its only key, or by a method of its class that has a symbol for a name. */
function wraps(wrapper: unknown, value: object): boolean {
  if (!isObject(wrapper)) return false;
  const keys = ownKeys(wrapper);
  if (keys.length === 1 && (wrapper as Fields)[keys[0]] === value) return true;
  // The language's own symbols name methods that do something else, such as dispose of the object.
  return [...getOwnPropertySymbols(wrapper), ...getOwnPropertySymbols(getPrototypeOf(wrapper) ?? {})].some(
    (key) => !/^(Symbol|nodejs)\./.test(key.description ?? '') && resultOf(wrapper, key) === value,
  );
}

/** `'itself'` if an iterable yields only itself, perhaps in a new wrapper. `'nothing'` if it just returns a value. */
export function useInYield(value: IterableObject): 'itself' | 'nothing' | undefined {
  const source = sourceOf(value[Symbol.iterator]);
  if (!mayYieldItself(source) || hasMethod(value, 'next')) return undefined;
  try {
    const [first, second] = [value[Symbol.iterator](), value[Symbol.iterator]()];
    // One that serves yield* takes the result as an argument.
    if (first === second || (first.next.length === 0 && !/\[\s*(this|new )/.test(source))) return undefined;
    const { done, value: item } = first.next();
    if (done) return /\byield\b/.test(source) || !/\breturn\s+\w/.test(source) ? undefined : 'nothing';
    const isItself = item === value || (wraps(item, value) && second.next().value !== item);
    return isItself && first.next().done ? 'itself' : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the items are the object's own keys and values as pairs, as those of a table's row may be. */
function repeatsItsKeys(value: IterableObject): boolean {
  const keys = ownKeys(value);
  if (keys.length === 0 || hasMethod(value, 'next')) return false;
  const listsKeys = /(entries|keys)\(this\)|\bin this\b|yield\s*\[/.test(sourceOf(value[Symbol.iterator]));
  const json = listsKeys ? value : resultOf(value, 'toJSON');
  if (!isObject(json) || isArray(json) || !keys.every((key) => key in json)) return false;
  if (!listsKeys && /\b(pop|shift|while)\b/.test(sourceOf(value[Symbol.iterator]))) return false;
  const unseen = new Set<unknown>(keys);
  try {
    for (const item of value) {
      if (!isArray(item) || item.length !== 2 || !unseen.delete(item[0])) return false;
      const own = readOwn(value, item[0]);
      // A row may make a new list or row for a nested column each time.
      const isRemade = isObject(own) && isObject(item[1]) && !listsKeys && classOf(own) === classOf(item[1]);
      if (!is(own, item[1]) && !isRemade) return false;
    }
  } catch {
    return false;
  }
  return unseen.size === 0;
}

export function iterableView(value: IterableObject): View {
  const use = useInYield(value);
  if (use === 'itself')
    return withPrivateFields({ ...recordView(value), family: getPrototypeOf(value), isOnlyForYield: true });
  if (repeatsItsKeys(value)) return withPrivateFields(recordView(value));
  const { identity } = classOf(value);
  return withPrivateFields({
    kind: 'list',
    value,
    // An iterable plain object is no plain object, and what merely inherits from Array is no array.
    family: identity === 'Object' || identity === 'Array' ? `iterable ${identity}` : identity,
    keys: 'properties',
    isArray: false,
    isOnlyForYield: use === 'nothing',
    items: once(() => readPart(value, (instance) => readIterable(instance as IterableObject))),
    fields: () => value,
  });
}
