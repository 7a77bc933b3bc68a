// Instances that keep state in private fields, which only their getters and their texts show.
import { classOf } from '../classes.js';
import { callGetter, GETTER_THREW, isTooDeep } from '../getters.js';
import { type Fields, ownKeys } from '../guards.js';
import { MISSING, pick, readOwn, resultOf } from '../keys.js';
import { privateMembersOf, type TextMethod } from '../private-members.js';
import { JSON_KEY, type ListView, once, type RecordView, TEXT_KEY } from '../view.js';

const { assign } = Object;

function readGetter(value: object, key: PropertyKey): unknown {
  try {
    return (value as Fields)[key];
  } catch {
    return GETTER_THREW;
  }
}

function readTexts(value: object, methods: readonly TextMethod[]): Fields {
  const fields = pick(value, []);
  for (const name of methods) {
    const { result, isSteady } = callGetter(value, (instance) => resultOf(instance, name));
    if (isSteady) fields[name === 'toJSON' ? JSON_KEY : TEXT_KEY] = result === MISSING ? GETTER_THREW : result;
  }
  return fields;
}

/** What these getters and methods give. Clocks are left out. */
export function readPrivateFields(
  value: object,
  getters: readonly PropertyKey[],
  texts: readonly TextMethod[],
): Fields {
  const { clocks } = privateMembersOf(value);
  const fields = pick(value, []);
  for (const key of getters) {
    if (clocks.includes(key)) continue;
    const { result, isSteady } = callGetter(value, (instance) => readGetter(instance, key));
    if (isSteady) fields[key] = result;
  }
  return assign(fields, readTexts(value, texts));
}

/** Adds to a view what the instance shows of its private state, if it has any. */
export function withPrivateFields<V extends RecordView | ListView>(view: V): V {
  const value = view.value as object;
  const { getters, textMethods } = privateMembersOf(value);
  if (getters.length + textMethods.length === 0 || isTooDeep(value)) return view;
  const publicFields = view.fields as () => object;
  // The number of items says nothing that the items do not.
  const isCount = (key: PropertyKey): boolean =>
    view.kind === 'list' && (key === 'size' || key === 'length') && readGetter(value, key) === view.items().length;
  const privateFields = once(() => {
    const others = getters.filter((key) => readOwn(publicFields(), key) === MISSING && !isCount(key));
    return readPrivateFields(value, others, textMethods);
  });
  const fields = once(() => assign(pick(publicFields(), ownKeys(publicFields())), privateFields()));
  return { ...view, fields, publicFields, privateFields };
}

/**
 * A getter of private state may refuse to answer, as the `value` of a failed result does. Any other error comes out,
 * above all the one for a Proxy, which cannot reach private fields: all such instances would look alike.
 */
function readGetterOfKeyless(value: object, key: PropertyKey): unknown {
  try {
    return (value as Fields)[key];
  } catch (error) {
    const isUnreachable = /^TypeError: .*private/i.test(String(error));
    if (isUnreachable || !privateMembersOf(value).getters.includes(key)) throw error;
    return GETTER_THREW;
  }
}

/** An instance without keys has nothing but its getters and its text, so all its getters are called. */
export function gettersView(value: object): RecordView {
  const { identity, getters } = classOf(value);
  const { getters: privateGetters, clocks, isTextInformative, areGettersConstant } = privateMembersOf(value);
  const isUnread = isTooDeep(value);
  const read = once(() => {
    const all = pick(value, []);
    const compared: PropertyKey[] = [];
    for (const key of isUnread ? [] : getters) {
      const { result, isSteady } = callGetter(value, (instance) => readGetterOfKeyless(instance, key));
      const isClock = clocks.includes(key) ? typeof result === 'number' : !isSteady && privateGetters.includes(key);
      all[key] = result;
      if (!isClock) compared.push(key);
    }
    const text = readTexts(value, isTextInformative && !isUnread ? ['toString'] : []);
    // If it has nothing but clocks, they count, or else any two instances would match.
    const steady = compared.length > 0 ? pick(all, compared) : all;
    return { all: assign(all, text), compared: assign(steady, text) };
  });
  return {
    kind: 'record',
    value,
    // An instance that shows nothing of its state is a family of its own, and so matches only itself.
    family: areGettersConstant && !isTextInformative ? value : identity,
    keys: 'properties',
    isWhole: true,
    isMadeOfGetters: true,
    isUnread,
    fields: () => read().all,
    publicFields: () => pick(value, []),
    privateFields: () => read().compared,
  };
}
