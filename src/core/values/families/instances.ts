// Instances of no known class, which are told apart by what they show.
import { classOf } from '../classes.js';
import { isTooDeep, readPart } from '../getters.js';
import { isObject, ownKeys } from '../guards.js';
import { timeOfJsonText } from '../instant.js';
import { MISSING, pick, resultOf } from '../keys.js';
import { privateMembersOf } from '../private-members.js';
import { once, opaqueView, type RecordView, scalarView, type View } from '../view.js';
import { gettersView, readPrivateFields, withPrivateFields } from './private-state.js';
import { decimalView, viewWithText } from './value-objects.js';

const REDACTED = /^(\*{3,}|[<[]redacted\b.*[>\]])$/i;

/** An instance without own keys, whose getters show private state that its toJSON leaves out. */
function jsonAndGettersView(value: object, json: unknown, getters: readonly PropertyKey[]): RecordView {
  const fields = once(() => readPrivateFields(value, getters, ['toJSON']));
  return {
    kind: 'record',
    value,
    family: classOf(value).identity,
    keys: 'properties',
    isWhole: true,
    isSealed: typeof json === 'string',
    text: typeof json === 'string' ? json : undefined,
    fields,
    publicFields: () => pick(value, []),
    privateFields: fields,
  };
}

/** An instance without own keys is compared by its toJSON, or else by its getters and its text, or else by identity. */
function keylessView(value: object, json: unknown, viewOf: (json: object) => View): View {
  const { identity, getters } = classOf(value);
  const { gettersBeyondJson, isTextInformative, isJsonConstant } = privateMembersOf(value);
  // A secret shows the same whatever it holds. As a family of its own, it matches only itself.
  const family = isJsonConstant || (typeof json === 'string' && REDACTED.test(json)) ? value : identity;
  if (json !== MISSING && json !== value) {
    if (gettersBeyondJson.length > 0 && !isTooDeep(value)) return jsonAndGettersView(value, json, gettersBeyondJson);
    if (!isObject(json)) return scalarView(value, family, json);
    const view = viewOf(json);
    if (view.kind === 'leaf') return scalarView(value, family, view.content);
    return { ...view, value, family, keys: 'properties', isWhole: true };
  }
  if (getters.length > 0) return gettersView(value);
  const text = isTextInformative ? resultOf(value, 'toString') : undefined;
  const saysSomething = typeof text === 'string' && !text.startsWith('[object ') && !REDACTED.test(text);
  return saysSomething ? scalarView(value, identity, text) : { ...opaqueView(value), isWhole: true };
}

/**
 * The keys of a Luxon, Day.js or Moment object are mostly caches, so such an instant is compared by its toJSON.
 * It is known by a valueOf that gives the same time, which an object that merely serialises to a date lacks.
 */
function instantView(value: object, json: unknown): View | undefined {
  const time = typeof json === 'string' ? timeOfJsonText(json) : undefined;
  const ownTime = time === undefined ? undefined : resultOf(value, 'valueOf');
  if (typeof ownTime !== 'number' || !(Math.abs(ownTime - (time as number)) < 1)) return undefined;
  const utcOffset = resultOf(value, 'utcOffset');
  const view = scalarView(value, classOf(value).identity, json);
  return typeof utcOffset === 'number' ? { ...view, utcOffset } : view;
}

/** For an instance of a class that has methods or getters. */
export function instanceView(value: object, viewOf: (json: object) => View): View {
  const json = readPart(value, (instance) => resultOf(instance, 'toJSON'));
  if (ownKeys(value).length === 0) return keylessView(value, json, viewOf);
  return instantView(value, json) ?? decimalView(value) ?? withPrivateFields(viewWithText(value, json));
}
