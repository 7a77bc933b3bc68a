// What the paths of `only` do to a scope. A value is compared if any path of one `only` leads to it. Where one `only`
// is nested in another, each of the two must lead to it.
import { type Cursor, namedKeys } from './path.js';

/** The keys that the paths of `only` name next. */
export interface Selection {
  readonly keys: readonly PropertyKey[];
  /** Whether some step may stand for other keys too. */
  readonly hasWildcard: boolean;
}

const isOnlyPath = ({ origin }: Cursor): boolean => origin.rules.selects === true;
const areOfSameOnly = (a: Cursor, b: Cursor): boolean =>
  isOnlyPath(a) && isOnlyPath(b) && a.origin.group === b.origin.group;

/** Below the end of one of its paths, an `only` restricts nothing. */
export function withoutFinishedSelections(cursors: readonly Cursor[]): readonly Cursor[] {
  if (!cursors.some(isOnlyPath)) return cursors;
  const finished = cursors.filter(({ step }) => step === undefined);
  return cursors.filter((cursor) => !finished.some((other) => areOfSameOnly(cursor, other)));
}

export function selectionOf(cursors: readonly Cursor[]): Selection | undefined {
  if (!cursors.some(isOnlyPath)) return undefined;
  const selecting = cursors.filter(isOnlyPath);
  return {
    keys: namedKeys(selecting),
    hasWildcard: selecting.some(({ step }) => step?.type === 'any' || step?.type === 'regexp'),
  };
}

/** Whether a step leads to a place that no path of some `only` goes through. */
export function leavesSelection(before: readonly Cursor[], after: readonly Cursor[]): boolean {
  return before.some((cursor) => isOnlyPath(cursor) && !after.some((next) => areOfSameOnly(cursor, next)));
}
