// Objects of no known family, which are told apart by what they show.
import { classOf } from '../classes.js';
import { isObject, ownKeys } from '../guards.js';
import { timeOfJson } from '../instant.js';
import { readIterable } from '../iterators.js';
import { toJson } from '../json.js';
import { pick } from '../keys.js';
import { once, opaqueView, recordView, scalarView, type View } from '../view.js';

export function iterableView(value: Iterable<unknown> & object): View {
  const [family, items] = [classOf(value).identity, once(() => readIterable(value))];
  return { kind: 'list', value, family, keys: 'properties', isArray: false, items, fields: () => value };
}

/** An instance without own keys is seen as its toJSON, or else as its getters, or else not at all. */
function keylessView(value: object, viewOf: (json: object) => View): View {
  const { identity: family, getters } = classOf(value);
  const common = { value, family, keys: 'properties', isWhole: true } as const;
  const json = toJson(value);
  if (!isObject(json)) return scalarView(value, family, json);
  if (json !== value) {
    const view = viewOf(json);
    return view.kind === 'leaf' ? scalarView(value, family, view.content) : { ...view, ...common };
  }
  if (getters.length === 0) return { ...opaqueView(value), isWhole: true };
  return { ...common, kind: 'record', isMadeOfGetters: true, fields: once(() => pick(value, getters)) };
}

/** For an instance of a class that has methods or getters. */
export function instanceView(value: object, viewOf: (json: object) => View): View {
  if (timeOfJson(value) !== undefined) return scalarView(value, classOf(value).identity, toJson(value));
  return ownKeys(value).length === 0 ? keylessView(value, viewOf) : recordView(value);
}
