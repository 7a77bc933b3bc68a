// Puts the vertices of a graph in an order that does not depend on how they were numbered. Only vertices that are
// interchangeable can swap places. The order is part of the stored format, and docs/contributing/snapshots.md defines it:
//
// 1. Refine the partition into cells of tied vertices.
// 2. Split the vertices that are still tied into connected components. Order each component by itself, and then sort
//    the components by their certificates.
// 3. If the whole graph is one such component, try each member of its smallest cell as the first one, and keep the
//    order with the least certificate.
//
// As in nauty, step 3 skips a member that is known to be interchangeable with one that was tried. That saves time,
// and cannot change the certificate.

import { type Certificate, type Component, certificateOf, compareCertificates, tiedComponents } from './components.js';
import { type Graph, Integers, tooSymmetric, WorkCounter } from './graph.js';
import { Orbits } from './orbits.js';
import { Partition } from './partition.js';

/** How deep step 3 may nest without overflowing the stack. Only a contrived graph gets here before the limit on work. */
const CHOICE_DEPTH_LIMIT = 500;

interface Solution {
  readonly order: Integers;
  readonly orbits: Orbits;
}

/** The vertices must be numbered in their initial order. Those that start out tied have the same number in `ranks`. */
export function canonicalOrder(graph: Graph, ranks: Integers): Integers {
  const work = new WorkCounter();
  return new OrderSearch(work).solve(new Partition(graph, ranks, work).refineAll()).order;
}

/** Step 1 alone. It returns the rank of each vertex, which is the same for those that are still tied. */
export function refinedRanks(graph: Graph, ranks: Integers): Integers {
  const partition = new Partition(graph, ranks, new WorkCounter()).refineAll();
  return ranks.map((_, vertex) => partition.rankOf(vertex));
}

/** The first of the smallest cells. Its vertices are those from `from` up to `to`. */
function smallestCell({ ranks }: Component): { from: number; to: number } {
  const smallest = { from: 0, to: ranks.length };
  for (let from = 0, to = 1; to <= ranks.length; to++) {
    if (to < ranks.length && ranks[to] === ranks[from]) continue;
    if (to - from < smallest.to - smallest.from) [smallest.from, smallest.to] = [from, to];
    from = to;
  }
  return smallest;
}

class OrderSearch {
  private choiceDepth = 0;
  /** While this is set, step 3 tries only the first member. That quickly gives an order, though maybe not the least. */
  private isProbing = false;

  constructor(private readonly work: WorkCounter) {}

  /** Step 2. The partition must be refined already. */
  solve(partition: Partition): Solution {
    const { size } = partition.graph;
    const orbits = new Orbits(size);
    const solved: { certificate: Certificate; order: number[] }[] = [];
    for (const component of tiedComponents(partition, this.work)) {
      const { order, orbits: inner } = this.solveComponent(component);
      const { vertices } = component;
      for (let at = 0; at < vertices.length; at++) orbits.join(vertices[inner.of(at)], vertices[at]);
      const certificate = certificateOf(component, order, this.work);
      // There may be a million components, and most are alike. Those share one certificate, to save memory.
      const last = solved.at(-1)?.certificate;
      const isSameAsLast = last !== undefined && compareCertificates(last, certificate) === 0;
      solved.push({
        certificate: isSameAsLast ? last : certificate,
        order: [...order].map((vertex) => vertices[vertex]),
      });
    }
    solved.sort((a, b) => compareCertificates(a.certificate, b.certificate));

    // Either all members of a cell are in components, or none is. `taken` counts the filled places of each cell.
    const order = partition.order.slice();
    const taken = new Integers(size);
    solved.forEach((component, at) => {
      const previous = solved[at - 1];
      if (at > 0 && compareCertificates(previous.certificate, component.certificate) === 0)
        orbits.joinOrders(previous.order, component.order);
      for (const vertex of component.order)
        order[partition.rankOf(vertex) + taken[partition.rankOf(vertex)]++] = vertex;
    });
    for (let at = 0; at < size; at++) {
      const rank = partition.rankOf(order[at]);
      if (taken[rank] === 0) orbits.join(order[rank], order[at]);
    }
    return { order, orbits };
  }

  private solveComponent(component: Component): Solution {
    const { from, to } = smallestCell(component);
    if (to - from === 1) return this.solve(new Partition(component.graph, component.ranks, this.work));
    if (++this.choiceDepth > CHOICE_DEPTH_LIMIT) throw tooSymmetric();
    const solution = this.isProbing ? this.solveWithFirst(component, from) : this.choose(component, from, to);
    this.choiceDepth--;
    return solution;
  }

  private solveWithFirst({ graph, ranks }: Component, vertex: number): Solution {
    return this.solve(new Partition(graph, ranks, this.work).putFirst(vertex));
  }

  /** Step 3. */
  private choose(component: Component, from: number, to: number): Solution {
    const orbits = new Orbits(component.graph.size);
    const tried: number[] = [];
    let best: { order: Integers; certificate: Certificate } | undefined;
    for (let vertex = from; vertex < to; vertex++) {
      this.work.spend(tried.length);
      if (tried.some((other) => orbits.of(other) === orbits.of(vertex))) continue;
      tried.push(vertex);
      // A quick probe often shows that this member is interchangeable with the best one. Without it, a graph whose
      // vertices are all alike would be searched twice at every level.
      for (const isProbe of best === undefined ? [false] : [true, false]) {
        this.isProbing = isProbe;
        const { order, orbits: inner } = this.solveWithFirst(component, vertex);
        this.isProbing = false;
        for (let each = 0; each < order.length; each++) orbits.join(inner.of(each), each);
        const certificate = certificateOf(component, order, this.work);
        const sign = best === undefined ? -1 : compareCertificates(certificate, best.certificate);
        if (sign < 0 && !isProbe) best = { order, certificate };
        if (sign !== 0) continue;
        orbits.joinOrders(best?.order as Integers, order);
        break;
      }
    }
    return { order: best?.order as Integers, orbits };
  }
}
