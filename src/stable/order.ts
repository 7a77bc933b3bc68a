// The order of drafts. Users store copies that were sorted by it, so it never changes.
// docs/contributing/snapshots.md defines it.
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

/** `undefined` must be last, since Array.prototype.sort puts it there without calling the comparator. */
const KINDS = {
  null: 0,
  boolean: 1,
  number: 2,
  bigint: 3,
  string: 4,
  id: 5,
  text: 6,
  date: 7,
  regexp: 8,
  boxed: 9,
  binary: 10,
  array: 11,
  set: 12,
  map: 13,
  object: 14,
  dictionary: 15,
  node: 16,
  opaque: 17,
  undefined: 18,
};

function positionOfKind(draft: Draft): number {
  if (draft === null) return KINDS.null;
  return KINDS[typeof draft === 'object' ? draft.kind : (typeof draft as 'string')];
}

/** Compares two primitives of one type. -0 comes before 0, and NaN after every number. */
function comparePrimitives(a: Primitive, b: Primitive): number {
  if (a === b) return a !== 0 || is(a, b) ? 0 : is(a, -0) ? -1 : 1;
  if ((a as number) < (b as number)) return -1;
  return !isNotANumber(b) ? 1 : isNotANumber(a) ? 0 : -1;
}

/** Strings come first, by code unit. Symbols follow, by their descriptions. */
export function compareKeys(a: string | symbol, b: string | symbol): number {
  if (typeof a === 'string') return typeof b === 'string' ? comparePrimitives(a, b) : -1;
  return typeof b === 'string' ? 1 : comparePrimitives(a.description ?? '', b.description ?? '');
}

/**
 * Compares two drafts as if no id had a number and no instance a class. Two that this finds equal *look alike*.
 * The lists inside them must be sorted already.
 */
export function compareContents(a: Draft, b: Draft): number {
  if (isPrimitive(a) && typeof a === typeof b && isPrimitive(b)) return comparePrimitives(a, b);
  if (isPrimitive(a) || isPrimitive(b) || a.kind !== b.kind) return positionOfKind(a) - positionOfKind(b);
  switch (a.kind) {
    case 'id':
      return comparePrimitives(a.label, (b as Id).label) || compareContents(a.name, (b as Id).name);
    case 'date':
    case 'regexp':
    case 'boxed':
    case 'node':
    case 'opaque':
      return comparePrimitives(a.name, (b as Atom).name) || comparePrimitives(a.content, (b as Atom).content);
    case 'binary':
      return comparePrimitives(a.name, (b as Binary).name) || compareParts(a.items, (b as Binary).items);
    case 'text':
    case 'array':
    case 'set':
    case 'map':
    case 'object':
    case 'dictionary':
      return compareParts(a.parts, (b as Container).parts, a.keys, (b as Container).keys);
  }
}

function compareParts(a: ArrayLike<Draft>, b: ArrayLike<Draft>, keysA?: Container['keys'], keysB = keysA): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const sign =
      (keysA && keysB && keysA !== keysB ? compareKeys(keysA[at], keysB[at]) : 0) || compareContents(a[at], b[at]);
    if (sign !== 0) return sign;
  }
  return a.length - b.length;
}

/** Compares two drafts that look alike, by the first two leaves to which `rankOf` gives different numbers. */
function compareRanks(a: Draft, b: Draft, rankOf: (leaf: Id | Atom | Binary) => number): number {
  if (isPrimitive(a)) return 0;
  if (!isContainer(a)) return rankOf(a) - rankOf(b as typeof a);
  for (let at = 0; at < a.parts.length; at++) {
    const sign = compareRanks(a.parts[at], (b as Container).parts[at], rankOf);
    if (sign !== 0) return sign;
  }
  return 0;
}

/** Compares two drafts that look alike, by the first two class names that differ. A plain object comes first. */
export function compareClassNames(a: Draft, b: Draft): number {
  if (!isContainer(a)) return 0;
  let sign = comparePrimitives(a.className ?? '', (b as Container).className ?? '');
  for (let at = 0; sign === 0 && at < a.parts.length; at++)
    sign = compareClassNames(a.parts[at], (b as Container).parts[at]);
  return sign;
}

const rankOfId = (leaf: Id | Atom | Binary): number => (leaf.kind === 'id' ? leaf.rank : 0);

const serials = new WeakMap<WeakKey, number>();
let serialCount = 0;

/**
 * Two functions of one name print alike, but `toEqual` tells them apart. A serial number gives them the same order in
 * every copy that one test file makes.
 */
function serialOf(leaf: Id | Atom | Binary): number {
  if (leaf.kind !== 'opaque') return 0;
  if (typeof leaf.value === 'symbol' && Symbol.keyFor(leaf.value) !== undefined) return 0;
  if (!serials.has(leaf.value as WeakKey)) serials.set(leaf.value as WeakKey, ++serialCount);
  return serials.get(leaf.value as WeakKey) as number;
}

/** The complete order, for when the ids are ranked. It gives 0 only for drafts whose copies are equal. */
export function compareDrafts(a: Draft, b: Draft): number {
  return (
    compareContents(a, b) || compareRanks(a, b, rankOfId) || compareClassNames(a, b) || compareRanks(a, b, serialOf)
  );
}

/** Sorts every unordered container in a draft, the inner ones first. */
export function sortAll(draft: Draft, compare: (a: Draft, b: Draft) => number): void {
  if (!isContainer(draft)) return;
  const { parts } = draft;
  for (let at = 0; at < parts.length; at++) sortAll(parts[at], compare);
  if (draft.isUnordered) parts.sort(compare);
}
