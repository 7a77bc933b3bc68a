import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { ExcludedSet } from './candidates/excluded.js';
import { ReceivedIndex } from './candidates/received-index.js';
import { Comparisons } from './comparisons.js';

/** Finds the received items that match an expected item. It pairs nothing, so one item may be found many times. */
export class Finder {
  private readonly comparisons: Comparisons;
  private readonly index: ReceivedIndex;
  private readonly excluded: ExcludedSet;

  constructor(received: List, expected: List, scope: Scope) {
    this.comparisons = new Comparisons(received, expected, scope);
    this.index = new ReceivedIndex(received, this.comparisons, scope.run);
    this.excluded = new ExcludedSet(received.length);
  }

  /** Leaves a received item out of every later search. Returns false if it was left out already. */
  exclude(receivedAt: number): boolean {
    const wasIncluded = !this.excluded.has(receivedAt);
    this.excluded.add(receivedAt);
    return wasIncluded;
  }

  /** The positions of up to `limit` received items that match the expected item, in ascending order. */
  find(expectedAt: number, limit = Number.POSITIVE_INFINITY): number[] {
    // The index may offer an item twice, under two of its keys.
    const found = new Set<number>();
    this.collect(expectedAt, limit, found);
    if (found.size < limit && this.comparisons.mayBeMissedBy(this.index)) {
      this.index.isBypassed = true;
      this.collect(expectedAt, limit, found);
      this.index.isBypassed = false;
    }
    return [...found].sort((a, b) => a - b);
  }

  private collect(expectedAt: number, limit: number, found: Set<number>): void {
    const search = this.index.startSearch(expectedAt, this.excluded);
    while (found.size < limit) {
      const receivedAt = this.index.nextMatch(search);
      if (receivedAt < 0) return;
      found.add(receivedAt);
    }
  }
}
