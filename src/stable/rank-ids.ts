// Ranks the numbered ids by where they occur, and never by their values.
//
// A *row* is the whole draft, or a part of an unordered container. The graph has a vertex for each numbered id, and for
// each row that holds one. An edge joins a row to each id and each row directly in it. The label of the edge says where
// in the row that is.
import { type Draft, type Id, isContainer, isPrimitive, UNRANKED } from './draft.js';
import { canonicalOrder, refinedRanks } from './graph/canonical-order.js';
import { type Graph, graphOf, Integers, positionsIn } from './graph/graph.js';
import { compareClassNames, compareContents, sortAll } from './order.js';

/** Collects the rows and the edges. The ids are the first vertices, and each has its vertex in `rank` for now. */
class RowCollector {
  readonly rows: Draft[] = [];
  /** Each edge is three numbers: the vertex of a row, the vertex of a row or an id in it, and the label. */
  readonly edges: number[] = [];
  /** Counts the ids and containers that were passed. Rows that look alike have theirs at the same offsets. */
  private offset = 0;
  /** What was found so far in the rows that are still being read, as pairs of a vertex and an offset. */
  private readonly found: number[] = [];

  constructor(private readonly idCount: number) {}

  /** Returns the vertex of the row, or undefined if it holds no numbered id. */
  addRow(row: Draft): number | undefined {
    const { found, offset } = this;
    const first = found.length;
    this.visit(row);
    if (found.length === first) return undefined;
    const vertex = this.idCount + this.rows.push(row) - 1;
    for (let at = first; at < found.length; at += 2) this.edges.push(vertex, found[at], found[at + 1] - offset);
    found.length = first;
    return vertex;
  }

  private visit(draft: Draft): void {
    if (isPrimitive(draft)) return;
    const offset = this.offset++;
    if (draft.kind === 'id' && draft.rank !== UNRANKED) this.found.push(draft.rank, offset);
    if (!isContainer(draft)) return;
    for (let at = 0; at < draft.parts.length; at++) {
      const vertex = draft.isUnordered ? this.addRow(draft.parts[at]) : this.visit(draft.parts[at]);
      if (vertex !== undefined) this.found.push(vertex, offset);
    }
  }
}

/** A graph whose vertices were sorted and numbered anew. `drafts` holds the id or the row of each vertex. */
interface SortedGraph {
  readonly drafts: readonly Draft[];
  readonly edges: readonly number[];
  readonly graph: Graph;
  /** Vertices that are tied have the same rank. */
  readonly ranks: Integers;
}

function sortVertices(
  { drafts, edges }: Pick<SortedGraph, 'drafts' | 'edges'>,
  compare: (a: number, b: number) => number,
): SortedGraph {
  const order = drafts.map((_, vertex) => vertex).sort(compare);
  const ranks = new Integers(order.length);
  for (let at = 1; at < ranks.length; at++) ranks[at] = compare(order[at - 1], order[at]) === 0 ? ranks[at - 1] : at;
  const positions = positionsIn(order);
  const renumbered = edges.map((number, at) => (at % 3 === 2 ? number : positions[number]));
  const graph = graphOf(drafts.length, renumbered);
  return { drafts: order.map((vertex) => drafts[vertex]), edges: renumbered, graph, ranks };
}

/** Class names break only those ties that the references leave. */
function breakTiesByClassName(sorted: SortedGraph): SortedGraph {
  const { drafts } = sorted;
  const ranks = refinedRanks(sorted.graph, sorted.ranks);
  return sortVertices(sorted, (a, b) => ranks[a] - ranks[b] || compareClassNames(drafts[a], drafts[b]));
}

/** Sets the `rank` of each of `ids`. */
export function rankIds(draft: Draft, ids: readonly Id[], hasClassNames: boolean): void {
  sortAll(draft, hasClassNames ? (a, b) => compareContents(a, b) || compareClassNames(a, b) : compareContents);
  ids.forEach((id, vertex) => {
    id.rank = vertex;
  });
  const collector = new RowCollector(ids.length);
  collector.addRow(draft);

  const drafts = (ids as readonly Draft[]).concat(collector.rows);
  const isRow = (vertex: number): number => (vertex < ids.length ? 0 : 1);
  const byContents = sortVertices(
    { drafts, edges: collector.edges },
    (a, b) => isRow(a) - isRow(b) || compareContents(drafts[a], drafts[b]),
  );
  const sorted = hasClassNames ? breakTiesByClassName(byContents) : byContents;
  const order = canonicalOrder(sorted.graph, sorted.ranks);
  for (let rank = 0; rank < ids.length; rank++) (sorted.drafts[order[rank]] as Id).rank = rank;
}
