// A conflict is a name that accepted two different values in one run.
import { type Bindings, isSameValue, type Sighting, type Step } from './bindings.js';

export type Conflict = readonly [Sighting, Sighting];

/** The first conflict of each name that is not bound. */
export function conflictsAmong(sightings: readonly Sighting[], bindings: Bindings): Map<string, Conflict> {
  const firsts = new Map<string, Sighting>();
  const conflicts = new Map<string, Conflict>();
  for (const sighting of sightings) {
    const { name, value, scope } = sighting;
    if (conflicts.has(name) || bindings.isBound(name)) continue;
    const first = firsts.get(name);
    if (first === undefined) firsts.set(name, sighting);
    else if (!isSameValue(value, first.value, scope)) conflicts.set(name, [first, sighting]);
  }
  return conflicts;
}

/** The list item that holds a sighting. A ref that is an item by itself belongs to its list. */
function rowOf({ step }: Sighting): Step | undefined {
  let row = step?.parent;
  while (row?.parent !== undefined && row.scope.settings.isProperty) row = row.parent;
  return row;
}

/**
 * The conflict to settle next. A row that has a bound name, or few open ones, matches few received rows, so a wrong
 * choice for one of its names fails at once. In a careless order, a chain of rows takes exponential time.
 */
export function mostConstrained(
  conflicts: ReadonlyMap<string, Conflict>,
  sightings: readonly Sighting[],
  bindings: Bindings,
): Conflict {
  const rows = new Map<Step | undefined, { hasBound: boolean; open: string[] }>();
  for (const sighting of sightings) {
    const row = rows.get(rowOf(sighting)) ?? { hasBound: false, open: [] };
    rows.set(rowOf(sighting), row);
    if (bindings.isBound(sighting.name)) row.hasBound = true;
    else if (conflicts.has(sighting.name)) row.open.push(sighting.name);
  }
  const [{ open }] = [...rows.values()]
    .filter((row) => row.open.length > 0)
    .sort((a, b) => Number(b.hasBound) - Number(a.hasBound) || a.open.length - b.open.length);
  return conflicts.get(open[0]) as Conflict;
}
