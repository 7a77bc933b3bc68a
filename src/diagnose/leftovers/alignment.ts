/** A stretch where two ordered lists disagree: positions from each start up to each end. */
export interface Gap {
  received: [start: number, end: number];
  expected: [start: number, end: number];
}

interface Trace {
  /** How far into the received list this many edits get on this diagonal. */
  readonly reach: number;
  /** The last edit: where it was made, and whether it skipped a received item or an expected one. */
  readonly edit: { item: number; wanted: number; skipsItem: boolean } | undefined;
  readonly previous: Trace | undefined;
}

/** The gaps of a shortest edit script (Myers), if one of at most `mostEdits` insertions and removals exists. */
export function align(
  items: number,
  wanted: number,
  matches: (item: number, wanted: number) => boolean,
  mostEdits: number,
): Gap[] | undefined {
  let traces = new Map<number, Trace>();
  for (let edits = 0; edits <= mostEdits; edits++) {
    const next = new Map<number, Trace>();
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      const [left, above] = [traces.get(diagonal - 1), traces.get(diagonal + 1)];
      const skipsItem = left !== undefined && left.reach < items && (above === undefined || left.reach >= above.reach);
      const previous = skipsItem ? left : above;
      let reach = previous === undefined ? 0 : previous.reach + (skipsItem ? 1 : 0);
      if ((previous === undefined && edits > 0) || reach - diagonal > wanted) continue;
      const edit = previous && { item: previous.reach, wanted: reach - diagonal - (skipsItem ? 0 : 1), skipsItem };
      while (reach < items && reach - diagonal < wanted && matches(reach, reach - diagonal)) reach++;
      const trace = { reach, edit, previous };
      if (reach === items && reach - diagonal === wanted) return gapsOf(trace);
      next.set(diagonal, trace);
    }
    traces = next;
  }
  return undefined;
}

function gapsOf(last: Trace): Gap[] {
  const gaps: Gap[] = [];
  for (let trace = last; trace.edit !== undefined; trace = trace.previous as Trace) {
    const { item, wanted, skipsItem } = trace.edit;
    const [itemEnd, wantedEnd] = skipsItem ? [item + 1, wanted] : [item, wanted + 1];
    const after = gaps[0];
    if (after?.received[0] === itemEnd && after.expected[0] === wantedEnd)
      [after.received[0], after.expected[0]] = [item, wanted];
    else gaps.unshift({ received: [item, itemEnd], expected: [wanted, wantedEnd] });
  }
  return gaps;
}

/** For lists too unlike for `align`: the gaps between the most pairs, of those found in any order, that are in order. */
export function gapsBetween(partners: Int32Array, items: number): Gap[] {
  // For each length, the expected item that ends the run of that length with the earliest partner.
  const ends: number[] = [];
  const previous = new Int32Array(partners.length);
  partners.forEach((partner, wanted) => {
    if (partner < 0) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (partners[ends[middle]] < partner) low = middle + 1;
      else high = middle;
    }
    previous[wanted] = low === 0 ? -1 : ends[low - 1];
    ends[low] = wanted;
  });
  const gaps: Gap[] = [];
  let [itemEnd, wantedEnd] = [items, partners.length];
  for (let wanted = ends.at(-1) ?? -1; wantedEnd >= 0; wanted = previous[wanted]) {
    const item = wanted < 0 ? -1 : partners[wanted];
    if (item + 1 < itemEnd || wanted + 1 < wantedEnd)
      gaps.push({ received: [item + 1, itemEnd], expected: [wanted + 1, wantedEnd] });
    [itemEnd, wantedEnd] = [item, wanted];
  }
  return gaps.reverse();
}
