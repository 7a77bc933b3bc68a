// A slow and plain definition of a match, to hold the real one against. It shares no code with it, has no index
// and remembers nothing.
import { isDecimal } from './amounts.js';
import { folded, isCloseInTime, isObject, matchesAmount, tagOf, tidy, timeOf } from './leaves.js';
import { pairs } from './pairing.js';
import {
  asKey,
  bare,
  hasWildcard,
  ITEM,
  isIgnored,
  isNamedUnordered,
  isNullAbsent,
  isOn,
  isUnordered,
  namedKeys,
  sealed,
  step,
  transformed,
} from './scope.js';

/** For each pattern, `{ name, args, matches(received, scope), whenMissing?(scope) }`. */
export const meanings = new WeakMap();
export const MISSING = Symbol('missing');

const TAGS = ['Array', 'Set', 'Map', 'Date', 'RegExp', 'Error', 'Number', 'String', 'Uint8Array', 'Float64Array'];

export function kindOf(value) {
  if (!isObject(value)) return 'primitive';
  if (isPlain(value)) return 'object';
  if (TAGS.includes(tagOf(value))) return tagOf(value);
  if (Symbol.iterator in value) return 'iterable';
  if (!Number.isNaN(timeOf(value))) return 'instant';
  if (ownKeys(value).length === 0) return 'keyless';
  if (isDecimal(value)) return 'decimal';
  return typeof value.toJSON?.() === 'string' ? 'sealed' : 'object';
}

export const isPlain = (value) => isObject(value) && [null, Object.prototype].includes(Object.getPrototypeOf(value));
export const ownKeys = (value) => [...Object.keys(value), ...Object.getOwnPropertySymbols(value)];
export const classOf = (value) => (isPlain(value) ? Object : Object.getPrototypeOf(value).constructor);
export const serialised = (value, scope) =>
  scope.json && isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
export const converted = (value, scope) => serialised(transformed(value, scope), scope);
export const isNothing = (value) => value === null || value === undefined;
const textOf = (value) => (kindOf(value) === 'sealed' ? value.toJSON() : String(value));

export function matches(received, expected, scope) {
  if (isIgnored(scope)) return true;
  if (meanings.has(expected)) return meanings.get(expected).matches(received, scope);
  for (const tester of scope.run.testers) {
    const verdict = tester(received, expected);
    if (verdict !== undefined) return verdict;
  }
  const wanted = tagOf(expected) === 'RegExp' ? expected : converted(expected, scope);
  return matchesLiteral(tidy(converted(received, scope), scope), tidy(wanted, scope), scope);
}

/** Whether `only` names a key of an instance that would else be compared whole. */
function isNarrowedTo(expected, scope) {
  if (kindOf(expected) === 'sealed' && hasWildcard(scope)) return true;
  const isWhole = ['keyless', 'instant', 'decimal', 'sealed'].includes(kindOf(expected));
  return isWhole && namedKeys(scope).some((key) => key in expected);
}

function matchesLiteral(received, expected, scope) {
  if (isNothing(received) && isNothing(expected) && isNullAbsent(scope)) return true;
  if (scope.strict && isObject(received) && isObject(expected) && classOf(received) !== classOf(expected)) return false;
  // Between two readings, a key of `only` that just the second has is a change.
  if (scope.isData && !isObject(expected) && isNarrowedTo(received, scope)) return false;
  if (typeof received === 'function' && kindOf(expected) === 'object' && (scope.partial || scope.only.length > 0))
    return !scope.strict && matchesFields(received, expected, scope);
  if (!isNarrowedTo(expected, scope)) {
    const verdict = matchesAmount(received, expected, scope);
    if (verdict !== undefined) return verdict;
    if (isCloseInTime(received, expected, scope)) return true;
  }
  if (tagOf(expected) === 'RegExp' && typeof received === 'string') {
    const regexp = new RegExp(expected, expected.flags + (isOn(scope, 'ignoreCase') ? 'i' : ''));
    return !scope.strict && !scope.isData && regexp.test(received);
  }
  if (!isObject(received) || !isObject(expected)) return Object.is(folded(received, scope), folded(expected, scope));
  const compare = () => matchesObject(received, expected, scope);
  return scope.run.guard ? scope.run.guard(received, expected, scope, compare) : compare();
}

/** What is in force for the parts of an expected object. */
function inside(received, expected, outer) {
  const kind = kindOf(expected);
  const hasText =
    kind === 'object' ? expected.toString !== {}.toString && !isPlain(expected) : /sealed|decimal/.test(kind);
  if (!hasText) return outer;
  const isBeside = outer.only.length > 0 && !isNarrowedTo(expected, outer);
  const scope = kind !== 'sealed' ? outer : isBeside ? bare(outer) : sealed(outer);
  return kindOf(received) === kind && textOf(received) === textOf(expected) ? scope : { ...scope, keepsNumbers: true };
}

function mayReorder(array, scope) {
  const isKept = scope.keepsNumbers && array.every((item) => typeof item === 'number');
  return isKept ? isNamedUnordered(scope) : isUnordered(scope);
}

