import type { Difference } from '../core/difference.js';

/** Lines of a message that are printed together or not at all. */
export interface Passage {
  readonly lines: string[];
  /** The differences that it shows, for the diff and the hints. */
  readonly shown: Difference[];
  /** How many differences it accounts for. */
  readonly weight: number;
}

export function weightOf(differences: readonly Difference[]): number {
  return differences.reduce((sum, { repeats = 0 }) => sum + 1 + repeats, 0);
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Whether it is about a whole item that one list has and the other has not. */
export function isUnpaired({ kind, place, lacks }: Difference): boolean {
  return lacks !== undefined || (kind === 'unexpected' && place.item !== undefined);
}
