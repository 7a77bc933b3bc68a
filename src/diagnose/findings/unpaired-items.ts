import { type Difference, subjectOf, totalOf } from '../differences/difference.js';
import type { ListPairing, Place, Side } from '../differences/place.js';
import { orNothing } from '../or-nothing.js';
import { findBound } from './bound.js';
import { type CommonChange, MIN_ALIKE } from './common-changes.js';
import { type Conflict, findConflict } from './conflict.js';
import { findMarkers, type Marker } from './marker.js';
import { findRepeats } from './repeats.js';
import { findShift } from './shift.js';
import { findStretch, type Stretch } from './stretch.js';

/** What all the missing items of a list, or all its unexpected items, have in common. */
export type Trait =
  /** The received list holds every expected item this many times. */
  | { readonly kind: 'repeats'; readonly times: number }
  | { readonly kind: 'markers'; readonly markers: Marker[] }
  | { readonly kind: 'stretch'; readonly stretch: Stretch }
  | { readonly kind: 'shift'; readonly change: CommonChange };

/** The items that one list lacks, or else those that it should not have. */
export interface UnpairedItems {
  readonly kind: 'unpairedItems';
  /** The side that has them. */
  readonly side: Side;
  /** The place of the list. */
  readonly place: Place;
  /** Forbidden items have none. */
  readonly list: ListPairing | undefined;
  readonly total: number;
  readonly traits: Trait[];
  /** The first few. Equal items are listed once. */
  readonly listed: { readonly difference: Difference; readonly conflict: Conflict | undefined }[];
  /** How many items are neither listed nor equal to one that is. */
  readonly unlisted: number;
}

/** Up to `all` items are listed in full. Of more, only some are, and fewer still where a trait describes them. */
const MAX_LISTED = { all: 8, some: 4, described: 2 };

const positionOf = (each: Difference): number =>
  each.kind === 'missingItem' ? each.expectedAt : (each.place.key as number);

function whichItems(list: ListPairing, side: Side, positions: number[]): Trait[] {
  const exactMarkers = findMarkers(list, side, positions);
  const stretch = findStretch(positions, list[side].length);
  if (exactMarkers.length === 0 && stretch !== undefined) return [{ kind: 'stretch', stretch }];
  const markers = exactMarkers.length > 0 ? exactMarkers : findBound(list, side, positions);
  return markers.length > 0 ? [{ kind: 'markers', markers }] : [];
}

function traitsOf(list: ListPairing, side: Side, total: number): Trait[] {
  const positions = list.unpaired?.[side];
  if (positions?.length !== total || total < MIN_ALIKE || !list.isExact || list.isCutShort) return [];
  const times = side === 'received' ? findRepeats(list) : undefined;
  if (times !== undefined) return [{ kind: 'repeats', times }];
  const change = side === 'received' ? findShift(list) : undefined;
  return [...whichItems(list, side, positions), ...(change ? [{ kind: 'shift' as const, change }] : [])];
}

/** The differences are of one kind, and about one list. */
export function findUnpairedItems(differences: Difference[]): UnpairedItems {
  const [first] = differences;
  const side = first.kind === 'missingItem' ? 'expected' : 'received';
  const list = first.kind === 'missingItem' ? first.list : first.place.item?.list;
  const total = totalOf(differences);
  const traits = (list && orNothing(() => traitsOf(list, side, total))) ?? [];
  const maxListed = total <= MAX_LISTED.all ? total : traits.length > 0 ? MAX_LISTED.described : MAX_LISTED.some;
  const listed: UnpairedItems['listed'] = [];
  let [rest, unlisted] = [differences, total];
  while (rest.length > 0 && listed.length < maxListed) {
    const at = positionOf(rest[0]);
    const conflict = list && findConflict(list, side, at);
    listed.push({ difference: rest[0], conflict });
    const equals = new Set(conflict?.kind === 'count' ? [at, ...conflict.rivals] : [at]);
    const others = rest.filter((each) => !equals.has(positionOf(each)));
    // Some of the equal items may have been folded, and so are not in `rest`.
    unlisted -= Math.max(rest.length - others.length, equals.size - (conflict?.matches.length ?? 0));
    rest = others;
  }
  return { kind: 'unpairedItems', side, place: subjectOf(first), list, total, traits, listed, unlisted };
}
