import { allVertices, type Integers } from './graph.js';

/** Which vertices are known to be interchangeable, as disjoint sets. */
export class Orbits {
  private readonly parents: Integers;

  constructor(size: number) {
    this.parents = allVertices(size);
  }

  /** The vertex that stands for this one's orbit. */
  of(vertex: number): number {
    const { parents } = this;
    let at = vertex;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    this.parents[this.of(b)] = this.of(a);
  }

  /** Two orders with the same outline map each vertex to one that can take its place. */
  joinOrders(a: ArrayLike<number>, b: ArrayLike<number>): void {
    for (let at = 0; at < a.length; at++) this.join(a[at], b[at]);
  }
}
