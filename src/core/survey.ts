import { usageError } from './errors.js';
import { brief, didYouMean } from './options/arguments.js';
import { advance, type Cursor, POSITION, settle } from './options/path.js';
import { isAsymmetric, RULE } from './rule.js';
import { keysOf, MISSING, readKey } from './values/fields.js';
import { contentsOfImmutable, itemsOf } from './values/items.js';
import { toJson } from './values/json.js';
import { isObject, type Kind, kindOf } from './values/kind.js';

const LISTS: Kind[] = ['array', 'set', 'iterable', 'immutable'];
const OBJECTS: Kind[] = ['record', 'map', 'params', 'error', 'keyless'];

interface Stop {
  readonly value: unknown;
  readonly cursor: Cursor;
  readonly json: boolean;
}

/** What following one path through a value has met. */
interface Survey {
  /** For each step that was tried on objects, one of them. */
  readonly tried: Map<Cursor, object>;
  readonly passed: Set<Cursor>;
  hasReachedEnd: boolean;
}

/** Follows a path through a value and the patterns in it, depth first, until it comes to its end once. */
function follow(root: unknown, start: Cursor, json: boolean): Survey {
  const survey: Survey = { tried: new Map(), passed: new Set(), hasReachedEnd: false };
  const seen = new Map<Cursor, Set<unknown>>();
  const pending: Iterator<Stop>[] = [
    settle([start])
      .map((cursor) => ({ value: root, cursor, json }))
      .values(),
  ];
  // toJSON and getters can make new objects for ever.
  while (pending.length > 0 && pending.length < 10_000) {
    const { done, value: stop } = pending[pending.length - 1].next();
    if (done) pending.pop();
    else if (stop.cursor.step === undefined) return { ...survey, hasReachedEnd: true };
    else if (isObject(stop.value) && !seen.get(stop.cursor)?.has(stop.value)) {
      seen.set(stop.cursor, (seen.get(stop.cursor) ?? new Set()).add(stop.value));
      pending.push(stopsAfter(stop, survey));
    }
  }
  return survey;
}

function* stopsAfter({ value: given, cursor, json }: Stop, survey: Survey): Generator<Stop> {
  const { step } = cursor;
  const under = (key: unknown, value: unknown, isJson = json): Stop[] =>
    advance([cursor], key).map((next) => {
      if (next !== cursor) survey.passed.add(cursor);
      return { value, cursor: next, json: isJson };
    });

  if (isAsymmetric(given)) {
    for (const { expected, role, json: isJson = json } of given[RULE]?.parts?.() ?? []) {
      if (role === 'same') yield { value: expected, cursor, json: isJson };
      else yield* under(role === 'item' ? POSITION : step?.type === 'key' ? step.key : '', expected, isJson);
    }
    return;
  }
  let value = json ? toJson(given) : given;
  if (kindOf(value) === 'immutable') value = contentsOfImmutable(value as object).contents;
  if (!isObject(value)) return;
  const kind = kindOf(value);
  if (LISTS.includes(kind)) {
    const items = itemsOf(value as Iterable<unknown>);
    if (step?.type === 'item') survey.passed.add(cursor);
    for (let at = 0; at < items.length; at++) yield* under(POSITION, items[at]);
    if (kind !== 'iterable') return;
  } else if (OBJECTS.includes(kind)) {
    if (!survey.tried.has(cursor)) survey.tried.set(cursor, value);
  } else if (kind !== 'instant') return;
  for (const key of step?.type === 'key' ? [step.key] : keysOf(value, kind)) {
    const inner = readKey(value, key, kind);
    if (inner !== MISSING) yield* under(key, inner);
  }
}

export function selectsSomething(value: unknown, path: Cursor, json: boolean): boolean {
  return follow(value, path, json).hasReachedEnd;
}

/** Refuses a path of `only` that leads to objects in `expected` and to no key of theirs, which would compare nothing. */
export function checkOnlyPath(caller: string, expected: unknown, path: Cursor, json: boolean): void {
  const { tried, passed, hasReachedEnd } = follow(expected, path, json);
  if (hasReachedEnd) return;
  for (const [cursor, object] of tried) {
    if (passed.has(cursor) || cursor.step?.type === 'any') continue;
    const start = `${caller}: the path ${path.origin.text} in only would compare nothing`;
    if (cursor.step?.type !== 'key')
      throw usageError(`${start}: it has [] where the expected value has no list. Leave the [] out.`);
    const { key } = cursor.step;
    const names = keysOf(object, kindOf(object)).filter((name) => typeof name === 'string');
    const advice = didYouMean(String(key), names) || ' Name a key that the expected value has.';
    throw usageError(`${start}: no expected object there has the key ${brief(key)}.${advice}`);
  }
}
