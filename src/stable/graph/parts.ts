// The vertices that refinement leaves tied, split where no link joins them. Links to a vertex with a class of its own
// can be left out, since all members of a class have the same.
import { type Graph, graphOf, Integers, LABELS, positionsIn, sortRange, type Work } from './graph.js';
import type { Ranking } from './ranking.js';

/** A connected part, as a graph of its own whose vertices are numbered in order of rank. */
export interface Part {
  readonly graph: Graph;
  /** For each of its vertices, the number and the rank that it has in the whole. */
  readonly vertices: Integers;
  readonly ranks: Integers;
}

export type Outline = Float64Array;
const Outline = Float64Array;

const ALONE = -1;

/** Leaves out the parts of one vertex: the members of such a class are all interchangeable. */
export function* tiedParts(ranking: Ranking, work: Work): Generator<Part> {
  const { size, starts, targets, labels } = ranking.graph;
  work.spend(size + targets.length);
  const { members, bounds } = membersByPart(ranking);
  const numbers = new Integers(size);
  for (let part = 0; part + 1 < bounds.length; part++) {
    const vertices = new Integers(bounds[part + 1] - bounds[part]);
    const ranks = new Integers(vertices.length);
    const links: number[] = [];
    for (let at = 0; at < vertices.length; at++) {
      const vertex = members[bounds[part] + at];
      vertices[at] = vertex;
      ranks[at] = ranking.rankOf(vertex);
      numbers[vertex] = at + 1;
      // Only tied vertices get a number, and each link is taken from its later end.
      for (let link = starts[vertex]; link < starts[vertex + 1]; link++) {
        if (numbers[targets[link]] > 0) links.push(at, numbers[targets[link]] - 1, labels[link]);
      }
    }
    yield { graph: graphOf(vertices.length, links), vertices, ranks };
  }
}

/** The members of each part in order of rank, one part after the other. */
function membersByPart(ranking: Ranking): { members: Integers; bounds: number[] } {
  const { size, starts, targets } = ranking.graph;
  const partOf = new Integers(size);
  const members = new Integers(size);
  const bounds = [0];
  for (let first = 0; first < size; first++) {
    if (partOf[first] !== 0 || !ranking.isTied(first)) continue;
    const start = bounds[bounds.length - 1];
    let end = start;
    members[end++] = first;
    partOf[first] = bounds.length;
    for (let at = start; at < end; at++) {
      for (let link = starts[members[at]]; link < starts[members[at] + 1]; link++) {
        const target = targets[link];
        if (partOf[target] !== 0 || !ranking.isTied(target)) continue;
        partOf[target] = bounds.length;
        members[end++] = target;
      }
    }
    if (end - start > 1) bounds.push(end);
    else partOf[first] = ALONE;
  }
  const free = [...bounds];
  for (let at = 0; at < size; at++) {
    const vertex = ranking.order[at];
    if (partOf[vertex] > 0) members[free[partOf[vertex] - 1]++] = vertex;
  }
  return { members, bounds };
}

/** A part in some order as numbers, which are the same for two just if they are alike: its size, ranks and links. */
export function outlineOf({ graph, ranks }: Part, order: Integers, work: Work): Outline {
  const { size, starts, targets, labels } = graph;
  work.spend(size + targets.length);
  const positions = positionsIn(order);
  const outline = new Outline(1 + size + targets.length);
  outline[0] = size;
  let end = 1 + size;
  for (let at = 0; at < size; at++) {
    const vertex = order[at];
    const start = end;
    outline[1 + at] = ranks[vertex];
    for (let link = starts[vertex]; link < starts[vertex + 1]; link++) {
      outline[end++] = positions[targets[link]] * LABELS + labels[link];
    }
    sortRange(outline, start, end);
  }
  return outline;
}

/** Outlines that agree in size and ranks have the same length. */
export function compareOutlines(a: Outline, b: Outline): number {
  if (a !== b) for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}
