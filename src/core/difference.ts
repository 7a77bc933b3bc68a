import type { List } from './values/items.js';

/** A list that did not match: how its items were paired. */
export interface Tally {
  readonly received: List;
  readonly expected: List;
  /** Whose items each need a partner. */
  readonly needs: 'both' | 'expected' | 'received';
  matched: number;
  /** False where the search for pairs ran out of budget, so that more items may match. */
  readonly isExact: boolean;
  /** Set where there were too many leftovers to look at each. */
  isCutShort?: boolean;
  /** The items that compete with an unpaired one. It scans both lists, so only a printed item asks. */
  readonly rivalsOf?: (side: 'received' | 'expected', at: number) => Rivals;
}

export interface Rivals {
  /** The items on the same side that equal this one, itself included. */
  readonly twins: number[];
  /** The items on the other side that it matches. */
  readonly partners: number[];
  /** The items on the same side that those are paired with. */
  readonly holders: number[];
}

/** Where the walk is, and the two values that meet there. */
export interface Place {
  readonly parent: Place | undefined;
  /** A key, or a position in the received list. */
  readonly key: unknown;
  readonly received: unknown;
  readonly expected: unknown;
  /** Set where the key is a position. */
  readonly item: ItemPlace | undefined;
}

export interface ItemPlace {
  readonly list?: Tally;
  readonly expectedAt?: number;
  /** The two items were paired for being alike, not for their positions. */
  readonly isClosest?: boolean;
}

export type MismatchKind = 'value' | 'type' | 'missing' | 'unexpected' | 'pattern';

/** What was allowed at a place, which a message tells beside the values. */
interface Allowance {
  readonly distance: number | undefined;
  readonly duration: number | undefined;
}

/** One way in which the received value falls short, as data. */
export interface Difference {
  readonly kind: MismatchKind;
  readonly place: Place;
  /** MISSING where that side has nothing. */
  readonly received: unknown;
  readonly expected: unknown;
  readonly allowed?: Allowance;
  /** A pattern's own words. */
  readonly says?: string;
  /** The description of the user's pattern that says them. */
  readonly speaker?: string | undefined;
  /** The list holds the right items in the wrong order, from this position on. */
  readonly reorderedFrom?: number;
  /** The two values were met before by another path, and how they differ was told there. */
  readonly isEcho?: boolean;
  /** Set for an item that the list at `place` lacks. */
  readonly lacks?: ItemPlace;
  /** How many more with the same cause this one stands for. */
  repeats?: number;
}

/** The steps down to a place, from the root or from a place above it. */
export function placesOf(place: Place, from?: Place): Place[] {
  const places: Place[] = [];
  for (let at = place; at !== from && at.parent !== undefined; at = at.parent) places.push(at);
  return places.reverse();
}

/** What differences with one cause have in common: their kind, and their path without its positions. */
export function causeOf({ kind, place, lacks }: Difference): string {
  let cause = lacks ? 'lacks' : kind === 'missing' || kind === 'unexpected' ? kind : 'differs';
  for (let at = place; at.parent !== undefined; at = at.parent) {
    const { key, item } = at;
    cause += item ? '\n' : typeof key === 'string' ? `\0${key}` : typeof key === 'object' ? '\0' : `\0${String(key)}`;
  }
  return cause;
}
