import type { Clue, Lens } from '../rule.js';
import type { Scope } from '../scope.js';
import { keysOf } from '../values/fields.js';
import { isObject } from '../values/kind.js';
import { clueOf } from './clues.js';
import { type Column, hasManyKeys, listedValue, reachOf } from './columns.js';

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
