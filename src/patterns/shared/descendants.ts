// A value and all that it holds, at any depth: whatever equality compares by key or by item.
import {
  childrenOf,
  isIterator,
  isMock,
  isObject,
  isPromise,
  type LeafView,
  MISSING,
  primitiveView,
  type Scope,
  tooDeep,
  type View,
} from '../../core/index.js';
import { Recorder } from '../../diagnose/recorder.js';
import { pathOf } from '../../report/locate.js';

/** The key of a child that is another form of its parent, such as the result of parsing it. */
export const SAME_PLACE = Symbol('same place');

/** A value on the way, as it was before any conversion. */
export interface Descendant {
  readonly value: unknown;
  /** The view of the converted value. */
  readonly view: View;
  readonly parent: Descendant | undefined;
  readonly key: unknown;
  readonly isItem: boolean;
  /** Set where the value is a promise or an iterator, which cannot be looked into. */
  readonly isClosed: boolean;
}

/** Linked rows make very long chains, so the limit is high. It is there for getters and toJSON that never end. */
const DEPTH_LIMIT = 1_000_000;

/** A URL is also tried as its text. */
function hrefOf(url: Descendant): Descendant {
  const href = (url.view as LeafView).content;
  return { ...url, value: href, view: primitiveView(href) };
}

/** Depth first, each object once. `scope` says how values are converted, and `childrenIn` what each holds. */
export function* descendantsOf(root: unknown, scope: Scope, childrenIn = childrenOf): Generator<Descendant> {
  const seen = new Set<unknown>();
  const start = { value: root, parent: undefined, key: undefined, isItem: false };
  const pending: [Omit<Descendant, 'isClosed' | 'view'>, depth: number][] = [[start, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [place, depth] = next;
    const { value } = place;
    if (seen.has(value)) continue;
    if (isObject(value) || isMock(value)) seen.add(value);
    if (depth > DEPTH_LIMIT) throw tooDeep();
    const view = scope.viewOf(value);
    const isClosed = isPromise(view.value) || isIterator(view.value);
    const parent = { ...place, view, isClosed };
    yield parent;
    if (view.family === 'URL') yield hrefOf(parent);
    if (isClosed) continue;
    for (const [key, child, isItem] of childrenIn(view, scope).reverse())
      pending.push([{ value: child, parent, key, isItem }, depth + 1]);
  }
}

/** The reporter for the place of a descendant, given that of the root. */
export function reporterOf(descendant: Descendant, root: Recorder): Recorder {
  const steps: Descendant[] = [];
  for (let at = descendant; at.parent !== undefined; at = at.parent) if (at.key !== SAME_PLACE) steps.push(at);
  return steps.reduceRight(
    (reporter, { key, value, isItem }) => reporter.at(key, value, MISSING, isItem ? {} : undefined),
    root,
  );
}

export function pathTo(descendant: Descendant): string {
  return pathOf(reporterOf(descendant, Recorder.root(descendant.value, MISSING)).place) || 'the root';
}
