// What the paths of `only` do to a scope. Those of one `only` are alternatives; nested ones narrow each other.
import { type Cursor, namedKeys } from './path.js';

/** What the paths name next, at a place on the way to them. */
export interface Selection {
  readonly keys: readonly PropertyKey[];
  /** Whether some step may stand for other keys too. */
  readonly hasWildcard: boolean;
}

const selects = ({ origin }: Cursor): boolean => origin.rules.selects === true;
const areAlternatives = (a: Cursor, b: Cursor): boolean =>
  selects(a) && selects(b) && a.origin.group === b.origin.group;

/** Below the end of one of its paths, an `only` restricts nothing. */
export function withoutFinishedSelections(cursors: readonly Cursor[]): readonly Cursor[] {
  if (!cursors.some(selects)) return cursors;
  const finished = cursors.filter(({ step }) => step === undefined);
  return cursors.filter((cursor) => !finished.some((other) => areAlternatives(cursor, other)));
}

export function selectionOf(cursors: readonly Cursor[]): Selection | undefined {
  if (!cursors.some(selects)) return undefined;
  const selecting = cursors.filter(selects);
  return {
    keys: namedKeys(selecting),
    hasWildcard: selecting.some(({ step }) => step?.type === 'any' || step?.type === 'regexp'),
  };
}

/** Whether a step has left every path of some `only`. */
export function leavesSelection(before: readonly Cursor[], after: readonly Cursor[]): boolean {
  return before.some((cursor) => selects(cursor) && !after.some((next) => areAlternatives(cursor, next)));
}
