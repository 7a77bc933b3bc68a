import { isMock, type List, type Scope } from '../../core/index.js';

export type Side = 'received' | 'expected';

/** How the items of a list that did not match were paired. */
export interface ListPairing {
  readonly received: List;
  readonly expected: List;
  /** The side whose items each need a partner. */
  readonly required: Side | 'both';
  matched: number;
  /** False where the search for matching pairs ran out of budget, so that more items may match. */
  readonly isExact: boolean;
  /** The scope of the items. */
  readonly scope?: Scope;
  /** The positions of the leftovers, which are the items without a matching partner. */
  readonly unmatched?: Record<Side, readonly number[]>;
  /** The leftovers that resemble no other leftover either, and so are reported as missing or unexpected. */
  unpaired?: Record<Side, number[]>;
  /** Set where the search for each leftover's closest counterpart ran out of budget. */
  isCutShort?: boolean;
  /** For a list in any order: each item's partner on the other side, or -1. */
  readonly partners?: Record<Side, ArrayLike<number>>;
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
  /** The two items were paired because they are alike, and not by their positions. */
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

/** What the list at this place holds. */
export function itemKindOf(list: Place): 'item' | 'call' | 'argument' {
  if (isMock(list.received)) return 'call';
  return list.item !== undefined && isMock(list.parent?.received) ? 'argument' : 'item';
}

export const isArgument = ({ item, parent }: Place): boolean =>
  item !== undefined && itemKindOf(parent as Place) === 'argument';

/** Whether the place is an item of a list, or a mock's call. An argument counts as a field of its call. */
export const isItem = (place: Place): boolean => place.item !== undefined && !isArgument(place);
