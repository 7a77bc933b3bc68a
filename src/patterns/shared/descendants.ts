// A value and all that it holds, at any depth: whatever equality compares by key or by item.
import { childrenOf } from '../../core/comparison/children.js';
import type { Scope } from '../../core/comparison/scope.js';
import { tooDeep } from '../../core/errors/errors.js';
import { isIterator } from '../../core/values/containers.js';
import { isObject, isPromise } from '../../core/values/guards.js';
import { MISSING } from '../../core/values/keys.js';
import type { LeafView } from '../../core/values/view.js';
import { Recorder } from '../../diagnose/recorder.js';
import { pathOf } from '../../report/locate.js';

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

/** Depth first, each object once. `scope` says how values are converted. */
export function* descendantsOf(root: unknown, scope: Scope): Generator<Descendant> {
  const seen = new Set<unknown>();
  const start = { value: root, parent: undefined, key: undefined, isItem: false };
  const pending: [Omit<Descendant, 'isClosed'>, depth: number][] = [[start, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [place, depth] = next;
    const { value } = place;
    if (seen.has(value)) continue;
    if (isObject(value)) seen.add(value);
    if (depth > MOST_LEVELS) throw tooDeep();
    const view = scope.viewOf(value);
    const isClosed = isPromise(view.value) || isIterator(view.value);
    const parent = { ...place, isClosed };
    yield parent;
    if (view.family === 'URL') yield { ...parent, value: (view as LeafView).content };
    if (isClosed) continue;
    for (const [key, child, isItem] of childrenOf(view, scope).reverse())
      pending.push([{ value: child, parent, key, isItem }, depth + 1]);
  }
}

/** The reporter for the place of a descendant, given that of the root. */
export function reporterOf(descendant: Descendant, root: Recorder): Recorder {
  const steps: Descendant[] = [];
  for (let at = descendant; at.parent !== undefined; at = at.parent) steps.push(at);
  return steps.reduceRight(
    (reporter, { key, value, isItem }) => reporter.at(key, value, MISSING, isItem ? {} : undefined),
    root,
  );
}

export function pathTo(descendant: Descendant): string {
  return pathOf(reporterOf(descendant, Recorder.root(descendant.value, MISSING)).place) || 'the root';
}
