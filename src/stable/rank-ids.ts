// Ranks the ids that occur again by where they occur, and never by their values.
// A row is the whole draft or a part of an unordered container. The graph has a vertex for each such id and for each
// row that holds one, and links a row to the ids and rows directly in it. The label of a link says where in the row.
import { type Draft, type Id, isContainer, isPrimitive } from './draft.js';
import { canonicalOrder } from './graph/canonical-order.js';
import { graphOf, Integers, positionsIn } from './graph/graph.js';
import { compareLooks } from './order.js';

class References {
  /** The ids and the rows, as they were met. Until the graph is ordered, the `rank` of an id is its number here. */
  readonly rows: Draft[] = [];
  /** For each link: the number of a row, that of a row or an id in it, and the label. */
  readonly links: number[] = [];
  /** The ids and containers passed so far. Rows that look alike have theirs at the same offsets. */
  private offset = 0;
  /** What the rows that are being read hold so far: pairs of a vertex and an offset. */
  private readonly held: number[] = [];

  constructor(private readonly idCount: number) {}

  /** Returns the vertex of a row, unless it holds no id that occurs again. */
  addRow(row: Draft): number | undefined {
    const { held, offset } = this;
    const first = held.length;
    this.read(row);
    if (held.length === first) return undefined;
    const vertex = this.idCount + this.rows.push(row) - 1;
    for (let at = first; at < held.length; at += 2) this.links.push(vertex, held[at], held[at + 1] - offset);
    held.length = first;
    return vertex;
  }

  private read(draft: Draft): void {
    if (isPrimitive(draft)) return;
    const offset = this.offset++;
    if (draft.kind === 'id' && draft.uses > 1) this.held.push(draft.rank, offset);
    if (!isContainer(draft)) return;
    for (let at = 0; at < draft.parts.length; at++) {
      const vertex = draft.isUnordered ? this.addRow(draft.parts[at]) : this.read(draft.parts[at]);
      if (vertex !== undefined) this.held.push(vertex, offset);
    }
  }
}

/** Sets the `rank` of each of `ids`. The draft must be sorted by its looks. */
export function rankIds(draft: Draft, ids: readonly Id[]): void {
  ids.forEach((id, vertex) => {
    id.rank = vertex;
  });
  const references = new References(ids.length);
  references.addRow(draft);
  const { rows, links } = references;

  const drafts = (ids as readonly Draft[]).concat(rows);
  const isRow = (vertex: number): number => (vertex < ids.length ? 0 : 1);
  const compare = (a: number, b: number): number => isRow(a) - isRow(b) || compareLooks(drafts[a], drafts[b]);
  const initial = drafts.map((_, vertex) => vertex).sort(compare);
  const ranks = new Integers(initial.length);
  for (let at = 1; at < ranks.length; at++)
    ranks[at] = compare(initial[at - 1], initial[at]) === 0 ? ranks[at - 1] : at;

  const numbers = positionsIn(initial);
  for (let at = 0; at < links.length; at++) if (at % 3 !== 2) links[at] = numbers[links[at]];
  const order = canonicalOrder(graphOf(drafts.length, links), ranks);
  for (let rank = 0; rank < ids.length; rank++) ids[initial[order[rank]]].rank = rank;
}
