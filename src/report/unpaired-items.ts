import type { Difference } from '../diagnose/differences/difference.js';
import { itemKindOf, type ListPairing, type Place, type Side } from '../diagnose/differences/place.js';
import { type Conflict, otherSide } from '../diagnose/findings/conflict.js';
import type { Trait, UnpairedItems } from '../diagnose/findings/unpaired-items.js';
import { formatChange, formatMarkers } from './claims.js';
import { describe } from './describe.js';
import { showDistinctly } from './distinct.js';
import { expectedAt, identify, itemIn, listAt, receivedAt } from './locate.js';
import { indented, type Section } from './section.js';
import { count, show } from './show.js';
import { LINE_WIDTH } from './wrap.js';

/** A list of up to this many items is shown beside an item that it lacks. */
export const MAX_RECEIVED_LISTED = 10;
/** A single item is shown whole, over several lines if need be. Each of several gets the rest of its line. */
const SINGLE_ITEM_ROOM = 2_000;
const MIN_ITEM_ROOM = 60;
const LONG_LIST_ROOM = 260;

/** Why an item of the list at `place` has no partner. */
export function formatConflict({ kind, side, at, matches, rivals }: Conflict, list: ListPairing, place: Place): string {
  const other = otherSide(side);
  const name = (of: Side, position: number): string => itemIn(place, of, position);
  const withValue = (of: Side, position: number): string => `${name(of, position)} ${show(list[of][position], 60)}`;
  switch (kind) {
    case 'count': {
      const times = { [side]: rivals.length + 1, [other]: matches.length };
      const counts = `expected ${count(times.expected, 'time')}, received ${count(times.received)}`;
      if (side === 'expected') return counts;
      // The first of the equal items may be the one that was left over.
      return `${rivals[0] < at ? 'a repeat of' : 'repeated at'} ${name(side, rivals[0])}: ${counts}`;
    }
    case 'repeat':
      return `a repeat of ${name(side, rivals[0])}, as far as the test looks: both match only ${name(other, matches[0])}`;
    case 'contested':
      return matches.length > 1
        ? `the ${count(matches.length)} ${other} ${itemKindOf(place)}s that it matches are all needed by others`
        : `it matches only ${withValue(other, matches[0])}, which ${withValue(side, rivals[0])} needs too`;
    case 'position':
      return `it matches ${name(other, matches[0])}, but the order counts here`;
    case 'nested':
      return 'what it holds is missing from the list itself, so it is nested one level too deep';
  }
}

/** The items of a list that a message may print, and that must therefore not look alike. */
function printedItemsOf({ received, expected, unpaired }: ListPairing): unknown[] {
  return [
    ...(received.length <= MAX_RECEIVED_LISTED ? Array.from(received) : []),
    ...(unpaired?.received.slice(0, MAX_RECEIVED_LISTED).map((at) => received[at]) ?? []),
    ...(unpaired?.expected.slice(0, MAX_RECEIVED_LISTED).map((at) => expected[at]) ?? []),
  ];
}

/** Puts an item on the rest of a line, if it can be made to fit. */
function endLineWith(start: string, item: unknown, peers: unknown[], expected: unknown): string {
  let room = LINE_WIDTH - start.length;
  while (room > MIN_ITEM_ROOM && start.length + show(item, room, expected).length > LINE_WIDTH) room -= 10;
  return start + showDistinctly(item, peers, Math.max(room, MIN_ITEM_ROOM), expected);
}

/** The received list, if it is short. Of a long one that was searched for `expected`, it gives the start. */
export function formatReceivedList(place: Place, list: ListPairing, expected: unknown): string[] {
  const areCalls = itemKindOf(place) === 'call';
  const start = `${listAt(place)} ${areCalls ? 'are' : 'is'}`;
  if (list.received.length > MAX_RECEIVED_LISTED)
    return list.required === 'expected'
      ? [`${start} ${show(Array.from(list.received), LONG_LIST_ROOM, [expected])}`]
      : [];
  const [items, peers] = [Array.from(list.received), printedItemsOf(list)];
  const oneLine = `${start} [${items.map((item) => showDistinctly(item, peers, LINE_WIDTH, expected)).join(', ')}]`;
  if (oneLine.length <= LINE_WIDTH) return [oneLine];
  const labelOf = (at: number): string =>
    itemKindOf(place) === 'item' ? `[${at}]` : `${itemIn(place, 'received', at)}:`;
  return [`${start}:`, ...items.map((item, at) => endLineWith(`  ${labelOf(at)} `, item, peers, expected))];
}

