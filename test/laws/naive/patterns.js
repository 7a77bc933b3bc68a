// The real patterns, each with its meaning written down beside it for the naive matcher.
import * as real from 'expect-unordered';
import { compareFractions, fractionOf } from './amounts.js';
import { folded, isClose, isObject, millisecondsOf, tidy, timeOf } from './leaves.js';
import {
  acceptsMissing,
  classOf,
  converted,
  descendantsOf,
  isNothing,
  isPlain,
  keysOf,
  kindOf,
  MISSING,
  matches,
  matchesEntries,
  matchesFields,
  matchesItems,
  meanings,
  read,
} from './match.js';
import { pairs, pairsInOrder, pairsInRun } from './pairing.js';
import {
  asKey,
  bare,
  ITEM,
  isIgnored,
  isNullAbsent,
  rootScope,
  step,
  transformed,
  under,
  withoutPaths,
} from './scope.js';

function define(name, make, meaningOf, whenMissingOf) {
  return (...args) => {
    const pattern = make(...args);
    meanings.set(pattern, { name, args, matches: meaningOf(...args), whenMissing: whenMissingOf?.(...args) });
    return pattern;
  };
}

const factories = { ...real };
const ours = (name, ...meaning) => define(name, factories[name], ...meaning);

const isIterable = (value) => isObject(value) && Symbol.iterator in value && kindOf(value) !== 'String';
const isKeyed = (value) => isObject(value) && (kindOf(value) === 'Map' || !(Symbol.iterator in value));
const containerOf = (value, scope) => (isIterable(transformed(value, scope)) ? transformed : converted)(value, scope);
const fitsIn = (scope) => (want, item) => matches(item, want, scope);
const isAbsent = (received, scope) =>
  isNullAbsent(scope) ? isNothing(received) : received === undefined && !scope.strict;

/** The scope that each pattern with options gives to what it holds. */
export const enter = {
  withOptions: under,
  partial: (scope, options) => under({ ...scope, partial: true }, options),
  unordered: (scope, options) => under({ ...scope, outermost: true }, options),
  containingNone: (scope, options) => under({ ...scope, partial: true, forbidding: true }, options),
  anywhere: (scope, options) => under({ ...withoutPaths(scope), partial: true, isProperty: false }, options),
};

/** An error counts against the test. */
function attempt(scope, call) {
  try {
    return call();
  } catch {
    return scope.negated;
  }
}

function matchesList(value, given, scope, inAnyOrder) {
  const [received, list] = [containerOf(value, scope), transformed(given, withoutPaths(scope))];
  if (!isIterable(received) || (scope.strict && classOf(received) !== classOf(list))) return false;
  return matchesItems([...received], [...list], scope, inAnyOrder);
}

function contains(received, given, scope, { inOrder, times } = {}) {
  const isEntries = !meanings.has(given) && (isPlain(given) || kindOf(given) === 'Map');
  if (isEntries && isKeyed(received)) {
    if (kindOf(given) === 'Map' && kindOf(received) === 'Map')
      return matchesEntries([...received], [...given], scope, true);
    return matchesFields(received, given, scope, true);
  }
  if (!isIterable(received)) return false;
  const items = itemsIn(given);
  if (isKeyed(received) && !items.every(isObject)) return scope.negated;
  const fits = fitsIn(step(scope, ITEM));
  if (times === undefined)
    return (inOrder === true ? pairsInOrder : inOrder ? pairsInRun : pairs)(items, [...received], fits, inOrder);
  const { min = 1, max = Number.POSITIVE_INFINITY } = typeof times === 'number' ? { min: times, max: times } : times;
  const counts = items.map((want) => [...received].filter((item) => fits(want, item)).length);
  return counts.every((count) => count >= min && count <= max);
}

/** Whether some value at any depth matches. For a primitive there is no answer. */
function isAnywhere(received, expected, scope) {
  const way = withoutPaths(scope);
  if (!isObject(converted(received, way))) return undefined;
  return descendantsOf(received, way).some((value) => matches(value, expected, scope));
}

function parsed(text) {
  try {
    return [JSON.parse(text)].filter(isObject);
  } catch {
    return [];
  }
}

function needlesIn(expected) {
  if (typeof expected === 'string' || kindOf(expected) === 'RegExp') return [expected];
  return meanings.get(expected)?.name === 'anyOf' ? meanings.get(expected).args[0].flatMap(needlesIn) : [];
}

function holdsNeedle(text, needle, scope) {
  if (typeof needle !== 'string') return matches(text, needle, scope);
  const [whole, part] = [text, needle].map((each) => folded(tidy(each, scope), scope));
  return part === '' ? whole === '' : whole.includes(part);
}

