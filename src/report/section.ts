import type { Difference } from '../core/differences/difference.js';

/** Lines of a message that are printed together or not at all. */
export interface Section {
  readonly lines: string[];
  /** The differences that it shows, for the diff and the advice. */
  readonly shown: Difference[];
  /** How many differences it accounts for. */
  readonly weight: number;
}

export function weightOf(differences: readonly Difference[]): number {
  return differences.reduce((sum, { repeats }) => sum + 1 + repeats, 0);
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
export function isUnpaired({ kind }: Difference): boolean {
  return kind === 'missingItem' || kind === 'unexpectedItem' || kind === 'forbiddenItem';
}
