// Colour refinement. The vertices stand in a row of classes. In each round every class is split by the links of its
// members, as the classes stood before that round: at the first class and label to which two members have different
// numbers of links, the one with more goes first. Rounds go on until nothing splits.
//
// That definition is part of the stored format. It is computed as in Hopcroft's algorithm: the members of a class had
// the same links a round ago, so only links to vertices that have since left their class can tell them apart. The
// largest piece of a class counts as having stayed, so a vertex leaves at most log n times.
import { Changes } from './changes.js';
import { allVertices, type Graph, Integers, LABELS, type Work } from './graph.js';

const NO_CLASS = -1;

export class Ranking {
  /** The vertices, class by class. Inside a class their order means nothing. */
  readonly order: Integers;
  private readonly positions: Integers;
  private readonly classes: Integers;
  /** For each class, its stretch of the order. */
  private readonly starts: Integers;
  private readonly ends: Integers;
  private classCount = 0;
  /** Pairs of a vertex that left its class in the last round, and that class. */
  private moved: number[] = [];

  /** The vertices are numbered in order, and `ranks` is the same for those of one class. */
  constructor(
    readonly graph: Graph,
    ranks: Integers,
    private readonly work: Work,
  ) {
    const { size } = graph;
    work.spend(size);
    this.order = allVertices(size);
    this.positions = allVertices(size);
    this.classes = new Integers(size);
    this.starts = new Integers(size);
    this.ends = new Integers(size);
    for (let vertex = 0; vertex < size; vertex++) {
      if (vertex === 0 || ranks[vertex] !== ranks[vertex - 1]) this.starts[this.classCount++] = vertex;
      this.classes[vertex] = this.classCount - 1;
      this.ends[this.classCount - 1] = vertex + 1;
    }
  }

  /** How many vertices are in earlier classes. */
  rankOf(vertex: number): number {
    return this.starts[this.classes[vertex]];
  }

  isTied(vertex: number): boolean {
    return this.sizeOf(this.classes[vertex]) > 1;
  }

  /** Refines classes whose members may have any links. */
  refineAll(): this {
    for (let vertex = 0; vertex < this.graph.size; vertex++) this.moved.push(vertex, NO_CLASS);
    return this.refine();
  }

  /** Gives a vertex a class of its own before the rest of its class, and refines. Nothing else must be left to split. */
  putFirst(vertex: number): this {
    const group = this.classes[vertex];
    const start = this.starts[group];
    this.place(vertex, start);
    this.divide(group, [start, start + 1, this.ends[group]]);
    return this.refine();
  }

  private sizeOf(group: number): number {
    return this.ends[group] - this.starts[group];
  }

  private refine(): this {
    const changes = new Changes(this.graph.size);
    while (this.moved.length > 0) {
      const changed = this.collect(changes);
      for (const vertex of changed) changes.sort(vertex);
      changed.sort((a, b) => this.classes[a] - this.classes[b] || changes.compare(a, b));
      for (let from = 0, to = 0; from < changed.length; from = to) {
        const group = this.classes[changed[from]];
        while (to < changed.length && this.classes[changed[to]] === group) to++;
        this.split(group, changed.slice(from, to), changes);
      }
      for (const vertex of changed) changes.clear(vertex);
    }
    return this;
  }

  /** Records how the last round changed the links of tied vertices, and returns those vertices. */
  private collect(changes: Changes): number[] {
    const { moved } = this;
    const { starts, targets, labels } = this.graph;
    const changed: number[] = [];
    for (let at = 0; at < moved.length; at += 2) {
      const vertex = moved[at];
      this.work.spend(1 + starts[vertex + 1] - starts[vertex]);
      for (let link = starts[vertex]; link < starts[vertex + 1]; link++) {
        const target = targets[link];
        if (this.isTied(target) && changes.reserve(target, moved[at + 1] === NO_CLASS ? 1 : 2)) changed.push(target);
      }
    }
    changes.allot(changed);
    for (let at = 0; at < moved.length; at += 2) {
      const vertex = moved[at];
      const left = moved[at + 1];
      for (let link = starts[vertex]; link < starts[vertex + 1]; link++) {
        if (!this.isTied(targets[link])) continue;
        changes.add(targets[link], this.rankOf(vertex) * LABELS + labels[link], false);
        if (left !== NO_CLASS) changes.add(targets[link], this.starts[left] * LABELS + labels[link], true);
      }
    }
    this.moved = [];
    return changed;
  }

  /** Moves the changed members of a class, which come sorted, to its two ends. The others cost nothing. */
  private split(group: number, members: readonly number[], changes: Changes): void {
    const unchanged = this.sizeOf(group) - members.length;
    let position = this.starts[group];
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
    bounds.push(this.ends[group]);
    this.divide(group, bounds);
  }

  private place(vertex: number, position: number): void {
    const { order, positions } = this;
    const other = order[position];
    order[positions[vertex]] = other;
    positions[other] = positions[vertex];
    order[position] = vertex;
    positions[vertex] = position;
  }

  /** Makes a class of each stretch between two bounds. The largest keeps the name of the old one. */
  private divide(group: number, bounds: readonly number[]): void {
    let largest = 0;
    for (let piece = 1; piece + 1 < bounds.length; piece++) {
      if (bounds[piece + 1] - bounds[piece] > bounds[largest + 1] - bounds[largest]) largest = piece;
    }
    for (let piece = 0; piece + 1 < bounds.length; piece++) {
      const name = piece === largest ? group : this.classCount++;
      this.starts[name] = bounds[piece];
      this.ends[name] = bounds[piece + 1];
      if (piece === largest) continue;
      for (let at = bounds[piece]; at < bounds[piece + 1]; at++) {
        this.classes[this.order[at]] = name;
        this.moved.push(this.order[at], group);
      }
    }
  }
}
