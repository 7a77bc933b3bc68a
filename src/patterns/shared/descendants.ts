// A value and all that it holds, at any depth: whatever equality compares by key or by item.
import { Sink } from '../../core/differences/sink.js';
import { tooDeep } from '../../core/errors.js';
import type { Scope } from '../../core/scope.js';
import { isIterator } from '../../core/values/containers.js';
import { type Fields, isObject, isPromise, type List, ownKeys } from '../../core/values/guards.js';
import { MISSING } from '../../core/values/keys.js';
import { LastingValues } from '../../core/values/lasting.js';
import type { LeafView, View } from '../../core/values/view.js';
import { pathOf } from '../../report/locate.js';

const { is } = Object;

/** A value on the way, as it was before any conversion. */
export interface Descendant {
  readonly value: unknown;
  readonly parent: Descendant | undefined;
  readonly key: unknown;
  readonly isItem: boolean;
  /** Set where the value is a promise or an iterator, which cannot be looked into. */
  readonly isClosed: boolean;
}

/** The walk needs no stack, and rows that link to each other make long chains. Getters and toJSON can make endless ones. */
const MOST_LEVELS = 1_000_000;

type Child = readonly [key: unknown, value: unknown, isItem: boolean];

const itemsIn = (items: List): Child[] => Array.from(items, (item, at) => [at, item, true]);
const fieldsIn = (fields: object = {}): Child[] => ownKeys(fields).map((key) => [key, (fields as Fields)[key], false]);

/** A Buffer may have millions of items, and has at most 256 that are worth trying. */
function distinctItemsIn(items: List): Child[] {
  const first = new Map<unknown, Child>();
  for (let at = 0; at < items.length; at++) {
    // A Map takes the two zeros for one key.
    const key = is(items[at], -0) ? '-0' : items[at];
    if (!first.has(key)) first.set(key, [at, items[at], true]);
  }
  return [...first.values()];
}

function childrenOf(view: View, { settings }: Scope): Child[] {
  switch (view.kind) {
    case 'leaf':
    case 'opaque':
      return [];
    case 'binary':
      return view.isTypedArray ? distinctItemsIn(view.items()) : [];
    case 'set':
      return itemsIn(view.items());
    case 'list':
      return itemsIn(view.items()).concat(view.isArray && !settings.strict ? [] : fieldsIn(view.fields?.()));
    case 'map':
      return Array.from(view.entries(), ([key, value]) => [key, value, false]);
    case 'record':
      return fieldsIn(view.fields());
  }
}

/** Depth first, each object once. `scope` says how values are converted. */
export function* descendantsOf(root: unknown, scope: Scope): Generator<Descendant> {
  const seen = new Set<unknown>();
  const lasting = new LastingValues();
  const start = { value: root, parent: undefined, key: undefined, isItem: false };
  const pending: [Omit<Descendant, 'isClosed'>, depth: number, getterLevel: number][] = [[start, 0, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [place, depth, outerLevel] = next;
    const { value } = place;
    if (seen.has(value)) continue;
    if (isObject(value)) seen.add(value);
    if (depth > MOST_LEVELS) throw tooDeep();
    const view = scope.viewOf(value);
    const isClosed = isPromise(view.value) || isIterator(view.value);
    const parent = { ...place, isClosed };
    yield parent;
    if (view.family === 'URL') yield { ...parent, value: (view as LeafView).content };
    const level = isClosed ? undefined : lasting.levelInside(view, outerLevel);
    if (level === undefined) continue;
    for (const [key, child, isItem] of childrenOf(view, scope).reverse())
      pending.push([{ value: child, parent, key, isItem }, depth + 1, level]);
  }
}

/** The sink for the place of a descendant, given that of the root. */
export function sinkOf(descendant: Descendant, root: Sink): Sink {
  const steps: Descendant[] = [];
  for (let at = descendant; at.parent !== undefined; at = at.parent) steps.push(at);
  return steps.reduceRight(
    (sink, { key, value, isItem }) => sink.at(key, value, MISSING, isItem ? {} : undefined),
    root,
  );
}

export function pathTo(descendant: Descendant): string {
  return pathOf(sinkOf(descendant, Sink.root(descendant.value, MISSING)).place) || 'the root';
}
