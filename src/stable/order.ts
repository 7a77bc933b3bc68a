// The order of values. Users store copies that were sorted by it, so it never changes: docs/snapshots.md defines it.
import {
  type Atom,
  type Binary,
  type Container,
  type Draft,
  type Id,
  isContainer,
  isPrimitive,
  type Primitive,
} from './draft.js';

const { is } = Object;
const { isNaN: isNotANumber } = Number;

/** `undefined` is last, where Array.prototype.sort puts it without asking. */
const KINDS = {
  null: 0,
  boolean: 1,
  number: 2,
  bigint: 3,
  string: 4,
  id: 5,
  date: 6,
  regexp: 7,
  boxed: 8,
  binary: 9,
  array: 10,
  set: 11,
  map: 12,
  object: 13,
  node: 14,
  identity: 15,
  undefined: 16,
};

function rankOfKind(draft: Draft): number {
  if (draft === null) return KINDS.null;
  return KINDS[typeof draft === 'object' ? draft.kind : (typeof draft as 'string')];
}

/** For two primitives of one type. -0 comes before 0, and NaN after every number. */
function comparePrimitives(a: Primitive, b: Primitive): number {
  if (a === b) return a !== 0 || is(a, b) ? 0 : is(a, -0) ? -1 : 1;
  if ((a as number) < (b as number)) return -1;
  return !isNotANumber(b) ? 1 : isNotANumber(a) ? 0 : -1;
}

/** Strings by code unit, and then symbols by their descriptions. */
export function compareKeys(a: string | symbol, b: string | symbol): number {
  if (typeof a === 'string') return typeof b === 'string' ? comparePrimitives(a, b) : -1;
  return typeof b === 'string' ? 1 : comparePrimitives(a.description ?? '', b.description ?? '');
}

/** Compares what two values show when all the ids of a label look alike. Their own lists must be sorted. */
export function compareLooks(a: Draft, b: Draft): number {
  if (isPrimitive(a) && typeof a === typeof b && isPrimitive(b)) return comparePrimitives(a, b);
  if (isPrimitive(a) || isPrimitive(b) || a.kind !== b.kind) return rankOfKind(a) - rankOfKind(b);
  switch (a.kind) {
    case 'id':
      return comparePrimitives(a.label, (b as Id).label);
    case 'date':
    case 'regexp':
    case 'boxed':
    case 'node':
    case 'identity':
      return comparePrimitives(a.name, (b as Atom).name) || comparePrimitives(a.content, (b as Atom).content);
    case 'binary':
      return comparePrimitives(a.name, (b as Binary).name) || compareParts(a.items, (b as Binary).items);
    case 'array':
    case 'set':
    case 'map':
    case 'object':
      return compareParts(a.parts, (b as Container).parts, a.keys, (b as Container).keys);
  }
}

function compareParts(a: ArrayLike<Draft>, b: ArrayLike<Draft>, keysA?: Container['keys'], keysB = keysA): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const sign =
      (keysA && keysB && keysA !== keysB ? compareKeys(keysA[at], keysB[at]) : 0) || compareLooks(a[at], b[at]);
    if (sign !== 0) return sign;
  }
  return a.length - b.length;
}

/** Compares two values that look alike by the first of their ids or atoms whose ranks differ. */
function compareRanks(a: Draft, b: Draft, rankOf: (leaf: Id | Atom | Binary) => number): number {
  if (isPrimitive(a)) return 0;
  if (!isContainer(a)) return rankOf(a) - rankOf(b as typeof a);
  for (let at = 0; at < a.parts.length; at++) {
    const sign = compareRanks(a.parts[at], (b as Container).parts[at], rankOf);
    if (sign !== 0) return sign;
  }
  return 0;
}

const rankOfId = (leaf: Id | Atom | Binary): number => (leaf.kind === 'id' ? leaf.rank : 0);

const serials = new WeakMap<WeakKey, number>();
let serialCount = 0;

/** Two functions of one name print alike, but toEqual tells them apart. So they keep one order within a test file. */
function serialOf(leaf: Id | Atom | Binary): number {
  if (leaf.kind !== 'identity') return 0;
  if (typeof leaf.value === 'symbol' && Symbol.keyFor(leaf.value) !== undefined) return 0;
  if (!serials.has(leaf.value as WeakKey)) serials.set(leaf.value as WeakKey, ++serialCount);
  return serials.get(leaf.value as WeakKey) as number;
}

/** The whole order, once the ids are ranked. It gives 0 just for values whose copies are equal. */
export function compareDrafts(a: Draft, b: Draft): number {
  return compareLooks(a, b) || compareRanks(a, b, rankOfId) || compareRanks(a, b, serialOf);
}

/** Sorts every unordered container in a draft, the inner ones first. */
export function sortAll(draft: Draft, compare: (a: Draft, b: Draft) => number): void {
  if (!isContainer(draft)) return;
  const { parts } = draft;
  for (let at = 0; at < parts.length; at++) sortAll(parts[at], compare);
  if (draft.isUnordered) parts.sort(compare);
}
