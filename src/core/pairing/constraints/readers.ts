// The readers for the parts of values. Those for leaves stand beside their rules, in leaves/.

import { isAbsent } from '../../comparison/absence.js';
import { comparedKeys } from '../../comparison/children.js';
import type { Reader } from '../../comparison/constraint.js';
import type { Run } from '../../comparison/run.js';
import type { Scope } from '../../comparison/scope.js';
import { classOf, isObjectPrototype } from '../../values/classes.js';
import { itemsOfView } from '../../values/containers.js';
import { type Fields, isObject, type List, ownKeys } from '../../values/guards.js';
import { MISSING, readEntry, readKey, readOwn, readProperty } from '../../values/keys.js';
import { privateFieldsOf, publicFieldsOf } from '../../values/view.js';
import { isBareRecord } from '../../values/view-of.js';
import { hashOfNumber, mix } from './hash.js';

const { getPrototypeOf } = Object;
const NO_ITEMS: List = [];

/** For a reader that cannot tell. The item then stays a candidate for every search. */
export const UNREADABLE = new Error('The index cannot read this value.');

export const itself: Reader<undefined> = (value) => value;

/** The runners' `expect.any(Number)` takes a boxed number too. */
export const readType: Reader<undefined> = (value) =>
  isObject(value) ? classOf(value).builtIns[0]?.toLowerCase() : typeof value;

function fieldsOf(value: unknown, run: Run): object | undefined {
  if (!isObject(value)) return undefined;
  if (isBareRecord(value)) return value;
  return publicFieldsOf(run.views.of(value));
}

/** A key, as a comparison that allows no other keys reads it. */
export const ownField: Reader<PropertyKey> = (value, key, run) => {
  const fields = fieldsOf(value, run);
  return fields === undefined ? MISSING : readOwn(fields, key);
};

/** A getter or a text that shows private state. An object that does not show it may match whatever is expected. */
export const privateField: Reader<PropertyKey> = (value, key, run) => {
  if (!isObject(value)) return MISSING;
  const found = readOwn(privateFieldsOf(run.views.of(value)) ?? {}, key);
  if (found === MISSING) throw UNREADABLE;
  return found;
};

/** A key, as `partial` reads it. */
export const anyField: Reader<unknown> = (value, key, run) =>
  isObject(value) && isBareRecord(value) ? readProperty(value, key) : readKey(run.views.of(value), key);

export const anyFieldButHeaders: Reader<unknown> = (value, key, run) => {
  if (isObject(value) && !isBareRecord(value) && run.views.of(value).family === 'Headers') throw UNREADABLE;
  return anyField(value, key, run);
};

export const entry: Reader<unknown> = (value, key, run) => readEntry(run.views.of(value), key);

export const entryKeys: Reader<undefined, List> = (value, _, run) => {
  const view = run.views.of(value);
  return view.kind === 'map' ? [...view.entries().keys()] : NO_ITEMS;
};

/** The items that an expected list, Set or typed array is compared with. */
export const ownItems: Reader<undefined, List> = (value, _, run) => {
  const view = run.views.of(value);
  return 'items' in view ? view.items() : NO_ITEMS;
};

/** The items that a list pattern sees. */
export const anyItems: Reader<undefined, List> = (value, _, run) => {
  // A mock's calls are compared in another way than the items of a list.
  if (typeof value === 'function') throw UNREADABLE;
  return itemsOfView(run.views.of(value)) ?? NO_ITEMS;
};

export const hashOfContents: Reader<undefined> = (value, _, run) => {
  const view = run.views.of(value);
  if (view.kind !== 'binary') return undefined;
  const items = view.items();
  let hash = items.length;
  for (let at = 0; at < items.length; at++) hash = mix(hash) ^ hashOfNumber(Number(items[at]));
  run.steps += items.length;
  return hash;
};

export const ownNames: Reader<undefined, List> = (value, _, run) => ownKeys(fieldsOf(value, run) ?? {});

/** Which keys of a record to leave out, beside those that the scope ignores. */
export interface NamesFilter {
  readonly scope: Scope;
  readonly skipped: readonly PropertyKey[];
}

const filters = new WeakMap<Scope, Map<string, NamesFilter>>();

/** Equal filters are one object, so that their constraints share a column. */
export function namesFilter(scope: Scope, skipped: readonly PropertyKey[]): NamesFilter {
  const known = filters.get(scope) ?? new Map<string, NamesFilter>();
  const name = skipped
    .map((key) => scope.run.idOf(key))
    .sort()
    .join();
  const filter = known.get(name) ?? { scope, skipped };
  filters.set(scope, known.set(name, filter));
  return filter;
}

/** One key for the set of a record's own keys that count and hold something. */
export const hashOfNames: Reader<NamesFilter> = (value, { scope, skipped }, run) => {
  const fields = (fieldsOf(value, run) ?? {}) as Fields;
  let hash = 0;
  for (const key of comparedKeys(fields, scope)) {
    const inner = scope.key(key);
    run.steps++;
    if (inner.ignored || skipped.includes(key) || isAbsent(inner.convertExpected(fields[key]), inner)) continue;
    hash = (hash + mix(run.idOf(key))) | 0;
  }
  return hash;
};

interface Host {
  process?: { getBuiltinModule?(name: 'util'): { types: { isProxy(value: unknown): boolean } } };
}
let isProxy: ((value: unknown) => boolean) | undefined;

/** Every key that `partial` could find. A Proxy may answer keys that it does not list, and only Node can spot one. */
export const readableNames: Reader<undefined, List> = (value, _, run) => {
  const view = run.views.of(value);
  if (view.keys === 'none') return NO_ITEMS;
  if (view.keys === 'entries') {
    if (view.kind === 'map' && view.ignoresKeyCase) throw UNREADABLE;
    return entryKeys(value, undefined, run);
  }
  isProxy ??= (globalThis as Host).process?.getBuiltinModule?.('util').types.isProxy ?? (() => true);
  let names: PropertyKey[] = [];
  for (let holder = value as object | null; holder !== null; holder = getPrototypeOf(holder)) {
    if (isProxy(holder)) throw UNREADABLE;
    if (isObjectPrototype(holder)) break;
    names = names.concat(Reflect.ownKeys(holder));
  }
  return names;
};