function formatTrait(trait: Trait, { side, place }: UnpairedItems): string {
  const kind = itemKindOf(place);
  switch (trait.kind) {
    case 'repeats':
      return `every expected ${kind} is there, each ${count(trait.times)} times`;
    case 'markers':
      return formatMarkers(trait.markers, place);
    case 'shift':
      return `beside the missing ones in sorted order, ${formatChange(trait.change)}`;
    case 'stretch': {
      const { from, to, end } = trait.stretch;
      const list = side === 'expected' ? expectedAt(place) : listAt(place);
      if (end !== undefined) return `the ${end} ${count(to - from + 1)} of ${list}`;
      return kind === 'item' ? `${list}[${from}] to [${to}]` : `${itemIn(place, side, from)} to ${count(to + 1)}`;
    }
  }
}

/** ` from received.rows`. The root needs no mention, unless it is a mock. */
function inList(preposition: string, place: Place): string {
  return place.parent === undefined && itemKindOf(place) === 'item' ? '' : ` ${preposition} ${listAt(place)}`;
}

/** What stands before an item. Under a heading, that heading has said what is wrong with it. */
function labelOf(difference: Difference, conflict: Conflict | undefined, hasHeading: boolean): string {
  const { place, kind } = difference;
  if (kind === 'forbiddenItem') return receivedAt(place);
  if (kind !== 'missingItem') {
    if (!hasHeading) return `${receivedAt(place)} is unexpected:`;
    const list = place.parent as Place;
    return itemKindOf(list) === 'item' ? `${receivedAt(list)}[${place.key}]` : `${receivedAt(place)}:`;
  }
  const { expected, list } = difference;
  const name = identify(expected, list.expected);
  const isNamePrinted = show(expected, MIN_ITEM_ROOM).includes(name.slice(2, -1));
  const label = expectedAt(place, difference.expectedAt) + (isNamePrinted ? '' : name);
  if (hasHeading) return label;
  return conflict?.kind === 'contested'
    ? `${label} has no ${itemKindOf(place)} of its own${inList('in', place)}:`
    : `${label} is missing${inList('from', place)}:`;
}

export function formatUnpairedItems(finding: UnpairedItems): Section {
  const { side, place, list, total, traits, listed, unlisted } = finding;
  const [state, preposition] = side === 'expected' ? ['missing', 'from'] : ['unexpected', 'in'];
  const noun = itemKindOf(place);
  const headings = traits.map(
    (trait) => `${count(total, noun)} are ${state}${inList(preposition, place)}: ${formatTrait(trait, finding)}`,
  );
  const indent = headings.length > 0 ? '  ' : '';
  const peers = list ? printedItemsOf(list) : [];
  // An unexpected item shows first the keys that the test names in its other items.
  const named = side === 'received' ? list?.expected[list.unpaired?.expected[0] ?? 0] : undefined;
  const items = listed.flatMap(({ difference, conflict }) => {
    const start = `${indent}${labelOf(difference, conflict, headings.length > 0)} `;
    if (difference.kind === 'forbiddenItem') return start + describe(difference);
    const line =
      total === 1
        ? start + showDistinctly(difference[side], peers, SINGLE_ITEM_ROOM, named)
        : endLineWith(start, difference[side], peers, named);
    return [line, ...indented(list && conflict ? [indent + formatConflict(conflict, list, place)] : [])];
  });
  const lines = [...headings, ...items];
  if (unlisted > 0) lines.push(`${indent}… and ${count(unlisted, `more ${state} ${noun}`)}`);
  const shown = listed.map(({ difference }) => difference);
  if (list !== undefined && side === 'expected') {
    // Where nothing matched, the unexpected items are the whole list.
    const isListPrinted = list.required !== 'expected' && list.matched === 0;
    const isListOfUse = headings.length === 0 || list.received.length <= MAX_RECEIVED_LISTED;
    if (isListOfUse && !isListPrinted) lines.push(...formatReceivedList(place, list, shown[0].expected));
  }
  return { lines, shown, total };
}
