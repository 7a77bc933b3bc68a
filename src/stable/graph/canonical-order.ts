// Puts the vertices of a graph in an order that does not depend on how they were numbered, but for swapping vertices
// that are interchangeable. The order is part of the stored format, and docs/snapshots.md defines it:
//
// 1. Refine the classes.
// 2. Split what is still tied into connected parts. Order each by itself, and the parts by their outlines.
// 3. Where one part is all there is, try each member of its smallest class first, and keep the least outline.
//
// As in nauty, step 3 skips a member that is known to be interchangeable with one that was tried. That saves time
// and cannot change the outline.
import { type Graph, Integers, tooSymmetric, Work } from './graph.js';
import { Orbits } from './orbits.js';
import { compareOutlines, type Outline, outlineOf, type Part, tiedParts } from './parts.js';
import { Ranking } from './ranking.js';

/** Choices inside choices. The limit on work comes first for all but contrived graphs, and the stack holds this many. */
const MOST_CHOICES = 500;

interface Solution {
  readonly order: Integers;
  readonly orbits: Orbits;
}

/** The vertices are numbered in their initial order, and `ranks` is the same for those that start out tied. */
export function canonicalOrder(graph: Graph, ranks: Integers): Integers {
  const work = new Work();
  return new Search(work).solve(new Ranking(graph, ranks, work).refineAll()).order;
}

/** Step 1 alone. It returns the rank of each vertex, which is the same for those that are still tied. */
export function refinedRanks(graph: Graph, ranks: Integers): Integers {
  const ranking = new Ranking(graph, ranks, new Work()).refineAll();
  return ranks.map((_, vertex) => ranking.rankOf(vertex));
}

/** The first of the smallest classes, as the stretch of vertices from `from` up to `to`. */
function smallestClass({ ranks }: Part): { from: number; to: number } {
  const smallest = { from: 0, to: ranks.length };
  for (let from = 0, to = 1; to <= ranks.length; to++) {
    if (to < ranks.length && ranks[to] === ranks[from]) continue;
    if (to - from < smallest.to - smallest.from) [smallest.from, smallest.to] = [from, to];
    from = to;
  }
  return smallest;
}

class Search {
  private choices = 0;
  /** While it is set, step 3 takes the first member alone. That gives some order of the many, and cheaply. */
  private isProbing = false;

  constructor(private readonly work: Work) {}

  /** Step 2, on a ranking that is refined. */
  solve(ranking: Ranking): Solution {
    const { size } = ranking.graph;
    const orbits = new Orbits(size);
    const solved: { outline: Outline; order: number[] }[] = [];
    for (const part of tiedParts(ranking, this.work)) {
      const { order, orbits: inner } = this.solvePart(part);
      const { vertices } = part;
      for (let at = 0; at < vertices.length; at++) orbits.join(vertices[inner.of(at)], vertices[at]);
      const outline = outlineOf(part, order, this.work);
      // There may be a million parts, mostly alike.
      const last = solved.at(-1)?.outline;
      const isAsLast = last !== undefined && compareOutlines(last, outline) === 0;
      solved.push({ outline: isAsLast ? last : outline, order: [...order].map((vertex) => vertices[vertex]) });
    }
    solved.sort((a, b) => compareOutlines(a.outline, b.outline));

    // A class is either all in parts or all outside them. `taken` counts, by its rank, the places that are filled.
    const order = ranking.order.slice();
    const taken = new Integers(size);
    solved.forEach((part, at) => {
      const previous = solved[at - 1];
      if (at > 0 && compareOutlines(previous.outline, part.outline) === 0)
        orbits.joinOrders(previous.order, part.order);
      for (const vertex of part.order) order[ranking.rankOf(vertex) + taken[ranking.rankOf(vertex)]++] = vertex;
    });
    for (let at = 0; at < size; at++) {
      const rank = ranking.rankOf(order[at]);
      if (taken[rank] === 0) orbits.join(order[rank], order[at]);
    }
    return { order, orbits };
  }

  private solvePart(part: Part): Solution {
    const { from, to } = smallestClass(part);
    if (to - from === 1) return this.solve(new Ranking(part.graph, part.ranks, this.work));
    if (++this.choices > MOST_CHOICES) throw tooSymmetric();
    const solution = this.isProbing ? this.solveWithFirst(part, from) : this.choose(part, from, to);
    this.choices--;
    return solution;
  }

  private solveWithFirst({ graph, ranks }: Part, vertex: number): Solution {
    return this.solve(new Ranking(graph, ranks, this.work).putFirst(vertex));
  }

  /** Step 3. */
  private choose(part: Part, from: number, to: number): Solution {
    const orbits = new Orbits(part.graph.size);
    const tried: number[] = [];
    let best: { order: Integers; outline: Outline } | undefined;
    for (let vertex = from; vertex < to; vertex++) {
      this.work.spend(tried.length);
      if (tried.some((other) => orbits.of(other) === orbits.of(vertex))) continue;
      tried.push(vertex);
      // Without the probe, a graph in which all are alike would be searched twice at every level.
      for (const isProbe of best === undefined ? [false] : [true, false]) {
        this.isProbing = isProbe;
        const { order, orbits: inner } = this.solveWithFirst(part, vertex);
        this.isProbing = false;
        for (let each = 0; each < order.length; each++) orbits.join(inner.of(each), each);
        const outline = outlineOf(part, order, this.work);
        const sign = best === undefined ? -1 : compareOutlines(outline, best.outline);
        if (sign < 0 && !isProbe) best = { order, outline };
        if (sign !== 0) continue;
        orbits.joinOrders(best?.order as Integers, order);
        break;
      }
    }
    return { order: best?.order as Integers, orbits };
  }
}
