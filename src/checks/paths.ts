// Follows the path of an option through a value and the patterns in it, to learn whether it selects anything.

import {
  advance,
  brief,
  type Cursor,
  describePath,
  expandDeep,
  fieldKeysOf,
  isAsymmetric,
  isMethod,
  isObject,
  JSON_KEY,
  keysOf,
  MISSING,
  POSITION,
  privateFieldsOf,
  RULE,
  readEntry,
  readKey,
  readOwn,
  type Scope,
  scopeOfField,
  TEXT_KEY,
  timeOfView,
  type View,
} from '../core/index.js';
import { didYouMean } from './did-you-mean.js';

/** A toJSON or an own getter can make new objects for ever. */
const MAX_DEPTH = 10_000;

/** A value that the path has come to, with the steps that are left. */
interface Visit {
  readonly value: unknown;
  readonly cursor: Cursor;
  readonly scope: Scope;
}

interface PathOutcome {
  /** For each step that was tried on objects, the first of those objects. */
  readonly tried: Map<Cursor, Visit & { view: View }>;
  /** The steps that found a key or an item. */
  readonly passed: Set<Cursor>;
  /** The keys at which the path came to a method of a class, which says nothing about an instance. */
  readonly methods: Set<unknown>;
  readonly hasReachedEnd: boolean;
}

/** Goes depth first, and stops as soon as the path comes to its end once. */
function followPath(root: unknown, start: Cursor, scope: Scope): PathOutcome {
  const outcome: PathOutcome = { tried: new Map(), passed: new Set(), methods: new Set(), hasReachedEnd: false };
  const seen = new Map<Cursor, Set<unknown>>();
  const first = expandDeep([start]).map((cursor) => ({ value: root, cursor, scope }));
  const pending: Iterator<Visit>[] = [first.values()];
  while (pending.length > 0 && pending.length < MAX_DEPTH) {
    const { done, value: visit } = pending[pending.length - 1].next();
    if (done) pending.pop();
    else if (visit.cursor.step === undefined) return { ...outcome, hasReachedEnd: true };
    else if (isObject(visit.value) && !seen.get(visit.cursor)?.has(visit.value)) {
      seen.set(visit.cursor, (seen.get(visit.cursor) ?? new Set()).add(visit.value));
      pending.push(visitsAfter(visit, outcome));
    }
  }
  return outcome;
}

/** The keys that a wildcard stands for. A path sees only the own keys of an object that is compared whole. */
function namesIn(view: View, scope: Scope): unknown[] {
  if (view.isWhole) return keysOf(view);
  if (view.kind === 'map') return [...view.entries().keys()];
  const keys = view.kind === 'list' || view.kind === 'record' ? fieldKeysOf(view, scope) : [];
  return keys.filter((key) => key !== JSON_KEY && key !== TEXT_KEY);
}

function* visitsAfter(visit: Visit, { tried, passed, methods }: PathOutcome): Generator<Visit> {
  const { value, cursor, scope } = visit;
  const { step } = cursor;
  const under = (key: unknown, part: unknown, outer: Scope): Visit[] =>
    advance([cursor], key, outer.settings.keys === 'headers').map((next) => {
      if (next !== cursor) passed.add(cursor);
      return { value: part, cursor: next, scope: key === POSITION ? outer.item() : outer.key(key) };
    });

  if (isAsymmetric(value)) {
    for (const { expected, role, scope: inner } of value[RULE]?.parts?.(scope) ?? []) {
      if (role === 'same') yield { value: expected, cursor, scope: inner };
      else yield* under(role === 'item' ? POSITION : step?.type === 'key' ? step.key : '', expected, inner);
    }
    return;
  }
  const view = scope.viewOfExpected(value);
  const hasPositions = !view.isWhole && (view.kind === 'list' || view.kind === 'set');
  if (hasPositions) {
    const items = view.items();
    if (step?.type === 'item') passed.add(cursor);
    for (let at = 0; at < items.length; at++) yield* under(POSITION, items[at], scope);
  }
  if (!view.isWhole && !('fields' in view) && view.kind !== 'map') return;
  // An instant is a value like a Date, which is compared as it is if the path names none of its keys.
  const isInstant = view.kind === 'leaf' && timeOfView(view) !== undefined;
  if (!hasPositions && !isInstant && !tried.has(cursor)) tried.set(cursor, { ...visit, view });
  const isMap = view.kind === 'map' && !view.isWhole;
  const privateFields = privateFieldsOf(view) ?? {};
  const read = (key: PropertyKey): unknown => {
    if (isMap) return readEntry(view, key);
    if (view.kind === 'list' && view.family === 'Array') return readOwn(view.fields?.() ?? {}, key);
    return readOwn(privateFields, key) === MISSING ? readKey(view, key) : privateFields[key];
  };
  for (const key of (step?.type === 'key' ? [step.key] : namesIn(view, scope)) as PropertyKey[]) {
    const part = read(key);
    if (cursor.origin.rules.selects && !isMap && isMethod(view.value as object, key, part)) methods.add(key);
    else if (part !== MISSING) yield* under(key, part, scope.forKeysOf(view));
  }
  const json = privateFields[JSON_KEY];
  if (isObject(json)) yield { value: json, cursor, scope: scopeOfField(privateFields, JSON_KEY, json, scope) };
}

export function selectsSomething(value: unknown, path: Cursor, scope: Scope): boolean {
  return followPath(value, path, scope).hasReachedEnd;
}

/** Why a path of `only` would compare nothing, if it leads to objects in `expected` and to no key of theirs. */
export function faultOfSelection(
  expected: unknown,
  path: Cursor,
  scope: Scope,
  objects = 'expected object there',
): string | undefined {
  const { tried, passed, methods, hasReachedEnd } = followPath(expected, path, scope);
  if (hasReachedEnd) return undefined;
  const start = `the ${describePath(path.origin)} would compare nothing`;
  for (const key of methods)
    return `${start}: ${brief(key)} is a method, the same for every instance. Name a key or a getter, or assert on what it returns.`;
  for (const [cursor, visit] of tried) {
    const { step } = cursor;
    if (passed.has(cursor) || step?.type === 'any') continue;
    if (step?.type === 'regexp') return `${start}: no ${objects} has a key that ${brief(step.regexp)} matches.`;
    if (step?.type !== 'key') return `${start}: it has [] where the expected value has no list. Leave the [] out.`;
    const names = namesIn(visit.view, visit.scope).filter((name) => typeof name === 'string');
    const advice = didYouMean(String(step.key), names) || ' Name a key that is there.';
    return `${start}: no ${objects} has the key ${brief(step.key)}.${advice}`;
  }
  return undefined;
}
