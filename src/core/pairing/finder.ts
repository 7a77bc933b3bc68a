import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { ExcludedSet } from './candidates/excluded.js';
import { ItemIndex } from './candidates/item-index.js';
import { Comparisons } from './comparisons.js';

/** Finds the received items that match an expected one, where no pairing is asked for. */
export class Finder {
  private readonly comparisons: Comparisons;
  private readonly index: ItemIndex;
  private readonly excluded: ExcludedSet;

  constructor(received: List, expected: List, scope: Scope) {
    this.comparisons = new Comparisons(received, expected, scope);
    this.index = new ItemIndex(received, this.comparisons, scope.run);
    this.excluded = new ExcludedSet(received.length);
  }

  /** Leaves a received item out of every later search. Returns false if it was out already. */
  exclude(item: number): boolean {
    const wasIn = !this.excluded.has(item);
    this.excluded.add(item);
    return wasIn;
  }

  /** The positions of up to `most` items that match the expected one at `wanted`, in ascending order. */
  find(wanted: number, most = Number.POSITIVE_INFINITY): number[] {
    // An index may offer an item twice, by two of its keys.
    const found = new Set<number>();
    this.search(wanted, most, found);
    if (found.size < most && this.comparisons.mayElude(this.index)) {
      this.index.isBypassed = true;
      this.search(wanted, most, found);
      this.index.isBypassed = false;
    }
    return [...found].sort((a, b) => a - b);
  }

  private search(wanted: number, most: number, found: Set<number>): void {
    const search = this.index.search(wanted, this.excluded);
    while (found.size < most) {
      const item = this.index.next(search);
      if (item < 0) return;
      found.add(item);
    }
  }
}
