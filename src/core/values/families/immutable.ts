import { classOf } from '../classes.js';
import { type Fields, isIterable } from '../guards.js';
import { readIterable } from '../iterators.js';
import { once, type View } from '../view.js';

/** An Immutable.js collection is seen as its contents, since its own keys hold its history. */
export function immutableView(value: object): View | undefined {
  const is = (trait: string): boolean => (value as Fields)[`@@__IMMUTABLE_${trait}__@@`] === true;
  if (!isIterable(value) || (!is('ITERABLE') && !is('RECORD'))) return undefined;
  const { identity, name } = classOf(value);
  const common = { value, family: identity, name: `Immutable.${name}`, keys: 'properties' } as const;
  const items = once(() => readIterable(value));
  const isOrdered = is('ORDERED');
  if (is('KEYED') || is('RECORD')) {
    return { ...common, kind: 'map', isOrdered, entries: once(() => new Map(items() as [unknown, unknown][])) };
  }
  return isOrdered ? { ...common, kind: 'list', isArray: false, items } : { ...common, kind: 'set', items };
}
