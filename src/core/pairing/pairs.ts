import { positionsUpTo } from './candidates/positions.js';

/** The positions of the items that have no partner. */
export interface Leftovers {
  received: number[];
  expected: number[];
}

/** Which items are paired. In this folder `item` is a position in the received list, and `wanted` one in the expected. */
export class Pairs {
  /** For each expected item the position of its received partner, and the reverse. -1 for none. */
  readonly partners: Int32Array;
  readonly owners: Int32Array;
  count = 0;
  /** False if a budget ran out, so that more pairs may exist. */
  isMaximum = true;

  constructor(items: number, wanted: number) {
    this.partners = new Int32Array(wanted).fill(-1);
    this.owners = new Int32Array(items).fill(-1);
  }

  link(wanted: number, item: number): void {
    if (this.owners[item] < 0) this.count++;
    this.partners[wanted] = item;
    this.owners[item] = wanted;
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