function matchesObject(received, expected, outer) {
  const scope = inside(received, expected, outer);
  const kind = kindOf(expected);
  if (kind === 'object' ? scope.partial || scope.only.length > 0 : isNarrowedTo(expected, outer)) {
    const hasKeys = !['Array', 'Set', 'Date', 'Number', 'String'].includes(kindOf(received));
    return hasKeys && matchesFields(received, expected, scope);
  }
  if (kind.replace('sealed', 'object') !== kindOf(received).replace('sealed', 'object')) return false;
  switch (kind) {
    case 'Date':
    case 'Number':
    case 'String':
      return Object.is(received.valueOf(), expected.valueOf());
    case 'RegExp':
      return String(received) === String(expected);
    case 'Uint8Array':
    case 'Float64Array':
      return matchesItems([...received], [...expected], scope, false);
    case 'Array':
      return matchesItems([...received], [...expected], scope, mayReorder(expected, scope));
    case 'Set':
      return matchesItems([...received], [...expected], scope, true);
    case 'Map':
      return matchesEntries([...received], [...expected], scope, scope.partial);
    case 'iterable':
      return (
        classOf(received) === classOf(expected) &&
        matchesItems([...received], [...expected], scope, false) &&
        matchesFields(received, expected, scope)
      );
    case 'instant':
    case 'keyless':
      return (
        received === expected || (classOf(received) === classOf(expected) && showsTheSame(received, expected, scope))
      );
    default:
      return matchesFields(received, expected, scope);
  }
}

function showsTheSame(received, expected, scope) {
  if ('toJSON' in expected) return received.toJSON() === expected.toJSON();
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(expected)));
  const getters = members.filter(([, { get }]) => get).map(([key]) => key);
  const whole = scope.only.length > 0 ? bare(scope) : { ...scope, partial: false };
  return getters.length > 0 && getters.every((key) => matches(received[key], expected[key], step(whole, key)));
}

export function matchesItems(received, expected, scope, inAnyOrder) {
  if (received.length !== expected.length) return false;
  const inner = step(scope, ITEM);
  const fits = (want, item) => matches(item, want, inner);
  return inAnyOrder ? pairs(expected, received, fits) : expected.every((want, at) => fits(want, received[at]));
}

export function keysOf(value) {
  if (kindOf(value) === 'Map') return [...value.keys()];
  if (kindOf(value) !== 'Error') return ownKeys(value);
  return ['name', 'message', ...(value.cause === undefined ? [] : ['cause']), ...ownKeys(value)];
}

export function read(value, key, isInherited) {
  if (kindOf(value) === 'Map') return value.has(key) ? value.get(key) : MISSING;
  const isThere = isInherited ? !isObject(key) && typeof key !== 'number' && key in value : keysOf(value).includes(key);
  return isThere ? value[key] : MISSING;
}

export function acceptsMissing(expected, scope) {
  if (meanings.has(expected)) return meanings.get(expected).whenMissing?.(scope) ?? false;
  return isNullAbsent(scope) && isNothing(converted(expected, scope));
}

function matchesField(received, expected, scope, mustBeThere) {
  if (isIgnored(scope)) return true;
  if (received !== MISSING && expected !== MISSING) return matches(received, expected, scope);
  const present = received === MISSING ? expected : received;
  if (present === MISSING || acceptsMissing(present, scope)) return true;
  return present === undefined && !scope.strict && (scope.forbidding || !mustBeThere);
}

export function matchesFields(received, expected, scope, mayHaveMore = scope.partial) {
  const isNarrowed = scope.only.length > 0;
  const isMap = kindOf(received) === 'Map';
  const isOpen = mayHaveMore || isNarrowed;
  const keys = [...keysOf(expected), ...(mayHaveMore && !isNarrowed ? [] : keysOf(received)), ...namedKeys(scope)];
  return [...new Set(keys)].every((key) =>
    matchesField(read(received, key, isOpen), read(expected, key, isNarrowed), step(scope, key, isMap), isOpen),
  );
}

export function matchesEntries(received, expected, scope, mayHaveMore) {
  const counts = ([key]) => !isIgnored(step(scope, key));
  const offered = received.filter(counts);
  const lacking = { ...asKey(scope), negated: !scope.negated };
  const isExcused = ([key, want]) =>
    (!isObject(key) || want === undefined) &&
    !received.some(([other]) => Object.is(other, key) || (isObject(key) && matches(other, key, lacking))) &&
    matchesField(MISSING, want, step(scope, key, true), true);
  const wanted = expected.filter((entry) => counts(entry) && !isExcused(entry));
  if (!(mayHaveMore && scope.only.length === 0) && offered.length !== wanted.length) return false;
  const fits = ([wantedKey, want], [key, value]) =>
    matches(key, wantedKey, asKey(scope)) && matches(value, want, step(scope, key, true));
  return pairs(wanted, offered, fits);
}

/** A value and all that it holds, as they are before any conversion. */
export function descendantsOf(value, scope, seen = new Set()) {
  if (seen.has(value)) return [];
  if (isObject(value)) seen.add(value);
  const holder = converted(value, scope);
  const kind = kindOf(holder);
  const parts = ['Array', 'Set', 'iterable', 'Uint8Array', 'Float64Array'].includes(kind)
    ? [...holder]
    : ['object', 'sealed', 'Map', 'Error'].includes(kind)
      ? keysOf(holder).map((key) => read(holder, key))
      : kind === 'keyless' && 'a' in holder
        ? [holder.a]
        : [];
  return [value, ...parts.flatMap((part) => descendantsOf(part, scope, seen))];
}
