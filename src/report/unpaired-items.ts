import { type Difference, weightOf } from '../diagnose/differences/difference.js';
import type { Conflicts, ListPairing, Place, Side } from '../diagnose/differences/place.js';
import { findBound } from '../diagnose/findings/bound.js';
import { FEWEST_ALIKE } from '../diagnose/findings/common-changes.js';
import { findMarkers } from '../diagnose/findings/marker.js';
import { findRepeats } from '../diagnose/findings/repeats.js';
import { findShift } from '../diagnose/findings/shift.js';
import { findStretch } from '../diagnose/findings/stretch.js';
import { columnsOf } from '../diagnose/leftovers/columns.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { formatChange, formatMarkers, formatStretch } from './claims.js';
import { describe } from './describe.js';
import { expectedAt, identify, receivedAt } from './locate.js';
import type { Section } from './section.js';
import { count, show } from './show.js';
import { LINE_WIDTH } from './wrap.js';

const MOST_ITEMS = 8;
const EXAMPLES = 2;
/** One item is shown whole, over several lines if need be. Each of several gets the rest of its line. */
const LONE_ROOM = 2_000;
const LEAST_ROOM = 60;
const LIST_ROOM = 260;
/** A list of up to this many items is shown beside the one that it lacks. */
const SHORT_LIST = 10;

function conflictsOf(list: ListPairing | undefined, side: Side, at: number, fewestPartners = 0): Conflicts | undefined {
  // Counting compares pairs that the verdict did not, and one of them may throw.
  return orNothing(() => {
    const conflicts = list?.isExact ? list.conflictsOf?.(side, at) : undefined;
    return conflicts && conflicts.partners.length >= fewestPartners ? { ...conflicts } : undefined;
  });
}

/** Why an item has no partner though it has a match, or how often it stands in its list. */
function formatConflicts(
  list: ListPairing,
  side: Side,
  { duplicates, partners, takenBy }: Conflicts,
): string | undefined {
  if (duplicates.length > 1 && duplicates.length > partners.length) {
    const [wanted, actual] = side === 'expected' ? [duplicates, partners] : [partners, duplicates];
    return `expected ${count(wanted.length, 'time')}, received ${count(actual.length)}`;
  }
  if (partners.length === 0 || takenBy.length === 0) return undefined;
  const other: Side = side === 'expected' ? 'received' : 'expected';
  const name = (of: Side, at: number): string => `${of}[${at}] ${show(list[of][at], 60)}`;
  if (partners.length > 1)
    return `the ${count(partners.length)} ${other} items that it matches are all needed by others`;
  return `it matches only ${name(other, partners[0])}, which ${name(side, takenBy[0])} needs too`;
}

/** For an item that was paired with its closest counterpart: whether it is one too many, or one too few, of its like. */
export function formatCounts(place: Place): string[] {
  const { list, expectedAt: wanted } = place.item ?? {};
  return (['expected', 'received'] as const).flatMap((side) => {
    const conflicts = conflictsOf(list, side, side === 'expected' ? (wanted as number) : (place.key as number), 1);
    const text = list && conflicts && formatConflicts(list, side, conflicts);
    return text ? [`  ${show(place[side], 80)}: ${text}`] : [];
  });
}

/** A value on the rest of a line, if it can be made to fit. */
function afterwards(start: string, value: unknown): string {
  let room = LINE_WIDTH - start.length;
  while (room > LEAST_ROOM && start.length + show(value, room).length > LINE_WIDTH) room -= 10;
  return `${start}${show(value, Math.max(room, LEAST_ROOM))}`;
}

/** The received list: whole if it is short, and else its start where it was searched. */
function formatList(place: Place, { received, required }: ListPairing): string[] {
  const start = `${receivedAt(place)} is `;
  const items = Array.prototype.slice.call(received, 0, SHORT_LIST + 1);
  if (items.length > SHORT_LIST) return required === 'expected' ? [start + show(Array.from(received), LIST_ROOM)] : [];
  const whole = `${start}[${items.map((item) => show(item, LINE_WIDTH)).join(', ')}]`;
  if (whole.length <= LINE_WIDTH) return [whole];
  return [`${start.trimEnd()}:`, ...items.map((item, at) => afterwards(`  [${at}] `, item))];
}

/** A wanted item that agrees with its closest in no more than it differs may as well be missing, so it gets the list too. */
export function formatSearched({ item, parent, expected }: Place, differences: number): string[] {
  const list = item?.list;
  if (list?.required !== 'expected' || list.received.length < 2 || list.received.length > SHORT_LIST) return [];
  const isWeak = columnsOf(expected, list.scope).length <= 2 * differences;
  return isWeak && list.matched === list.expected.length - 1 ? formatList(parent as Place, list) : [];
}

