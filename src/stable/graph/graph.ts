import { limitError } from '../../core/index.js';

// The numbers for each vertex and each edge are kept in typed arrays, which lie outside the heap.
export const Integers = Int32Array;
export type Integers = Int32Array;

/** An undirected graph with a number on each edge. The edges of vertex v are from `starts[v]` to `starts[v + 1]`. */
export interface Graph {
  readonly size: number;
  readonly starts: Integers;
  readonly targets: Integers;
  readonly labels: Integers;
}

/** Labels stay below this, so that a rank and a label fit one number. */
export const LABEL_LIMIT = 2 ** 22;

/** `edges` holds three numbers for each edge: its two ends and its label. */
export function graphOf(size: number, edges: readonly number[]): Graph {
  const starts = new Integers(size + 1);
  for (let at = 0; at < edges.length; at += 3) {
    starts[edges[at]]++;
    starts[edges[at + 1]]++;
  }
  for (let vertex = 1; vertex <= size; vertex++) starts[vertex] += starts[vertex - 1];
  const targets = new Integers(starts[size]);
  const labels = new Integers(starts[size]);
  for (let at = 0; at < edges.length; at += 3) {
    for (let end = 0; end < 2; end++) {
      const edge = --starts[edges[at + end]];
      targets[edge] = edges[at + 1 - end];
      labels[edge] = edges[at + 2];
    }
  }
  return { size, starts, targets, labels };
}

/** The vertices in the order of their numbers. */
export function allVertices(size: number): Integers {
  const vertices = new Integers(size);
  for (let vertex = 0; vertex < size; vertex++) vertices[vertex] = vertex;
  return vertices;
}

/** The position of each vertex in an order. */
export function positionsIn(order: ArrayLike<number>): Integers {
  const positions = new Integers(order.length);
  for (let at = 0; at < order.length; at++) positions[order[at]] = at;
  return positions;
}

/** Most vertices have few edges, and for so few an insertion sort is faster than starting the built-in one. */
const INSERTION_SORT_LIMIT = 12;

export function sortRange(numbers: Float64Array, from: number, to: number): void {
  if (to - from > INSERTION_SORT_LIMIT) {
    numbers.subarray(from, to).sort();
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const number = numbers[next];
    let at = next;
    for (; at > from && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}

/** This takes a few seconds. It is several times what the largest copy of ordinary tables needs. */
const WORK_LIMIT = 50_000_000;

export function tooSymmetric(): RangeError {
  return limitError(
    'stable: the references are too symmetric to put in order within the limit of 50,000,000 steps. ' +
      'Keep a field that tells the look-alike rows apart, name their ids with nameBy, or move their ids from the option ids to mask.',
  );
}

/** Counts the vertices and edges that were visited. It can end the search with an error, but never changes its result. */
export class WorkCounter {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > WORK_LIMIT) throw tooSymmetric();
  }
}
