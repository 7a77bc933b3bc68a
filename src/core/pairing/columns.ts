import { type Clue, isAsymmetric, type Lens } from '../rule.js';
import type { Run, Scope } from '../scope.js';
import { keysOf, MISSING, readKey, readOwn } from '../values/fields.js';
import { timeOf } from '../values/instant.js';
import { contentsOfImmutable, itemsOf, type List, listIn } from '../values/items.js';
import { toJson } from '../values/json.js';
import { type Fields, isObject, type Kind, kindOf } from '../values/kind.js';
import { tidy } from '../values/whitespace.js';
import { clueOf } from './clues.js';
import { hashOfLeaf, hashOfNumber, hashOfString, mix } from './hash.js';

const { abs, ceil, floor, log2, max } = Math;
const { keys } = Object;
const { EPSILON } = Number;
const toNumber = Number;

/**
 * A way to reach one place in an item and reduce what is there to a number, its key. The rule that keeps
 * verdicts right: if an expected item has a key in a column, every item that matches it has that key too.
 */
export interface Column {
  /** A type of clue, or `names`: the set of an object's keys. */
  readonly type: Clue['type'] | 'names';
  readonly lens: Lens;
  /** The key or position to follow, or the reach of a tolerance. */
  readonly at: unknown;
  readonly kind: Kind | undefined;
  readonly next: Column | undefined;
}

/** Whether a received item may have several keys: one for each cell near it, or for each of its items. */
export function hasManyKeys(column: Column | undefined): boolean {
  if (column === undefined) return false;
  return column.type === 'number' || column.type === 'time' || column.type === 'some' || hasManyKeys(column.next);
}

/** A power of two that covers a tolerance and its rounding, so that like tolerances share a column and cells divide exactly. */
function reachOf({ centre, radius }: { centre: number; radius: number }): number {
  return 2 ** ceil(log2(max((radius + 4 * EPSILON * abs(centre)) * 1.001, 1e-150)));
}

type FieldsClue = Clue & { type: 'own' | 'key' | 'property' };

/** The value that the comparison expects under a key, or undefined. */
function listedValue({ source, kind, scope }: FieldsClue, key: unknown): unknown {
  const value =
    kind === 'map' || scope.selection?.keys.includes(key as PropertyKey)
      ? readKey(source, key, kind)
      : readOwn(source, key as PropertyKey);
  return value === MISSING ? undefined : value;
}

function hashOfNames(record: object): number {
  let hash = 0;
  for (const key of keys(record)) {
    if ((record as Fields)[key] !== undefined) hash = (hash + mix(hashOfString(key))) | 0;
  }
  return hash;
}

/** A match has the same keys, unless an option or a pattern lets one come and go. */
function hasFixedNames(clue: Clue): clue is FieldsClue {
  if (clue.type !== 'own' || clue.lens.json || clue.scope.cursors.length > 0) return false;
  return clue.scope.settings.literal || !Object.values(clue.source).some(isAsymmetric);
}

export function keyOfExpected(expected: unknown, scope: Scope, column: Column): number | undefined {
  const clue = clueOf(expected, scope);
  if (clue === undefined || clue.lens.json !== column.lens.json || clue.lens.foreign !== column.lens.foreign)
    return undefined;
  if (column.type === 'names') return hasFixedNames(clue) ? hashOfNames(clue.source) : undefined;
  const next = column.next as Column;
  if (clue.type !== column.type && !(clue.type === 'all' && column.type === 'some')) return undefined;
  switch (clue.type) {
    case 'value':
      return clue.lens.whitespace === column.lens.whitespace
        ? hashOfLeaf(clue.value, clue.lens.whitespace, scope.run)
        : undefined;
    case 'identity':
      return scope.run.idOf(clue.value);
    case 'number':
    case 'time': {
      const reach = reachOf(clue);
      const fits = reach === column.at && reach < 1e300 && clue.lens.whitespace === column.lens.whitespace;
      return fits ? hashOfNumber(floor(clue.centre / (2 * reach))) : undefined;
    }
    case 'own':
    case 'key':
    case 'property':
      return keyOfExpected(listedValue(clue, column.at), clue.scope.key(column.at), next);
    default: {
      if (clue.kind !== column.kind) return undefined;
      if (column.type !== 'all') return keyOfExpected(clue.items[column.at as number], clue.scope, next);
      let sum = 0;
      for (let at = 0; at < clue.items.length; at++) {
        const key = keyOfExpected(clue.items[at], clue.scope, next);
        if (key === undefined) return undefined;
        sum = (sum + mix(key)) | 0;
      }
      return sum;
    }
  }
}

/** Reads the keys of received items. */
export class KeyReader {
  /** Set once keys were read that may keep a match apart. */
  isUnsure = false;

  constructor(private readonly run: Run) {}

  /** Appends the item's keys in the column to `found`, which may repeat one. */
  read(given: unknown, column: Column, found: number[]): void {
    const { type, lens, at, next } = column;
    const value = lens.json ? toJson(given) : given;
    // A runner's matcher heeds matchers in the received value, and testers that only the runner can tell us of.
    if (lens.foreign && (isAsymmetric(value) || !this.run.runner.iterableEquality)) this.isUnsure = true;
    if (value === undefined || value === MISSING) return;
    switch (type) {
      case 'value': {
        const hash = hashOfLeaf(value, lens.whitespace, this.run);
        if (hash !== undefined) found.push(hash);
        break;
      }
      case 'identity':
        found.push(this.run.idOf(value));
        break;
      case 'names':
        if (isObject(value)) found.push(hashOfNames(value));
        break;
      case 'number':
        if (typeof value === 'number' || typeof value === 'bigint') pushCells(toNumber(value), at as number, found);
        break;
      case 'time':
        pushCells(timeOf(typeof value === 'string' ? tidy(value, lens.whitespace) : value), at as number, found);
        break;
      case 'own':
        if (isObject(value)) this.read(readOwn(value, at as PropertyKey), next as Column, found);
        break;
      case 'key':
        if (isObject(value) || typeof value === 'function') this.readKeyed(value, column, found);
        break;
      case 'property':
        if (value !== null) this.read((value as Fields)[at as PropertyKey], next as Column, found);
        break;
      default:
        this.readItems(given, value, column, found);
    }
  }

