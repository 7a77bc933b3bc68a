// Follows the path of an option through a value and the patterns in it, to learn whether it selects anything.

import { isAsymmetric, RULE } from '../core/comparison/rule.js';
import type { Scope } from '../core/comparison/scope.js';
import { brief, didYouMean } from '../core/options/arguments.js';
import { advance, type Cursor, describePath, expandDeep, POSITION } from '../core/options/path.js';
import { isMethod } from '../core/values/classes.js';
import { isObject } from '../core/values/guards.js';
import { timeOfView } from '../core/values/instant.js';
import { keysOf, MISSING, readEntry, readKey } from '../core/values/keys.js';
import type { View } from '../core/values/view.js';

/** toJSON and getters can make new objects for ever. */
const MOST_LEVELS = 10_000;

interface Stop {
  readonly value: unknown;
  readonly cursor: Cursor;
  readonly scope: Scope;
}

interface Trace {
  /** For each step that was tried on objects, one of them. */
  readonly tried: Map<Cursor, View>;
  readonly passed: Set<Cursor>;
  /** The paths that come to a method of a class, which says nothing of an instance. */
  readonly methods: Set<unknown>;
  readonly hasReachedEnd: boolean;
}

/** Goes depth first, until the path comes to its end once. */
function trace(root: unknown, start: Cursor, scope: Scope): Trace {
  const found: Trace = { tried: new Map(), passed: new Set(), methods: new Set(), hasReachedEnd: false };
  const seen = new Map<Cursor, Set<unknown>>();
  const first = expandDeep([start]).map((cursor) => ({ value: root, cursor, scope }));
  const pending: Iterator<Stop>[] = [first.values()];
  while (pending.length > 0 && pending.length < MOST_LEVELS) {
    const { done, value: stop } = pending[pending.length - 1].next();
    if (done) pending.pop();
    else if (stop.cursor.step === undefined) return { ...found, hasReachedEnd: true };
    else if (isObject(stop.value) && !seen.get(stop.cursor)?.has(stop.value)) {
      seen.set(stop.cursor, (seen.get(stop.cursor) ?? new Set()).add(stop.value));
      pending.push(stopsAfter(stop, found));
    }
  }
  return found;
}

/** Whether a path can go on by position in a view, by key, or both. */
function waysInto(view: View): { byPosition: boolean; byKey: boolean } {
  if (view.isWhole) return { byPosition: false, byKey: true };
  switch (view.kind) {
    case 'list':
      return { byPosition: true, byKey: !view.isArray && view.fields !== undefined };
    case 'set':
      return { byPosition: true, byKey: false };
    case 'map':
    case 'record':
      return { byPosition: false, byKey: true };
    case 'leaf':
    case 'binary':
    case 'opaque':
      return { byPosition: false, byKey: false };
  }
}

const namesIn = (view: View): unknown[] =>
  view.kind === 'map' && !view.isWhole ? [...view.entries().keys()] : keysOf(view);

function* stopsAfter({ value, cursor, scope }: Stop, { tried, passed, methods }: Trace): Generator<Stop> {
  const { step } = cursor;
  const under = (key: unknown, part: unknown, outer: Scope): Stop[] =>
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
  const { byPosition, byKey } = waysInto(view);
  if (byPosition && 'items' in view) {
    const items = view.items();
    if (step?.type === 'item') passed.add(cursor);
    for (let at = 0; at < items.length; at++) yield* under(POSITION, items[at], scope);
  }
  if (!byKey) return;
  // An instant is a value like a Date, which is compared as it is if the path names none of its keys.
  if (!byPosition && (view.kind !== 'leaf' || timeOfView(view) === undefined) && !tried.has(cursor))
    tried.set(cursor, view);
  const isMap = view.kind === 'map' && !view.isWhole;
  for (const key of step?.type === 'key' ? [step.key] : namesIn(view)) {
    const part = isMap ? readEntry(view, key) : readKey(view, key);
    if (cursor.origin.rules.selects && !isMap && isMethod(view.value as object, key as PropertyKey, part))
      methods.add(key);
    else if (part !== MISSING) yield* under(key, part, scope.inside(view));
  }
}

export function selectsSomething(value: unknown, path: Cursor, scope: Scope): boolean {
  return trace(value, path, scope).hasReachedEnd;
}

/** Why a path of `only` would compare nothing, if it leads to objects in `expected` and to no key of theirs. */
export function faultOfSelection(
  expected: unknown,
  path: Cursor,
  scope: Scope,
  objects = 'expected object there',
): string | undefined {
  const { tried, passed, methods, hasReachedEnd } = trace(expected, path, scope);
  if (hasReachedEnd) return undefined;
  const start = `the ${describePath(path.origin)} would compare nothing`;
  for (const key of methods)
    return `${start}: ${brief(key)} is a method, the same for every instance. Name a key or a getter, or assert on what it returns.`;
  for (const [cursor, view] of tried) {
    const { step } = cursor;
    if (passed.has(cursor) || step?.type === 'any') continue;
    if (step?.type === 'regexp') return `${start}: no ${objects} has a key that ${brief(step.regexp)} matches.`;
    if (step?.type !== 'key') return `${start}: it has [] where the expected value has no list. Leave the [] out.`;
    const names = namesIn(view).filter((name) => typeof name === 'string');
    const advice = didYouMean(String(step.key), names) || ' Name a key that is there.';
    return `${start}: no ${objects} has the key ${brief(step.key)}.${advice}`;
  }
  return undefined;
}
