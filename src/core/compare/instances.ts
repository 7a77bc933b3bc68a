import type { Change } from '../options/options.js';
import { EXACT, type Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { classOf, isSameClass } from '../values/classes.js';
import {
  type AnyMap,
  asMap,
  faceOf,
  fieldsOfError,
  GETTER_LEVELS,
  hasReadableKeys,
  MISSING,
  paramsType,
  pick,
  readKey,
} from '../values/fields.js';
import { contentsOfBinary, contentsOfImmutable, itemsOf, type List } from '../values/items.js';
import { toJson } from '../values/json.js';
import { isIterable, isObject, type Kind } from '../values/kind.js';
import { matchFields, matchSelection } from './fields.js';
import { matchAnyOrder, matchInOrder } from './lists.js';
import { matchMap } from './maps.js';

const { is } = Object;

/** The rows of the equality table for an expected object that is no array, Map or record. */
export function matchInstance(
  received: object,
  receivedKind: Kind,
  expected: object,
  kind: Kind,
  scope: Scope,
  sink?: Sink,
): boolean {
  if (hasSelectedKey(expected, kind, scope)) {
    return hasReadableKeys(received, receivedKind) && matchSelection(received, receivedKind, expected, scope, sink);
  }
  if (receivedKind !== kind) return false;
  const { partial } = scope.settings;
  switch (kind) {
    case 'date':
      return is((received as Date).getTime(), (expected as Date).getTime());
    case 'regexp':
      return `${received}` === `${expected}`;
    case 'boxed':
      return is(received.valueOf(), expected.valueOf());
    case 'binary':
      return matchBinary(received, expected, scope);
    case 'node':
      return (expected as { isEqualNode(other: unknown): boolean }).isEqualNode(received);
    case 'set':
      return matchAnyOrder(
        itemsOf(received as Set<unknown>),
        itemsOf(expected as Set<unknown>),
        'both',
        scope.item(),
        sink,
      );
    case 'params':
      return (
        paramsType(received) === paramsType(expected) &&
        matchMap(asMap(received, kind), asMap(expected, kind), scope, partial, sink)
      );
    case 'error':
      if (scope.selection !== undefined) return matchSelection(received, kind, expected, scope, sink);
      return matchFields(
        partial ? received : fieldsOfError(received),
        kind,
        fieldsOfError(expected),
        scope,
        partial,
        sink,
      );
    case 'identity':
      return received === expected;
    default:
      return (
        received === expected ||
        (isSameClass(received, expected) && matchOfClass(received, expected, kind, scope, sink))
      );
  }
}

/** Whether `only` names a getter of an instance that would else be compared whole. */
export function hasSelectedKey(expected: object, kind: Kind, { selection }: Scope): boolean {
  if (selection === undefined || (kind !== 'keyless' && kind !== 'instant')) return false;
  return selection.keys.some((key) => readKey(expected, key, kind) !== MISSING);
}

function matchOfClass(received: object, expected: object, kind: Kind, scope: Scope, sink?: Sink): boolean {
  if (kind === 'instant') return toJson(received) === toJson(expected);
  if (kind === 'keyless') return matchKeyless(received, expected, scope, sink);
  if (kind === 'immutable') return matchImmutable(received, expected, scope, sink);
  const matched = matchInOrder(
    itemsOf(received as Iterable<unknown>),
    itemsOf(expected as Iterable<unknown>),
    scope.item(),
    sink,
  );
  if (!matched && sink === undefined) return false;
  return matchFields(received, kind, expected, scope, scope.settings.partial, sink) && matched;
}

function matchBinary(received: object, expected: object, scope: Scope): boolean {
  if (classOf(received).builtIns[0] !== classOf(expected).builtIns[0]) return false;
  // The numbers of a typed array may have a tolerance; the bytes of a buffer may not.
  const inner = isIterable(expected) ? scope.item() : scope.with(EXACT);
  return matchInOrder(contentsOfBinary(received), contentsOfBinary(expected), inner);
}

function matchImmutable(received: object, expected: object, scope: Scope, sink?: Sink): boolean {
  const actual = contentsOfImmutable(received).contents;
  const { contents, isOrdered } = contentsOfImmutable(expected);
  if (contents instanceof Set)
    return matchAnyOrder([...(actual as Set<unknown>)], [...contents], 'both', scope.item(), sink);
  if (!(contents instanceof Map)) return matchInOrder(actual as List, contents, scope.item(), sink);
  const map = actual as AnyMap;
  if (!matchMap(map, contents, scope, scope.settings.partial, sink)) return false;
  const keysThatCount = (of: AnyMap): unknown[] => [...of.keys()].filter((key) => !scope.key(key).ignored);
  const keys = keysThatCount(map).filter((key) => map.size === contents.size || isObject(key) || contents.has(key));
  return !isOrdered || matchInOrder(keys, keysThatCount(contents), scope.with(EXACT));
}

const WHOLE: Change = { settings: { partial: false } };

function matchKeyless(received: object, expected: object, scope: Scope, sink?: Sink): boolean {
  const face = faceOf(expected);
  if (face === undefined) return false;
  // `only` names none of its getters, so it is compared as it is.
  const whole = scope.with(scope.selection === undefined ? WHOLE : EXACT);
  if ('json' in face) {
    return isObject(face.json) ? whole.match(toJson(received), face.json, sink) : is(toJson(received), face.json);
  }
  if (scope.settings.getterLevel === GETTER_LEVELS) return true;
  return matchFields(
    pick(received, face.getters),
    'record',
    pick(expected, face.getters),
    whole.insideGetters(),
    false,
    sink,
  );
}
