import { childrenOf, isAsymmetric, isIterator, isObject, type Scope } from '../../core/index.js';
import { orNothing } from '../or-nothing.js';

// Entities that refer to each other show a cycle within a few steps, so the search may give up early.
const MAX_OBJECTS = 300;
const MAX_DEPTH = 100;
const MAX_CHILDREN = 30;

function objectsIn(value: object, scope: Scope): object[] {
  if (Array.isArray(value)) return value.slice(0, MAX_CHILDREN).filter(isObject);
  if (isAsymmetric(value) || isIterator(value)) return [];
  const view = scope.run.views.of(value);
  const children = view.kind === 'binary' ? [] : childrenOf(view, scope).map(([, child]) => child);
  return children.filter(isObject).slice(0, MAX_CHILDREN);
}

/** Whether a short search from this value finds an object that holds itself. */
export function leadsToCycle(start: unknown, scope: Scope): boolean {
  if (!isObject(start)) return false;
  const seen = new Set<object>();
  const path: object[] = [];
  const search = (value: object): boolean => {
    if (seen.has(value)) return path.includes(value);
    if (seen.size >= MAX_OBJECTS || path.length >= MAX_DEPTH) return false;
    seen.add(value);
    path.push(value);
    const isFound = objectsIn(value, scope).some(search);
    path.pop();
    return isFound;
  };
  return orNothing(() => search(start)) === true;
}
