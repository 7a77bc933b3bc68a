import { positionsUpTo } from './candidates/positions.js';

/** The positions of the items that have no partner. */
export interface Leftovers {
  received: number[];
  expected: number[];
}

/** Which items are paired. In this folder, `receivedAt` and `expectedAt` are positions in the two lists. */
export class Pairs {
  /** For each expected item, the position of the received item that it is paired with, or -1. */
  readonly partners: Int32Array;
  /** For each received item, the position of the expected item that it is paired with, or -1. */
  readonly owners: Int32Array;
  count = 0;
  /** False if a budget ran out, so that more pairs may exist. */
  isMaximum = true;

  constructor(receivedLength: number, expectedLength: number) {
    this.partners = new Int32Array(expectedLength).fill(-1);
    this.owners = new Int32Array(receivedLength).fill(-1);
  }

  link(expectedAt: number, receivedAt: number): void {
    if (this.owners[receivedAt] < 0) this.count++;
    this.partners[expectedAt] = receivedAt;
    this.owners[receivedAt] = expectedAt;
  }

  leftovers(): Leftovers {
    if (this.count === 0)
      return { received: positionsUpTo(this.owners.length), expected: positionsUpTo(this.partners.length) };
    return { received: unpaired(this.owners), expected: unpaired(this.partners) };
  }
}

function unpaired(links: Int32Array): number[] {
  const positions: number[] = [];
  for (let at = 0; at < links.length; at++) if (links[at] < 0) positions.push(at);
  return positions;
}
