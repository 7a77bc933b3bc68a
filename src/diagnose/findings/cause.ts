import { type Difference, isWrongValue, subjectOf, totalOf, unfold } from '../differences/difference.js';
import { isItem, nearest, type Place, placesOf } from '../differences/place.js';
import { type ColumnPath, columnOf, isSameColumn } from '../leftovers/columns.js';
import { orNothing } from '../or-nothing.js';
import { findBound } from './bound.js';
import { type CommonChange, findCommonChanges, MIN_ALIKE } from './common-changes.js';
import { findMarkers, type Marker } from './marker.js';
import { findMoved, findRenamed, isMovedTo, type MissingKey, topOf } from './missing-key.js';

/** Up to this many items that differ in one column are listed one by one, unless more can be said of them all. */
const MAX_LISTED_SINGLY = 5;

/** The differences that many items have in one column, and what was found out about them. */
export interface Cause {
  readonly kind: 'cause';
  /** As the log lists them, so some may stand for several. */
  readonly differences: Difference[];
  /** The items that they lie in. */
  readonly items: Place[];
  readonly itemCount: number;
  /** False if more items than `itemCount` may differ in this column. */
  readonly isCountExact: boolean;
  readonly changes: CommonChange<Difference>[];
  /** The differences of which none of those changes is true. */
  readonly others: Difference[];
  readonly markers: Marker[];
  /** For a missing key: the path at which every one of the items has it instead. */
  readonly instead: { path: ColumnPath; hasSameValues: boolean } | undefined;
  /** The unexpected keys at that path, which need no paragraph of their own. */
  absorbed: Difference[];
}

export const itemOf = (difference: Difference): Place | undefined => nearest(subjectOf(difference), isItem);

const keysFrom = (top: Place, place: Place): ColumnPath => placesOf(place, top).map(({ key }) => key);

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
  const wrongColumn = columnOf(subjectOf(first), items[0]);
  const receivedPositions = items.map(({ key }) => key as number);
  const ofReceived = findMarkers(item.list, 'received', receivedPositions, wrongColumn);
  if (ofReceived.length > 0 || item.expectedAt === undefined) return ofReceived;
  // The expected value in the wrong column may mark them, as where one state is always mapped to another.
  const expectedPositions = items.map((each) => each.item?.expectedAt as number);
  const ofExpected = findMarkers(item.list, 'expected', expectedPositions);
  const markers = ofExpected.length > 0 ? ofExpected : findBound(item.list, 'expected', expectedPositions);
  return markers.map((marker) => ({ ...marker, isOfExpected: true }));
}

/** Whether every item of the lists around this one was compared with its closest counterpart. */
const wasSearchComplete = (item: Place): boolean =>
  nearest(item, (place) => place.item?.list?.isCutShort === true || place.item?.list?.isExact === false) === undefined;

/**
 * The cause that these differences of one column share, if it is worth a paragraph. `areAllKnown` is false if the log
 * may lack differences of this column.
 */
export function findCause(differences: Difference[], areAllKnown: boolean): Cause | undefined {
  if (totalOf(differences) < MIN_ALIKE || itemOf(differences[0]) === undefined) return undefined;
  const all = unfold(differences);
  const items = [...new Set((all ?? differences).map(itemOf) as Place[])];
  if (items.length < MIN_ALIKE) return undefined;
  // A difference that was only counted lies in an item of its own, if each of the known ones does.
  const isOneEach = items.length === (all ?? differences).length;
  const itemCount = isOneEach ? totalOf(differences) : items.length;
  const isCountExact = areAllKnown && (isOneEach || all !== undefined) && items.every(wasSearchComplete);

  const { changes, others } = all?.every(isWrongValue) ? findCommonChanges(all) : { changes: [], others: differences };
  const areKeys = all?.every(({ kind }) => kind === 'missingKey');
  const instead = areKeys ? orNothing(() => findInstead(all as MissingKey[])) : undefined;
  const markers = (all && isCountExact && orNothing(() => markersOf(items, all[0]))) || [];
  const isWholeList = items.length === items[0].item?.list?.received.length;
  const hasFinding = changes.length > 0 || markers.length > 0 || instead !== undefined;
  if (items.length <= MAX_LISTED_SINGLY && !isWholeList && !hasFinding) return undefined;
  return {
    kind: 'cause',
    differences,
    items,
    itemCount,
    isCountExact,
    changes,
    others,
    markers,
    instead,
    absorbed: [],
  };
}

/** Whether these are the unexpected keys that stand in place of the missing keys of `cause`. */
export function isExplainedBy({ instead, differences: missing }: Cause, differences: Difference[]): boolean {
  const [{ kind, place }] = differences;
  if (instead === undefined || kind !== 'unexpectedKey' || totalOf(differences) !== totalOf(missing)) return false;
  if (!isSameColumn(keysFrom(topOf(differences[0]), place), instead.path)) return false;
  const tops = new Set(unfold(missing)?.map(topOf));
  return unfold(differences)?.every((each) => tops.has(topOf(each))) === true;
}
