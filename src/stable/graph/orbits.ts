import { allVertices, type Integers } from './graph.js';

/** An orbit is a set of vertices that are known to be interchangeable. This keeps them in a union-find structure. */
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

  /** Where two orders have the same certificate, the vertices at each position are interchangeable. */
  joinOrders(a: ArrayLike<number>, b: ArrayLike<number>): void {
    for (let at = 0; at < a.length; at++) this.join(a[at], b[at]);
  }
}
