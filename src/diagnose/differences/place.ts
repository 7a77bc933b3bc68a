import type { Scope } from '../../core/comparison/scope.js';
import type { List } from '../../core/values/guards.js';

export type Side = 'received' | 'expected';

/** A list that did not match: how its items were paired. */
export interface ListPairing {
  readonly received: List;
  readonly expected: List;
  /** The side whose items each need a partner. */
  readonly required: Side | 'both';
  matched: number;
  /** False where the search for pairs ran out of budget, so that more items may match. */
  readonly isExact: boolean;
  /** The scope of the items. */
  readonly scope?: Scope;
  /** The positions of the items that match nothing. */
  readonly unmatched?: Record<Side, readonly number[]>;
  /** Those of them that are like nothing either, and so are missing or unexpected. */
  unpaired?: Record<Side, number[]>;
  /** Set where there were too many leftovers to look at each. */
  isCutShort?: boolean;
  /** The items that compete with an unpaired one. It scans both lists, so only a printed item asks. */
  readonly conflictsOf?: (side: Side, at: number) => Conflicts;
}

export interface Conflicts {
  /** The items on the same side that equal this one, itself included. */
  readonly duplicates: number[];
  /** The items on the other side that it matches. */
  readonly partners: number[];
  /** The items on the same side that those are paired with. */
  readonly takenBy: number[];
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
  readonly list?: ListPairing;
  readonly expectedAt?: number;
  /** The two items were paired for being alike, not for their positions. */
  readonly isClosest?: boolean;
}

/** The steps down to a place, from the root or from a place above it. */
export function placesOf(place: Place, from?: Place): Place[] {
  const places: Place[] = [];
  for (let at = place; at !== from && at.parent !== undefined; at = at.parent) places.push(at);
  return places.reverse();
}

/** The innermost place, this one included, that passes a test. */
export function nearest(from: Place | undefined, test: (place: Place) => boolean): Place | undefined {
  let place = from;
  while (place !== undefined && !test(place)) place = place.parent;
  return place;
}

export const isItem = ({ item }: Place): boolean => item !== undefined;
