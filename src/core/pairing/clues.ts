import type { Change } from '../options/options.js';
import { type AsymmetricMatcher, type Clue, isAsymmetric, type Lens, RULE } from '../rule.js';
import { EXACT, type Scope } from '../scope.js';
import { asMap, faceOf, fieldsOfError, GETTER_LEVELS, MISSING, pick, readKey } from '../values/fields.js';
import { timeOf } from '../values/instant.js';
import { contentsOfImmutable, itemsOf, type List } from '../values/items.js';
import { toJson } from '../values/json.js';
import { isIterable, isObject, type Kind, kindOf } from '../values/kind.js';
import { tidy } from '../values/whitespace.js';
import { sampleOf } from './samples.js';

const { isFinite: isFiniteNumber } = Number;

/** Reads a value as it is, as a pattern that judges one value does. */
export const RAW: Lens = { json: false, whitespace: undefined };
const THROUGH_JSON: Lens = { json: true, whitespace: undefined };

const FOREIGN: Change = { ...EXACT, settings: { ...EXACT.settings, foreign: true } };
const FOREIGN_KINDS: Kind[] = ['primitive', 'date', 'record', 'array'];

/** What every match of `expected` in this scope must be like, one level deep, where that can be said. */
export function clueOf(given: unknown, scope: Scope): Clue | undefined {
  if (scope.ignored) return undefined;
  const { settings } = scope;
  if (isAsymmetric(given) && !settings.literal) {
    const rule = given[RULE];
    if (rule === undefined) return clueOfForeign(given, scope);
    return settings.foreign ? undefined : rule.clue?.(scope);
  }
  const expected = settings.json ? toJson(given) : given;
  // It may stand for a missing key.
  if (expected === undefined) return undefined;
  const kind = kindOf(expected);
  if (settings.foreign && !FOREIGN_KINDS.includes(kind)) return undefined;
  if (scope.duration !== undefined) {
    const centre = timeOf(typeof expected === 'string' ? tidy(expected, settings.whitespace) : expected);
    // `only` may name the getters of an instant, and leave its time out.
    if (centre !== undefined && (kind !== 'instant' || scope.selection === undefined)) {
      return { type: 'time', lens: settings, centre, radius: scope.duration };
    }
    if (centre !== undefined) return undefined;
  }
  if (isObject(expected)) return clueOfObject(expected, kind, scope);
  if (scope.distance !== undefined && (typeof expected === 'bigint' || isFiniteNumber(expected))) {
    return { type: 'number', lens: settings, centre: Number(expected), radius: scope.distance };
  }
  return { type: 'value', lens: settings, value: expected };
}

function clueOfObject(expected: object, kind: Kind, scope: Scope): Clue | undefined {
  const lens = scope.settings;
  switch (kind) {
    case 'record': {
      const isOpen = lens.partial || scope.selection !== undefined;
      return { type: lens.foreign ? 'property' : isOpen ? 'key' : 'own', lens, source: expected, kind, scope };
    }
    case 'array':
    case 'set':
    case 'iterable': {
      const type = kind === 'set' || (kind === 'array' && scope.unordered) ? 'all' : 'position';
      return { type, lens, items: itemsOf(expected as Iterable<unknown>), kind, scope: scope.item() };
    }
    case 'map':
    case 'params':
      return { type: 'entry', lens, source: asMap(expected, kind), kind: 'map', scope };
    case 'error':
      return { type: 'key', lens, source: fieldsOfError(expected), kind: 'record', scope };
    case 'immutable': {
      const { contents } = contentsOfImmutable(expected);
      if (contents instanceof Map) return { type: 'entry', lens, source: contents, kind: 'map', scope };
      return { type: 'all', lens, items: itemsOf(expected as Iterable<unknown>), kind, scope: scope.item() };
    }
    case 'instant':
    case 'keyless':
      return clueOfInstance(expected, kind, scope);
    case 'binary':
      if (isIterable(expected) && scope.cursors.length > 0) {
        return { type: 'position', lens, items: expected as unknown as List, kind, scope: scope.item() };
      }
      return { type: 'value', lens, value: expected };
    case 'regexp':
      return lens.strict || lens.literal ? { type: 'value', lens, value: expected } : undefined;
    case 'node':
      return undefined;
    default:
      return { type: 'value', lens, value: expected };
  }
}

function clueOfInstance(expected: object, kind: Kind, scope: Scope): Clue | undefined {
  const lens = scope.settings;
  if (scope.selection !== undefined) {
    const named = scope.selection.keys.filter((key) => readKey(expected, key, kind) !== MISSING);
    return { type: 'key', lens, source: pick(expected, named), kind: 'record', scope };
  }
  const face = faceOf(expected);
  if (face === undefined) return { type: 'identity', lens, value: expected };
  if ('json' in face) {
    if (lens.json) return undefined;
    if (!isObject(face.json)) return { type: 'value', lens: THROUGH_JSON, value: face.json };
    const clue = kindOf(face.json) === 'record' ? clueOf(face.json, scope) : undefined;
    return clue && { ...clue, lens: THROUGH_JSON };
  }
  if (lens.getterLevel === GETTER_LEVELS) return undefined;
  return { type: 'key', lens, source: pick(expected, face.getters), kind: 'record', scope: scope.insideGetters() };
}

const PRIMITIVE_TYPES = new Map<unknown, Clue>(
  [String, Number, Boolean, BigInt].map((Class) => [Class, typeClue(Class.name.toLowerCase())]),
);

export function typeClue(type: string): Clue {
  return { type: 'typeof', lens: RAW, value: type };
}

function clueOfForeign(matcher: AsymmetricMatcher, outer: Scope): Clue | undefined {
  const Class = sampleOf(matcher, 'Any');
  if (Class !== undefined) return PRIMITIVE_TYPES.get(Class);
  const scope = outer.with(FOREIGN);
  const fields = sampleOf(matcher, 'ObjectContaining');
  if (isObject(fields)) return { type: 'property', lens: scope.settings, source: fields, kind: 'record', scope };
  const items = sampleOf(matcher, 'ArrayContaining');
  if (Array.isArray(items)) return { type: 'some', lens: scope.settings, items, kind: 'array', scope };
  const centre = sampleOf(matcher, 'CloseTo');
  const radius = 10 ** -((matcher as { precision?: number }).precision as number) / 2;
  return isFiniteNumber(centre) && radius >= 0
    ? { type: 'number', lens: RAW, centre: centre as number, radius }
    : undefined;
}