/** What the missing or the unexpected items of a list have in common. */
function findingsOf(list: ListPairing, side: Side, weight: number, name: string): string[] {
  const positions = list.unpaired?.[side];
  if (positions?.length !== weight || weight < FEWEST_ALIKE || !list.isExact || list.isCutShort) return [];
  const times = side === 'received' ? findRepeats(list) : undefined;
  if (times !== undefined) return [`every expected item is there, each ${count(times)} times`];
  const markers = formatMarkers(findMarkers(list, side, positions));
  const stretch = findStretch(positions, list[side].length);
  const changes = side === 'received' ? findShift(list) : undefined;
  return [
    markers ?? (stretch ? formatStretch(stretch, name) : formatMarkers(findBound(list, side, positions))),
    changes && `beside the missing ones in sorted order, ${formatChange(changes)}`,
  ].flatMap((claim) => claim ?? []);
}

/** The items that one list lacks, or else those that it should not have. Equal ones are told once. */
export function formatUnpaired(differences: Difference[]): Section {
  const [first] = differences;
  const isMissing = first.kind === 'missingItem';
  const side: Side = isMissing ? 'expected' : 'received';
  const state = isMissing ? 'missing' : 'unexpected';
  const list = isMissing ? first.list : first.place.item?.list;
  const place = isMissing ? first.place : (first.place.parent as Place);
  const positionOf = (each: Difference): number =>
    each.kind === 'missingItem' ? each.expectedAt : (each.place.key as number);
  const weight = weightOf(differences);
  const name = (isMissing ? expectedAt : receivedAt)(place);
  const claims = (list && orNothing(() => findingsOf(list, side, weight, name))) ?? [];
  const where = place.parent === undefined ? '' : ` ${isMissing ? 'from' : 'in'} ${receivedAt(place)}`;
  const lines = claims.map((claim) => `${count(weight)} items are ${state}${where}: ${claim}`);
  const indent = claims.length > 0 ? '  ' : '';
  const most = weight <= MOST_ITEMS ? MOST_ITEMS : claims.length > 0 ? EXAMPLES : MOST_ITEMS / 2;
  const shown: Difference[] = [];
  let rest = differences;
  let untold = weight;
  while (rest.length > 0 && shown.length < most) {
    const [difference] = rest;
    const at = positionOf(difference);
    const conflicts = conflictsOf(list, side, at);
    const why = list && conflicts && formatConflicts(list, side, conflicts);
    const isContested = conflicts !== undefined && conflicts.partners.length >= conflicts.duplicates.length;
    const start = indent + labelOf(difference, isContested, claims.length > 0);
    if (difference.kind === 'forbiddenItem') lines.push(`${start}${describe(difference)}`);
    else lines.push(weight === 1 ? start + show(difference[side], LONE_ROOM) : afterwards(start, difference[side]));
    if (why) lines.push(`${indent}  ${why}`);
    shown.push(difference);
    const duplicates = new Set(conflicts?.duplicates ?? [at]);
    const others = rest.filter((each) => !duplicates.has(positionOf(each)));
    untold -= Math.max(rest.length - others.length, duplicates.size - (conflicts?.partners.length ?? 0));
    rest = others;
  }
  if (untold > 0) lines.push(`${indent}… and ${count(untold, `more ${state} item`)}`);
  // Where nothing matched, the unexpected items are the list.
  const isListTold = list?.required !== 'expected' && list?.matched === 0;
  const isListTelling = claims.length === 0 || (list?.received.length ?? 0) <= SHORT_LIST;
  if (list && isMissing && !isListTold && isListTelling) lines.push(...formatList(place, list));
  return { lines, shown, weight };
}

/** What stands before an item. Under a heading, that has said what is wrong with it. */
function labelOf(difference: Difference, isContested: boolean, hasHeading: boolean): string {
  const { place, kind } = difference;
  if (kind === 'unexpectedItem' && hasHeading) return `${receivedAt(place.parent as Place)}[${place.key}] `;
  if (kind !== 'missingItem') return `${receivedAt(place)}${kind === 'forbiddenItem' ? '' : ' is unexpected:'} `;
  const { expected, list, expectedAt: at } = difference;
  const label = identify(expected, list.expected);
  const name = show(expected, LEAST_ROOM).includes(label.slice(2, -1)) ? '' : label;
  const [state, preposition] = isContested ? ['has no item of its own', 'in'] : ['is missing', 'from'];
  const from = place.parent === undefined ? '' : ` ${preposition} ${receivedAt(place)}`;
  return `${expectedAt(place)}[${at}]${name}${hasHeading ? '' : ` ${state}${from}:`} `;
}
