import type { Difference } from '../diagnose/differences/difference.js';

/** Lines of a message that are printed together or not at all. */
export interface Section {
  readonly lines: string[];
  /** The differences that it shows, for the diff and the advice. */
  readonly shown: Difference[];
  /** How many differences it accounts for. */
  readonly weight: number;
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