/** Whether `nowhere` finds it: as a value, in a text or a key, in parsed JSON, or in a Map's key. */
function leaks(received, expected, scope, seen = new Set()) {
  const way = withoutPaths(scope);
  return descendantsOf(received, way, seen).some((value) => {
    const holder = converted(value, way);
    const kind = kindOf(holder);
    const texts = typeof holder === 'string' ? [holder] : kind === 'Uint8Array' ? [Buffer.from(holder).toString()] : [];
    const keys = ['object', 'Map', 'Error', 'iterable'].includes(kind)
      ? keysOf(holder)
      : kind === 'keyless' && 'a' in holder
        ? ['a']
        : [];
    const names = keys.filter((key) => typeof key === 'string' && read(holder, key) !== undefined);
    return (
      matches(value, expected, scope) ||
      [...texts, ...names].some((text) => needlesIn(expected).some((needle) => holdsNeedle(text, needle, scope))) ||
      [...texts.flatMap(parsed), ...keys.filter(isObject)].some((inner) => leaks(inner, expected, scope, seen))
    );
  });
}

/** For each item, its place among the others by one key, or nothing if they cannot be ordered. */
function placesBy(received, { by, descending, numeric, nulls }) {
  const values = valuesBy(received, by);
  const present = values?.filter((value) => !(nulls && isNothing(value)));
  const areDates = present?.every((value) => typeof value === 'string' && !Number.isNaN(timeOf(value)));
  const rankOf = (value) => (numeric ? fractionOf(value) : isObject(value) || areDates ? timeOf(value) : value);
  const isOrderable = (value) =>
    numeric
      ? rankOf(value) !== undefined
      : typeof value === typeof present[0] &&
        /number|bigint|string/.test(typeof rankOf(value)) &&
        !Number.isNaN(rankOf(value));
  if (!present?.every(isOrderable)) return undefined;
  const isLess = (a, b) => (numeric ? compareFractions(rankOf(a), rankOf(b)) < 0 : rankOf(a) < rankOf(b));
  const placeOf = (value) =>
    present.filter((other) => (descending ? isLess(value, other) : isLess(other, value))).length;
  return values.map((value) => (isNothing(value) ? { first: -1, last: values.length }[nulls] : placeOf(value)));
}

const itemsIn = (given) => (['Array', 'Set'].includes(kindOf(given)) ? [...given] : [given]);

/** The items of a list or their values under a key, or nothing if there are none to be had. */
function valuesBy(received, by) {
  if (!isIterable(received)) return undefined;
  const values = [...received].map((item) =>
    by === undefined ? item : isObject(item) ? read(item, by, true) : MISSING,
  );
  return values.includes(MISSING) ? undefined : values;
}

function measure(value, like) {
  if (typeof like === 'number' || typeof like === 'bigint') return typeof value === typeof like ? value : Number.NaN;
  return timeOf(value);
}

