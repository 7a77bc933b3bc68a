// Objects of no known class, which are told apart by what they show.
import { classOf } from '../classes.js';
import { isObject, ownKeys } from '../guards.js';
import { timeOfJsonText } from '../instant.js';
import { readIterable } from '../iterators.js';
import { MISSING, pick } from '../keys.js';
import { once, opaqueView, scalarView, type View } from '../view.js';
import { decimalView, resultOf, viewWithText } from './value-objects.js';

export function iterableView(value: Iterable<unknown> & object): View {
  const [family, items] = [classOf(value).identity, once(() => readIterable(value))];
  return { kind: 'list', value, family, keys: 'properties', isArray: false, items, fields: () => value };
}

/** An instance without own keys is seen as its toJSON, or else as its getters, or else not at all. */
function keylessView(value: object, json: unknown, viewOf: (json: object) => View): View {
  const { identity: family, getters } = classOf(value);
  const common = { value, family, keys: 'properties', isWhole: true } as const;
  if (json !== MISSING && json !== value) {
    if (!isObject(json)) return scalarView(value, family, json);
    const view = viewOf(json);
    return view.kind === 'leaf' ? scalarView(value, family, view.content) : { ...view, ...common };
  }
  if (getters.length === 0) return { ...opaqueView(value), isWhole: true };
  return { ...common, kind: 'record', isMadeOfGetters: true, fields: once(() => pick(value, getters)) };
}

/** Luxon, Day.js and Moment cache much in their keys. An object that merely serialises to a date does not pass this. */
function isInstant(value: object, json: unknown): boolean {
  const time = typeof json === 'string' ? timeOfJsonText(json) : undefined;
  const own = time === undefined ? undefined : resultOf(value, 'valueOf');
  return typeof own === 'number' && Math.abs(own - (time as number)) < 1;
}

/** For an instance of a class that has methods or getters. */
export function instanceView(value: object, viewOf: (json: object) => View): View {
  const json = resultOf(value, 'toJSON');
  if (ownKeys(value).length === 0) return keylessView(value, json, viewOf);
  if (isInstant(value, json)) return scalarView(value, classOf(value).identity, json);
  return decimalView(value) ?? viewWithText(value, json);
}
