import { Integers, sortRange } from './graph.js';

const Numbers = Float64Array;

/**
 * The edges that each vertex gained and lost in one round of refinement. Each vertex has a sorted list of them in one
 * shared array. The key of an edge is one number for the cell that it leads to and its label.
 * No key is both gained and lost in one round.
 */
export class EdgeChanges {
  private entries = new Numbers(0);
  private readonly starts: Integers;
  private readonly lengths: Integers;

  constructor(size: number) {
    this.starts = new Integers(size);
    this.lengths = new Integers(size);
  }

  /** Asks for room, and returns whether this is the first time for that vertex. */
  reserve(vertex: number, entries: number): boolean {
    this.lengths[vertex] += entries;
    return this.lengths[vertex] === entries;
  }

  /** Makes the room that these vertices asked for. */
  allocate(vertices: readonly number[]): void {
    let total = 0;
    for (const vertex of vertices) {
      this.starts[vertex] = total;
      total += this.lengths[vertex];
      this.lengths[vertex] = 0;
    }
    if (total > this.entries.length) this.entries = new Numbers(total);
  }

  add(vertex: number, key: number, isLost: boolean): void {
    this.entries[this.starts[vertex] + this.lengths[vertex]++] = 2 * key + (isLost ? 1 : 0);
  }

  sort(vertex: number): void {
    sortRange(this.entries, this.starts[vertex], this.starts[vertex] + this.lengths[vertex]);
  }

  clear(vertex: number): void {
    this.lengths[vertex] = 0;
  }

  /** Compares a vertex that has changes with one that has none. It goes first (-1) if its first change is a gain. */
  sideOf(vertex: number, skipped = 0): number {
    return this.entries[this.starts[vertex] + skipped] % 2 === 0 ? -1 : 1;
  }

  /** Finds the first key for which the two vertices now have different numbers of edges. The one with more goes first. */
  readonly compare = (a: number, b: number): number => {
    const { entries, starts, lengths } = this;
    let at = 0;
    while (at < lengths[a] && at < lengths[b] && entries[starts[a] + at] === entries[starts[b] + at]) at++;
    if (at === lengths[a]) return at === lengths[b] ? 0 : -this.sideOf(b, at);
    const isFirstInA = at === lengths[b] || entries[starts[a] + at] < entries[starts[b] + at];
    return isFirstInA ? this.sideOf(a, at) : -this.sideOf(b, at);
  };
}