export const patterns = {
  withOptions: ours(
    'withOptions',
    (expected, options) => (received, scope) => matches(received, expected, under(scope, options)),
    (expected, options) => (scope) => acceptsMissing(expected, under(scope, options)),
  ),
  exact: ours(
    'exact',
    (expected) => (received, scope) => matches(received, expected, bare(scope)),
    (expected) => (scope) => acceptsMissing(expected, bare(scope)),
  ),
  partial: ours(
    'partial',
    (expected, options) => (received, scope) => matches(received, expected, enter.partial(scope, options)),
  ),
  instanceOf: ours(
    'instanceOf',
    (Class, fields, options) => (received, scope) =>
      received instanceof Class && (!fields || matchesFields(received, fields, enter.partial(scope, options))),
  ),
  unordered: ours('unordered', (expected, options) => (received, outer) => {
    const scope = enter.unordered(outer, options);
    if (!isIterable(expected) || isKeyed(expected)) return matches(received, expected, scope);
    return matchesList(received, expected, scope, true);
  }),
  ordered: ours(
    'ordered',
    (list, options) => (received, scope) => matchesList(received, list, under(scope, options), false),
  ),
  containing: ours('containing', (given, options) => (received, outer) => {
    const scope = under(outer, options);
    return contains(containerOf(received, scope), given, scope, options);
  }),
  containingNone: ours('containingNone', (given, options) => (value, outer) => {
    const received = containerOf(value, under(outer, options));
    if (!isIterable(received) || isKeyed(received)) return false;
    const fits = fitsIn({ ...step(enter.containingNone(outer, options), ITEM), negated: !outer.negated });
    return !itemsIn(given).some((want) => [...received].some((item) => fits(want, item)));
  }),
  subsetOf: ours('subsetOf', (items, options) => (value, scope) => {
    const received = containerOf(value, under(scope, options));
    const fits = fitsIn(step(under(scope, options), ITEM));
    return isIterable(received) && pairs([...received], [...items], (item, want) => fits(want, item));
  }),
  each: ours('each', (expected, options = {}) => (value, scope) => {
    const received = containerOf(value, under(scope, options));
    if (!isIterable(received)) return false;
    const { length, minLength = length ?? 1, maxLength = length ?? Number.POSITIVE_INFINITY } = options;
    const items = [...received];
    const inner = step(under(scope, options), ITEM);
    return (
      items.length >= minLength && items.length <= maxLength && items.every((item) => matches(item, expected, inner))
    );
  }),
  sorted: ours('sorted', ({ by, ...outer }) => (value, scope) => {
    const received = containerOf(value, scope);
    const columns = [by].flat().map((key) => placesBy(received, { ...outer, ...(isObject(key) ? key : { by: key }) }));
    if (columns.includes(undefined)) return false;
    const stepAt = (at) => columns.map((places) => places[at] - places[at - 1]).find((gap) => gap !== 0) ?? 0;
    return columns[0].every((_, at) => at === 0 || stepAt(at) >= 0);
  }),
  anyValue: ours('anyValue', () => () => true),
  anywhere: ours(
    'anywhere',
    (expected, options) => (received, scope) => isAnywhere(received, expected, enter.anywhere(scope, options)) === true,
  ),
  nowhere: ours('nowhere', (expected, options) => (received, outer) => {
    const scope = { ...enter.anywhere(outer, options), negated: !outer.negated };
    return isObject(converted(received, withoutPaths(scope))) && !leaks(received, expected, scope);
  }),
  unique: ours('unique', ({ by }) => (received, outer) => {
    const values = valuesBy(containerOf(received, outer), by);
    const scope = { ...rootScope(outer.run), isData: true };
    return values?.every((a, at) => values.slice(at + 1).every((b) => !matches(b, a, scope))) ?? false;
  }),
  recordOf: ours('recordOf', (wantedKey, want) => (value, scope) => {
    const received = containerOf(value, scope);
    const fits = (key, inner) =>
      isIgnored(inner) || (matches(key, wantedKey, asKey(scope)) && matches(read(received, key), want, inner));
    const isMap = kindOf(received) === 'Map';
    return (isPlain(received) || isMap) && keysOf(received).every((key) => fits(key, step(scope, key, isMap)));
  }),
  absent: ours(
    'absent',
    () => isAbsent,
    () => () => true,
  ),
  optional: ours(
    'optional',
    (expected) => (received, scope) => isAbsent(received, scope) || matches(received, expected, scope),
    () => () => true,
  ),
  anyOf: ours(
    'anyOf',
    (list) => (received, scope) => list.some((expected) => matches(received, expected, scope)),
    (list) => (scope) => list.some((expected) => acceptsMissing(expected, scope)),
  ),
  allOf: ours(
    'allOf',
    (list) => (received, scope) => list.every((expected) => matches(received, expected, scope)),
    (list) => (scope) => list.every((expected) => acceptsMissing(expected, scope)),
  ),
  noneOf: ours(
    'noneOf',
    (list) => (received, scope) =>
      !list.some((expected) => matches(received, expected, { ...scope, negated: !scope.negated })),
  ),
  anyString: ours(
    'anyString',
    ({ minLength = 0, includes = '' }) =>
      (received) =>
        typeof received === 'string' && received.length >= minLength && received.includes(includes),
  ),
  anyIsoDate: ours('anyIsoDate', () => (received) => typeof received === 'string' && !Number.isNaN(timeOf(received))),
  anyNumber: ours(
    'anyNumber',
    ({ min, max, integer }) =>
      (received) =>
        (integer ? Number.isInteger : Number.isFinite)(received) && !(received < min) && !(received > max),
  ),
  near: ours('near', (value, tolerance) => (received) => {
    const distance = /[smhd]$/.test(tolerance) ? millisecondsOf(tolerance) : tolerance;
    return isClose(measure(received, value), measure(value, value), distance);
  }),
  between: ours(
    'between',
    (low, high) => (received) =>
      measure(received, low) >= measure(low, low) && measure(received, low) <= measure(high, low),
  ),
  sameAs: ours('sameAs', (object) => (received) => received === object),
  jsonString: ours(
    'jsonString',
    (expected) => (received, scope) =>
      typeof received === 'string' && attempt({ negated: false }, () => matches(JSON.parse(received), expected, scope)),
  ),
  via: ours(
    'via',
    (transform, expected) => (received, scope) => attempt(scope, () => matches(transform(received), expected, scope)),
  ),
  satisfies: ours('satisfies', (predicate) => (received, scope) => attempt(scope, () => predicate(received))),

  /** A user's own pattern, which hands its whole value to `context.mismatches`. */
  inspected: define(
    'inspected',
    (expected) => real.definePattern('inspected', (received, context) => context.mismatches(received, expected)),
    (expected) => (received, scope) => matches(received, expected, scope),
  ),

  /** One that hands one field to `context.mismatches`. */
  field: define(
    'field',
    (key, expected) =>
      real.definePattern(`a field ${key}`, (received, context) =>
        isObject(received) ? context.mismatches(received[key], expected, [key]) : 'is no object',
      ),
    (key, expected) => (received, scope) => isObject(received) && matches(received[key], expected, step(scope, key)),
  ),
};

/** One of the runner's matchers, whose verdict is its own. */
export function foreign(name, ...args) {
  const matcher = name.startsWith('not.') ? expect.not[name.slice(4)](...args) : expect[name](...args);
  const ask = (received, { run }) => Boolean(matcher.asymmetricMatch(received, [...run.testers, run.iterableEquality]));
  meanings.set(matcher, { name: `expect.${name}`, args, matches: ask });
  return matcher;
}
