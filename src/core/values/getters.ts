// Calls the getters of an instance. A getter may make a new instance at each call, whose getters do the same for ever.
// So each getter is called twice, and what is new the second time is marked with how many such calls led to it.
import { classOf } from './classes.js';
import { isObject, isPromise, ownKeys } from './guards.js';

const { getOwnPropertyDescriptor, is } = Object;
const { isArray } = Array;
const { isView } = ArrayBuffer;

/** How many new instances are read, where each comes from a getter of the one before. */
export const GETTER_LEVELS = 3;

/** Stands for the result of a getter that threw. */
export const GETTER_THREW: unique symbol = Symbol.for('the getter threw');

/** An object that a getter made for us. Nobody else holds it. */
interface Origin {
  level: number;
  /** What another call made in its place. Whatever the two share was there before. */
  readonly twin: object;
}

const origins = new WeakMap<object, Origin>();

export function isTooDeep(value: object): boolean {
  return (origins.get(value)?.level ?? 0) >= GETTER_LEVELS;
}

/** What an object holds without running any of its code. */
function storedIn(value: object): unknown[] {
  if (isArray(value)) return value;
  const stored = ownKeys(value).map((key) => getOwnPropertyDescriptor(value, key)?.value);
  const isCollection = classOf(value).builtIns.some((name) => name === 'Map' || name === 'Set');
  return isCollection ? [...stored, ...(value as Set<unknown>).keys(), ...(value as Set<unknown>).values()] : stored;
}

/** Marks the objects in `result` that are not in `otherResult` too. */
function markNewObjects(result: unknown, otherResult: unknown, level: number): void {
  if (result === otherResult) return;
  const seen = new Set<object>();
  const pending = [[result, otherResult]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [value, twin] = next;
    if (!isObject(value) || !isObject(twin) || isView(value) || seen.has(value)) continue;
    seen.add(value);
    origins.set(value, { level, twin: origins.get(value)?.twin ?? twin });
    const twins = storedIn(twin);
    const shared = new Set(twins);
    storedIn(value).forEach((part, at) => {
      if (!shared.has(part)) pending.push([part, twins[at]]);
    });
  }
}

/** Reads a part of an instance. If a getter made the instance, the new objects in the part share its level. */
export function readPart<T>(value: object, read: (value: object) => T): T {
  const part = read(value);
  const origin = isObject(part) ? origins.get(value) : undefined;
  if (origin !== undefined) markNewObjects(part, read(origin.twin), origin.level);
  return part;
}

export interface GetterResult {
  readonly result: unknown;
  /** False if the next call gives another primitive, function or promise, as a clock does. */
  readonly isSteady: boolean;
}

export function callGetter(value: object, call: (value: object) => unknown): GetterResult {
  const result = readPart(value, call);
  const next = call(value);
  if (is(result, next)) return { result, isSteady: true };
  if (!isObject(result)) return { result, isSteady: false };
  markNewObjects(result, next, (origins.get(value)?.level ?? 0) + 1);
  if (!classOf(result).builtIns.includes('Promise')) return { result, isSteady: true };
  // Nobody will await these, and a rejection would fail some other test.
  for (const promise of [result, next]) if (isPromise(promise)) promise.then(undefined, () => {});
  return { result, isSteady: false };
}
