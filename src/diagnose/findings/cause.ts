import { type Difference, isUnpaired, isWrongValue, unfold, weightOf } from '../differences/difference.js';
import { isItem, nearest, type Place, placesOf } from '../differences/place.js';
import { type Column, columnOf, isSameColumn } from '../leftovers/columns.js';
import { orNothing } from '../or-nothing.js';
import { findBound } from './bound.js';
import { type CommonChange, FEWEST_ALIKE, findCommonChanges } from './common-changes.js';
import { findMarkers, type Marker } from './marker.js';
import { findMoved, findRenamed, isMovedTo, type MissingKey, topOf } from './missing-key.js';

/** Up to this many items with one cause are told one by one, unless they are the whole list or have more in common. */
const TOLD_SINGLY = 5;

/** The differences of one column, and what was found of them. */
export interface Cause {
  /** As the log lists them. */
  readonly differences: Difference[];
  /** With those that they stand for, if all are known. */
  readonly all: Difference[] | undefined;
  readonly items: Place[];
  readonly changes: CommonChange<Difference>[];
  /** Those of which no change is true. */
  readonly others: Difference[];
  readonly markers: Marker[];
  /** For a missing key: the path from the item at which every one of them has it instead. */
  readonly instead: { path: Column; hasSameValues: boolean } | undefined;
  /** The unexpected keys that this explains. */
  absorbed: Difference[];
}

/** The place that a difference is about: for an item without a partner, its list. */
export function subjectOf(difference: Difference): Place {
  return isUnpaired(difference) && difference.kind !== 'missingItem'
    ? (difference.place.parent as Place)
    : difference.place;
}

export const itemOf = (difference: Difference): Place | undefined => nearest(subjectOf(difference), isItem);

const keysFrom = (top: Place, place: Place): Column => placesOf(place, top).map(({ key }) => key);

function findInstead(all: MissingKey[]): Cause['instead'] {
  const [first] = all;
  const top = topOf(first);
  const renamed = findRenamed(all);
  if (renamed) return { ...renamed, path: [...keysFrom(top, first.place).slice(0, -1), renamed.key] };
  const moved = findMoved(first, top);
  if (moved?.length && all.every((each) => isMovedTo(moved, each, topOf(each))))
    return { path: moved, hasSameValues: true };
  return undefined;
}

function markersOf(items: Place[], first: Difference): Marker[] {
  const [{ item, parent }] = items;
  if (item?.list === undefined || items.length === item.list.received.length) return [];
  if (items.some((each) => each.parent !== parent || each.item?.list !== item.list)) return [];
  const wrong = columnOf(subjectOf(first), items[0]);
  const positions = items.map(({ key }) => key as number);
  const markers = findMarkers(item.list, 'received', positions, wrong);
  if (markers.length > 0 || item.expectedAt === undefined) return markers;
  // The wrong column itself may mark them, as where one state is always mapped to another.
  const wanted = items.map((each) => each.item?.expectedAt as number);
  const values = findMarkers(item.list, 'expected', wanted);
  return (values.length > 0 ? values : findBound(item.list, 'expected', wanted)).map((marker) => ({
    ...marker,
    isOfExpected: true,
  }));
}

/** The cause that these differences of one column share, if it is worth telling once. */
export function findCause(differences: Difference[]): Cause | undefined {
  if (weightOf(differences) < FEWEST_ALIKE || itemOf(differences[0]) === undefined) return undefined;
  const all = unfold(differences);
  const items = [...new Set((all ?? differences).map(itemOf) as Place[])];
  if (items.length < FEWEST_ALIKE) return undefined;
  const { changes, others } = all?.every(isWrongValue) ? findCommonChanges(all) : { changes: [], others: differences };
  const areKeys = all?.every(({ kind }) => kind === 'missingKey');
  const instead = areKeys ? orNothing(() => findInstead(all as MissingKey[])) : undefined;
  const markers = (all && orNothing(() => markersOf(items, all[0]))) ?? [];
  const isWholeList = items.length === items[0].item?.list?.received.length;
  const hasFinding = changes.length > 0 || markers.length > 0 || instead !== undefined;
  if (items.length <= TOLD_SINGLY && !isWholeList && !hasFinding) return undefined;
  return { differences, all, items, changes, others, markers, instead, absorbed: [] };
}

/** Whether these are the unexpected keys that stand in place of the missing ones of `cause`. */
export function isExplainedBy({ instead, all }: Cause, differences: Difference[]): boolean {
  const [{ kind, place }] = differences;
  if (instead === undefined || all === undefined || kind !== 'unexpectedKey') return false;
  if (!isSameColumn(keysFrom(topOf(differences[0]), place), instead.path) || weightOf(differences) !== all.length)
    return false;
  const tops = new Set(all.map(topOf));
  return unfold(differences)?.every((each) => tops.has(topOf(each))) === true;
}
