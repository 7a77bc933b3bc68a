/** A stretch where two ordered lists disagree. Each range includes its start, and excludes its end. */
export interface Gap {
  received: [start: number, end: number];
  expected: [start: number, end: number];
}

/** A series of edits, each of which skips one received or one expected item. */
interface EditPath {
  /** How far into the received list these edits get. */
  readonly reach: number;
  /** The last edit, with the positions at which it was made. */
  readonly edit: { receivedAt: number; expectedAt: number; skipsReceived: boolean } | undefined;
  readonly previous: EditPath | undefined;
}

/** The gaps of a shortest edit script, by Myers' algorithm, if there is one of at most `maxEdits` edits. */
export function align(
  receivedLength: number,
  expectedLength: number,
  matches: (receivedAt: number, expectedAt: number) => boolean,
  maxEdits: number,
): Gap[] | undefined {
  // The furthest path on each diagonal. A diagonal is the received position minus the expected one.
  let paths = new Map<number, EditPath>();
  for (let edits = 0; edits <= maxEdits; edits++) {
    const next = new Map<number, EditPath>();
    for (let diagonal = -edits; diagonal <= edits; diagonal += 2) {
      const [left, above] = [paths.get(diagonal - 1), paths.get(diagonal + 1)];
      const skipsReceived =
        left !== undefined && left.reach < receivedLength && (above === undefined || left.reach >= above.reach);
      const previous = skipsReceived ? left : above;
      let reach = previous === undefined ? 0 : previous.reach + (skipsReceived ? 1 : 0);
      if ((previous === undefined && edits > 0) || reach - diagonal > expectedLength) continue;
      const expectedAt = reach - diagonal - (skipsReceived ? 0 : 1);
      const edit = previous && { receivedAt: previous.reach, expectedAt, skipsReceived };
      while (reach < receivedLength && reach - diagonal < expectedLength && matches(reach, reach - diagonal)) reach++;
      const path = { reach, edit, previous };
      if (reach === receivedLength && reach - diagonal === expectedLength) return gapsOf(path);
      next.set(diagonal, path);
    }
    paths = next;
  }
  return undefined;
}

function gapsOf(last: EditPath): Gap[] {
  const gaps: Gap[] = [];
  for (let path = last; path.edit !== undefined; path = path.previous as EditPath) {
    const { receivedAt, expectedAt, skipsReceived } = path.edit;
    const [receivedEnd, expectedEnd] = skipsReceived ? [receivedAt + 1, expectedAt] : [receivedAt, expectedAt + 1];
    const after = gaps[0];
    if (after?.received[0] === receivedEnd && after.expected[0] === expectedEnd)
      [after.received[0], after.expected[0]] = [receivedAt, expectedAt];
    else gaps.unshift({ received: [receivedAt, receivedEnd], expected: [expectedAt, expectedEnd] });
  }
  return gaps;
}

/**
 * The gaps for lists that need too many edits for `align`. `partners` pairs their items in any order. The longest
 * increasing subsequence of those pairs is kept, and the gaps are what lies between them.
 */
export function gapsBetween(partners: Int32Array, receivedLength: number): Gap[] {
  // For each length of a subsequence, the expected item that ends one with the earliest partner.
  const ends: number[] = [];
  const previous = new Int32Array(partners.length);
  partners.forEach((partner, expectedAt) => {
    if (partner < 0) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (partners[ends[middle]] < partner) low = middle + 1;
      else high = middle;
    }
    previous[expectedAt] = low === 0 ? -1 : ends[low - 1];
    ends[low] = expectedAt;
  });
  const gaps: Gap[] = [];
  let [receivedEnd, expectedEnd] = [receivedLength, partners.length];
  for (let expectedAt = ends.at(-1) ?? -1; expectedEnd >= 0; expectedAt = previous[expectedAt]) {
    const receivedAt = expectedAt < 0 ? -1 : partners[expectedAt];
    if (receivedAt + 1 < receivedEnd || expectedAt + 1 < expectedEnd)
      gaps.push({ received: [receivedAt + 1, receivedEnd], expected: [expectedAt + 1, expectedEnd] });
    [receivedEnd, expectedEnd] = [receivedAt, expectedAt];
  }
  return gaps.reverse();
}
