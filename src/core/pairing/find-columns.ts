import type { Clue, Lens } from '../rule.js';
import type { Scope } from '../scope.js';
import { keysOf } from '../values/fields.js';
import { isObject, type Kind } from '../values/kind.js';
import { clueOf } from './clues.js';
import { type Column, listedValue, reachOf } from './columns.js';
import { Sums } from './sums.js';

/** Bounds the search for columns in a huge or cyclic item. */
const MOST_PLACES = 5_000;
/** Of the items of an inner list in any order, this many are looked into. */
const ITEMS_LOOKED_INTO = 8;

interface Lead {
  readonly expected: unknown;
  readonly scope: Scope;
  readonly step: Omit<Column, 'next' | 'sums'> | undefined;
  readonly parent: Lead | undefined;
  /** The last step into a list in any order. Keys can be summed or listed, but lists of them can be neither. */
  readonly inside: 'all' | 'some' | undefined;
}

function columnEndingIn(lead: Lead, type: Column['type'], lens: Lens, at?: number): Column {
  let column: Column = { type, lens, at, kind: undefined, next: undefined, sums: undefined };
  for (let up = lead; up.step !== undefined; up = up.parent as Lead) {
    const sums = up.step.type === 'all' ? { received: new Sums(), expected: new Sums() } : undefined;
    column = { type: up.step.type, lens: up.step.lens, at: up.step.at, kind: up.step.kind, next: column, sums };
  }
  return column;
}

function* leadsInside(parent: Lead, clue: Clue): Generator<Lead> {
  const { lens } = clue;
  const lead = (expected: unknown, scope: Scope, type: Clue['type'], at: unknown, kind?: Kind): Lead => {
    const inside = type === 'all' || type === 'some' ? type : parent.inside;
    return { expected, scope, step: { type, lens, at, kind }, parent, inside };
  };
  if ('source' in clue) {
    const { type, source, kind, scope } = clue;
    for (const at of new Set([...(scope.selection?.keys ?? []), ...keysOf(source, kind)])) {
      // An object as a Map's key is matched by its contents, and runners differ on symbols.
      if (isObject(at) || (lens.foreign && typeof at === 'symbol') || scope.key(at).ignored) continue;
      yield lead(listedValue(clue, at), scope.key(at), type, at);
    }
  } else if ('items' in clue) {
    const { type, items, kind, scope } = clue;
    if (type === 'all') yield lead(items[0], scope, type, undefined, kind);
    const length = type === 'position' ? items.length : parent.inside ? 0 : Math.min(items.length, ITEMS_LOOKED_INTO);
    for (let at = 0; at < length; at++) yield lead(items[at], scope, type === 'all' ? 'some' : type, at, kind);
  }
}

/** The columns in which an expected item may have a key, shallowest first, until it and its caller have spent `steps`. */
export function* columnsOf(expected: unknown, scope: Scope, steps: number): Generator<Column> {
  const { memory } = scope.run;
  const lastStep = memory.steps + steps;
  const leads: Lead[] = [{ expected, scope, step: undefined, parent: undefined, inside: undefined }];
  const byNames: Lead[] = [];
  for (const lead of leads) {
    if (memory.steps++ > lastStep) break;
    const clue = clueOf(lead.expected, lead.scope);
    if (clue === undefined) continue;
    if ('value' in clue) yield columnEndingIn(lead, clue.type, clue.lens);
    else if ('centre' in clue) {
      if (lead.inside !== 'all') yield columnEndingIn(lead, clue.type, clue.lens, reachOf(clue));
    } else if (!isOwnAncestor(lead)) {
      if (clue.type === 'own') byNames.push(lead);
      for (const inner of leadsInside(lead, clue)) {
        if (leads.length === MOST_PLACES) break;
        leads.push(inner);
      }
    }
  }
  for (const lead of byNames) {
    if (lead.parent === undefined || memory.steps <= lastStep) yield columnEndingIn(lead, 'names', lead.scope.settings);
  }
}

function isOwnAncestor({ expected, parent }: Lead): boolean {
  for (let up = parent; up !== undefined; up = up.parent) if (up.expected === expected) return true;
  return false;
}
