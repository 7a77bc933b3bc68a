// Colour refinement. The vertices are divided into cells, and the cells are in order. Each round splits every cell by
// the edges of its members. Edges are counted by the cell that they led to before the round, and then by their label.
// At the first count in which two members differ, the one with more edges goes first. Rounds go on until no cell splits.
//
// That definition is part of the stored format. It is computed as in Hopcroft's algorithm. The members of a cell had
// the same edges a round ago, so only edges to vertices that have since left their cell can tell them apart. The
// largest piece of a cell counts as having stayed, so a vertex leaves at most log n times.
import { EdgeChanges } from './edge-changes.js';
import { allVertices, type Graph, Integers, LABEL_LIMIT, type WorkCounter } from './graph.js';

const NO_CELL = -1;

export class Partition {
  /** The vertices, cell by cell. Inside a cell their order means nothing. */
  readonly order: Integers;
  private readonly positions: Integers;
  private readonly cells: Integers;
  /** Where each cell starts and ends in `order`. */
  private readonly starts: Integers;
  private readonly ends: Integers;
  private cellCount = 0;
  /** Each vertex that left its cell in the last round, followed by the cell that it left. */
  private moved: number[] = [];

  /** The vertices must be numbered in order. Those of one cell have the same number in `ranks`. */
  constructor(
    readonly graph: Graph,
    ranks: Integers,
    private readonly work: WorkCounter,
  ) {
    const { size } = graph;
    work.spend(size);
    this.order = allVertices(size);
    this.positions = allVertices(size);
    this.cells = new Integers(size);
    this.starts = new Integers(size);
    this.ends = new Integers(size);
    for (let vertex = 0; vertex < size; vertex++) {
      if (vertex === 0 || ranks[vertex] !== ranks[vertex - 1]) this.starts[this.cellCount++] = vertex;
      this.cells[vertex] = this.cellCount - 1;
      this.ends[this.cellCount - 1] = vertex + 1;
    }
  }

  /** How many vertices are in earlier cells. */
  rankOf(vertex: number): number {
    return this.starts[this.cells[vertex]];
  }

  isTied(vertex: number): boolean {
    return this.sizeOf(this.cells[vertex]) > 1;
  }

  /** Refines from the start, when nothing is known of the members' edges. */
  refineAll(): this {
    for (let vertex = 0; vertex < this.graph.size; vertex++) this.moved.push(vertex, NO_CELL);
    return this.refine();
  }

  /** Gives a vertex a cell of its own before the rest of its cell, and refines. The partition must be refined already. */
  putFirst(vertex: number): this {
    const cell = this.cells[vertex];
    const start = this.starts[cell];
    this.place(vertex, start);
    this.divide(cell, [start, start + 1, this.ends[cell]]);
    return this.refine();
  }

  private sizeOf(cell: number): number {
    return this.ends[cell] - this.starts[cell];
  }

  private refine(): this {
    const changes = new EdgeChanges(this.graph.size);
    while (this.moved.length > 0) {
      const changed = this.collect(changes);
      for (const vertex of changed) changes.sort(vertex);
      changed.sort((a, b) => this.cells[a] - this.cells[b] || changes.compare(a, b));
      for (let from = 0, to = 0; from < changed.length; from = to) {
        const cell = this.cells[changed[from]];
        while (to < changed.length && this.cells[changed[to]] === cell) to++;
        this.split(cell, changed.slice(from, to), changes);
      }
      for (const vertex of changed) changes.clear(vertex);
    }
    return this;
  }

  /** Records how the last round changed the edges of tied vertices, and returns those vertices. */
  private collect(changes: EdgeChanges): number[] {
    const { moved } = this;
    const { starts, targets, labels } = this.graph;
    const changed: number[] = [];
    for (let at = 0; at < moved.length; at += 2) {
      const vertex = moved[at];
      this.work.spend(1 + starts[vertex + 1] - starts[vertex]);
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        const target = targets[edge];
        if (this.isTied(target) && changes.reserve(target, moved[at + 1] === NO_CELL ? 1 : 2)) changed.push(target);
      }
    }
    changes.allocate(changed);
    for (let at = 0; at < moved.length; at += 2) {
      const vertex = moved[at];
      const formerCell = moved[at + 1];
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        if (!this.isTied(targets[edge])) continue;
        changes.add(targets[edge], this.rankOf(vertex) * LABEL_LIMIT + labels[edge], false);
        if (formerCell !== NO_CELL)
          changes.add(targets[edge], this.starts[formerCell] * LABEL_LIMIT + labels[edge], true);
      }
    }
    this.moved = [];
    return changed;
  }

  /** Moves the changed members of a cell to its two ends, and does not touch the others. `members` must be sorted. */
  private split(cell: number, members: readonly number[], changes: EdgeChanges): void {
    const unchanged = this.sizeOf(cell) - members.length;
    let position = this.starts[cell];
    const bounds = [position];
    let isPastUnchanged = unchanged === 0;
    for (let at = 0; at < members.length; at++) {
      if (at > 0 && changes.compare(members[at - 1], members[at]) !== 0) bounds.push(position);
      if (!isPastUnchanged && changes.sideOf(members[at]) > 0) {
        isPastUnchanged = true;
        position += unchanged;
        bounds.push(position);
      }
      this.place(members[at], position++);
    }
    if (!isPastUnchanged) bounds.push(position);
    bounds.push(this.ends[cell]);
    this.divide(cell, bounds);
  }

  private place(vertex: number, position: number): void {
    const { order, positions } = this;
    const other = order[position];
    order[positions[vertex]] = other;
    positions[other] = positions[vertex];
    order[position] = vertex;
    positions[vertex] = position;
  }

  /** Makes a cell of each range between two bounds. The largest keeps the number of the old cell. */
  private divide(cell: number, bounds: readonly number[]): void {
    let largest = 0;
    for (let piece = 1; piece + 1 < bounds.length; piece++) {
      if (bounds[piece + 1] - bounds[piece] > bounds[largest + 1] - bounds[largest]) largest = piece;
    }
    for (let piece = 0; piece + 1 < bounds.length; piece++) {
      const newCell = piece === largest ? cell : this.cellCount++;
      this.starts[newCell] = bounds[piece];
      this.ends[newCell] = bounds[piece + 1];
      if (piece === largest) continue;
      for (let at = bounds[piece]; at < bounds[piece + 1]; at++) {
        this.cells[this.order[at]] = newCell;
        this.moved.push(this.order[at], cell);
      }
    }
  }
}