  private readKeyed(value: object, { at, next }: Column, found: number[]): void {
    const kind = kindOf(value);
    this.read(readKey(value, at, kind), next as Column, found);
    if (kind !== 'immutable') return;
    // A plain object reads its properties, and one of its own kind its entries.
    const { contents } = contentsOfImmutable(value);
    if (contents instanceof Map) this.read(contents.get(at), next as Column, found);
  }

  private readItems(given: unknown, value: unknown, { type, lens, at, kind, next }: Column, found: number[]): void {
    let items: List | undefined;
    if (kind === undefined) items = listIn(given, lens.json);
    else if (kindOf(value) === kind && Symbol.iterator in (value as object))
      items = itemsOf(value as Iterable<unknown>);
    if (items === undefined) return;
    const start = found.length;
    if (type === 'position') this.read(items[at as number], next as Column, found);
    else for (let each = 0; each < items.length; each++) this.read(items[each], next as Column, found);
    if (type !== 'all') return;
    if (found.length - start > items.length) this.isUnsure = true;
    let sum = 0;
    while (found.length > start) sum = (sum + mix(found.pop() as number)) | 0;
    found.push(sum);
  }
}

/** The cells that an expected value within `reach` of this one can lie in. */
function pushCells(value: number | undefined, reach: number, found: number[]): void {
  if (value === undefined) return;
  const width = 2 * reach;
  const [low, middle, high] = [floor((value - reach) / width), floor(value / width), floor((value + reach) / width)];
  found.push(hashOfNumber(low), hashOfNumber(high));
  if (middle !== low && middle !== high) found.push(hashOfNumber(middle));
}

/** Bounds the search for columns in a huge or cyclic item. */
const MOST_PLACES = 5_000;
/** Of the items of an inner list in any order, this many are looked into. */
const ITEMS_LOOKED_INTO = 8;

interface Lead {
  readonly expected: unknown;
  readonly scope: Scope;
  readonly step: Omit<Column, 'next'> | undefined;
  readonly parent: Lead | undefined;
}

function columnEndingIn(lead: Lead, type: Column['type'], lens: Lens, at?: number): Column {
  let column: Column = { type, lens, at, kind: undefined, next: undefined };
  for (let up = lead; up.step !== undefined; up = up.parent as Lead) {
    column = { type: up.step.type, lens: up.step.lens, at: up.step.at, kind: up.step.kind, next: column };
  }
  return column;
}

function sumsManyKeys(column: Column | undefined): boolean {
  return column !== undefined && (column.type === 'all' ? hasManyKeys(column.next) : sumsManyKeys(column.next));
}

function* leadsInside(parent: Lead, clue: Clue): Generator<Lead> {
  const { lens } = clue;
  if ('source' in clue) {
    const { type, source, kind, scope } = clue;
    for (const at of new Set([...(scope.selection?.keys ?? []), ...keysOf(source, kind)])) {
      // An object as a Map's key is matched by its contents, and runners differ on symbols.
      if (isObject(at) || (lens.foreign && typeof at === 'symbol') || scope.key(at).ignored) continue;
      yield {
        expected: listedValue(clue, at),
        scope: scope.key(at),
        step: { type, lens, at, kind: undefined },
        parent,
      };
    }
  } else if ('items' in clue) {
    const { type, items, kind, scope } = clue;
    if (type === 'all') yield { expected: items[0], scope, step: { type, lens, at: undefined, kind }, parent };
    for (let at = 0; at < items.length && (type === 'position' || at < ITEMS_LOOKED_INTO); at++) {
      yield { expected: items[at], scope, step: { type: type === 'all' ? 'some' : type, lens, at, kind }, parent };
    }
  }
}

/** The columns in which an expected item may have a key, shallowest first. */
export function* columnsOf(expected: unknown, scope: Scope): Generator<Column> {
  const leads: Lead[] = [{ expected, scope, step: undefined, parent: undefined }];
  const byNames: Column[] = [];
  for (const lead of leads) {
    const clue = clueOf(lead.expected, lead.scope);
    if (clue === undefined) continue;
    if ('value' in clue || 'centre' in clue) {
      const column = columnEndingIn(lead, clue.type, clue.lens, 'centre' in clue ? reachOf(clue) : undefined);
      if (!sumsManyKeys(column)) yield column;
      continue;
    }
    if (isOwnAncestor(lead)) continue;
    if (clue.type === 'own') byNames.push(columnEndingIn(lead, 'names', clue.lens));
    for (const inner of leadsInside(lead, clue)) {
      if (leads.length === MOST_PLACES) break;
      leads.push(inner);
    }
  }
  yield* byNames.filter((column) => !sumsManyKeys(column));
}

function isOwnAncestor({ expected, parent }: Lead): boolean {
  for (let up = parent; up !== undefined; up = up.parent) if (up.expected === expected) return true;
  return false;
}
