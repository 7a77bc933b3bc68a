import type { Difference } from '../core/differences/difference.js';
import type { Conflicts, ListPairing, Place, Side } from '../core/differences/place.js';
import { describe } from './describe.js';
import { expectedAt, identify, receivedAt } from './locate.js';
import { orNothing } from './or-nothing.js';
import { type Section, weightOf } from './section.js';
import { count, show } from './show.js';

const MOST_ITEMS = 8;
const ITEM_ROOM = 200;

function conflictsOf(list: ListPairing | undefined, side: Side, at: number): Conflicts | undefined {
  // Counting compares pairs that the verdict did not, and one of them may throw.
  return list?.isExact ? orNothing(() => list.conflictsOf?.(side, at)) : undefined;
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
    const conflicts = conflictsOf(list, side, side === 'expected' ? (wanted as number) : (place.key as number));
    const text = list && conflicts && conflicts.partners.length > 0 && formatConflicts(list, side, conflicts);
    return text ? [`  ${show(place[side], 80)}: ${text}`] : [];
  });
}

/** The items that one list lacks, or else those that it should not have. Equal ones are told once. */
export function formatUnpaired(differences: Difference[]): Section {
  const [first] = differences;
  const { place } = first;
  const isMissing = first.kind === 'missingItem';
  const side: Side = isMissing ? 'expected' : 'received';
  const list = isMissing ? first.list : place.item?.list;
  const positionOf = (each: Difference): number =>
    each.kind === 'missingItem' ? each.expectedAt : (each.place.key as number);
  const weight = weightOf(differences);
  const lines: string[] = [];
  const shown: Difference[] = [];
  let rest = differences;
  let untold = weight;
  while (rest.length > 0 && shown.length < (weight > MOST_ITEMS ? MOST_ITEMS / 2 : MOST_ITEMS)) {
    const [difference] = rest;
    const at = positionOf(difference);
    const conflicts = conflictsOf(list, side, at);
    const why = list && conflicts && formatConflicts(list, side, conflicts);
    const isContested = conflicts !== undefined && conflicts.partners.length >= conflicts.duplicates.length;
    lines.push(
      difference.kind === 'missingItem' ? formatMissing(difference, isContested) : formatUnexpected(difference),
      ...(why ? [`  ${why}`] : []),
    );
    shown.push(difference);
    const duplicates = new Set(conflicts?.duplicates ?? [at]);
    const others = rest.filter((each) => !duplicates.has(positionOf(each)));
    untold -= Math.max(rest.length - others.length, duplicates.size - (conflicts?.partners.length ?? 0));
    rest = others;
  }
  if (untold > 0) lines.push(`… and ${count(untold, `more ${isMissing ? 'missing' : 'unexpected'} item`)}`);
  if (list?.required === 'expected' && isMissing)
    lines.push(`${receivedAt(place)} is ${show(Array.from(list.received), ITEM_ROOM)}`);
  return { lines, shown, weight };
}

function formatMissing(
  { place, expected, list, expectedAt: at }: Difference & { kind: 'missingItem' },
  isContested: boolean,
): string {
  const [state, preposition] = isContested ? ['has no item of its own', 'in'] : ['is missing', 'from'];
  const from = place.parent === undefined ? '' : ` ${preposition} ${receivedAt(place)}`;
  const text = show(expected, ITEM_ROOM);
  const name = text.includes('…') ? identify(expected, list.expected) : '';
  return `${expectedAt(place)}[${at}]${name} ${state}${from}: ${text}`;
}

function formatUnexpected(difference: Difference): string {
  const { place, received, kind } = difference;
  return kind === 'unexpectedItem'
    ? `${receivedAt(place)} is unexpected: ${show(received, ITEM_ROOM)}`
    : `${receivedAt(place)} ${describe(difference)}`;
}
