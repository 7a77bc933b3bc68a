// Splits the vertices that are still tied after refinement into connected components. An edge to a vertex that is alone
// in its cell can be left out, since all members of a cell have the same such edges.
import { type Graph, graphOf, Integers, LABEL_LIMIT, positionsIn, sortRange, type WorkCounter } from './graph.js';
import type { Partition } from './partition.js';

/** A connected component, as a graph of its own whose vertices are numbered in order of rank. */
export interface Component {
  readonly graph: Graph;
  /** These give the number and the rank that each of its vertices has in the whole graph. */
  readonly vertices: Integers;
  readonly ranks: Integers;
}

export type Certificate = Float64Array;
const Certificate = Float64Array;

const NO_COMPONENT = -1;

/** A component of a single vertex is left out, since the members of its cell are all interchangeable. */
export function* tiedComponents(partition: Partition, work: WorkCounter): Generator<Component> {
  const { size, starts, targets, labels } = partition.graph;
  work.spend(size + targets.length);
  const { members, bounds } = membersByComponent(partition);
  const numbers = new Integers(size);
  for (let component = 0; component + 1 < bounds.length; component++) {
    const vertices = new Integers(bounds[component + 1] - bounds[component]);
    const ranks = new Integers(vertices.length);
    const edges: number[] = [];
    for (let at = 0; at < vertices.length; at++) {
      const vertex = members[bounds[component] + at];
      vertices[at] = vertex;
      ranks[at] = partition.rankOf(vertex);
      numbers[vertex] = at + 1;
      // Only a tied vertex that was passed already has a number, so each edge is added once, at its later end.
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        if (numbers[targets[edge]] > 0) edges.push(at, numbers[targets[edge]] - 1, labels[edge]);
      }
    }
    yield { graph: graphOf(vertices.length, edges), vertices, ranks };
  }
}

/** Lists the members of one component after another, each in order of rank. `bounds` says where each component starts. */
function membersByComponent(partition: Partition): { members: Integers; bounds: number[] } {
  const { size, starts, targets } = partition.graph;
  const componentOf = new Integers(size);
  const members = new Integers(size);
  const bounds = [0];
  for (let first = 0; first < size; first++) {
    if (componentOf[first] !== 0 || !partition.isTied(first)) continue;
    const start = bounds[bounds.length - 1];
    let end = start;
    members[end++] = first;
    componentOf[first] = bounds.length;
    for (let at = start; at < end; at++) {
      for (let edge = starts[members[at]]; edge < starts[members[at] + 1]; edge++) {
        const target = targets[edge];
        if (componentOf[target] !== 0 || !partition.isTied(target)) continue;
        componentOf[target] = bounds.length;
        members[end++] = target;
      }
    }
    if (end - start > 1) bounds.push(end);
    else componentOf[first] = NO_COMPONENT;
  }
  const free = [...bounds];
  for (let at = 0; at < size; at++) {
    const vertex = partition.order[at];
    if (componentOf[vertex] > 0) members[free[componentOf[vertex] - 1]++] = vertex;
  }
  return { members, bounds };
}

/** Writes an ordered component as numbers: its size, its ranks and its edges. Two are alike exactly if these are equal. */
export function certificateOf({ graph, ranks }: Component, order: Integers, work: WorkCounter): Certificate {
  const { size, starts, targets, labels } = graph;
  work.spend(size + targets.length);
  const positions = positionsIn(order);
  const certificate = new Certificate(1 + size + targets.length);
  certificate[0] = size;
  let end = 1 + size;
  for (let at = 0; at < size; at++) {
    const vertex = order[at];
    const start = end;
    certificate[1 + at] = ranks[vertex];
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
      certificate[end++] = positions[targets[edge]] * LABEL_LIMIT + labels[edge];
    }
    sortRange(certificate, start, end);
  }
  return certificate;
}

/** Certificates that agree in size and ranks have the same length. */
export function compareCertificates(a: Certificate, b: Certificate): number {
  if (a !== b) for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}
