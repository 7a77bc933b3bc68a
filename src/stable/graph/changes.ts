import { Integers, sortRange } from './graph.js';

const Numbers = Float64Array;

/**
 * For each vertex, the links that it gained and lost in one round of refinement, as a sorted list in one shared array.
 * A link is known by a key for its class and label. No key is both gained and lost in one round.
 */
export class Changes {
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
  allot(vertices: readonly number[]): void {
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

  /** Where a vertex with changes goes, beside one without: first if its first change is a gain. */
  sideOf(vertex: number, skipped = 0): number {
    return this.entries[this.starts[vertex] + skipped] % 2 === 0 ? -1 : 1;
  }

  /** At the first key of which the two now have different numbers, the one with more goes first. */
  readonly compare = (a: number, b: number): number => {
    const { entries, starts, lengths } = this;
    let at = 0;
    while (at < lengths[a] && at < lengths[b] && entries[starts[a] + at] === entries[starts[b] + at]) at++;
    if (at === lengths[a]) return at === lengths[b] ? 0 : -this.sideOf(b, at);
    const isFirstInA = at === lengths[b] || entries[starts[a] + at] < entries[starts[b] + at];
    return isFirstInA ? this.sideOf(a, at) : -this.sideOf(b, at);
  };
}
