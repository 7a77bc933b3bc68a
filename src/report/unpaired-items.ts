import type { Difference, Place, Rivals, Tally } from '../core/difference.js';
import { describe } from './describe.js';
import { expectedAt, identify, receivedAt } from './locate.js';
import { orNothing } from './or-nothing.js';
import { type Passage, weightOf } from './passage.js';
import { count, show } from './show.js';

const MOST_ITEMS = 8;
const ITEM_ROOM = 200;

type Side = 'received' | 'expected';

function rivalsOf(list: Tally | undefined, side: Side, at: number): Rivals | undefined {
  // Counting compares pairs that the verdict did not, and one of them may throw.
  return list?.isExact ? orNothing(() => list.rivalsOf?.(side, at)) : undefined;
}

/** Why an item has no partner though it has a match, or how often it stands in its list. */
function tellRivals(list: Tally, side: Side, { twins, partners, holders }: Rivals): string | undefined {
  if (twins.length > 1 && twins.length > partners.length) {
    const [wanted, actual] = side === 'expected' ? [twins, partners] : [partners, twins];
    return `expected ${count(wanted.length, 'time')}, received ${count(actual.length)}`;
  }
  if (partners.length === 0 || holders.length === 0) return undefined;
  const other: Side = side === 'expected' ? 'received' : 'expected';
  const name = (of: Side, at: number): string => `${of}[${at}] ${show(list[of][at], 60)}`;
  if (partners.length > 1)
    return `the ${count(partners.length)} ${other} items that it matches are all needed by others`;
  return `it matches only ${name(other, partners[0])}, which ${name(side, holders[0])} needs too`;
}

/** For an item that was paired with its closest counterpart: whether it is one too many, or one too few, of its like. */
export function tellCounts(place: Place): string[] {
  const { list, expectedAt: wanted } = place.item ?? {};
  return (['expected', 'received'] as const).flatMap((side) => {
    const rivals = rivalsOf(list, side, side === 'expected' ? (wanted as number) : (place.key as number));
    const text = list && rivals && rivals.partners.length > 0 && tellRivals(list, side, rivals);
    return text ? [`  ${show(place[side], 80)}: ${text}`] : [];
  });
}

/** The items that one list lacks, or else those that it should not have. Equal ones are told once. */
export function tellUnpaired(differences: Difference[]): Passage {
  const { lacks, place } = differences[0];
  const side: Side = lacks ? 'expected' : 'received';
  const list = (lacks ?? place.item)?.list;
  const positionOf = (each: Difference): number => (each.lacks?.expectedAt ?? each.place.key) as number;
  const weight = weightOf(differences);
  const lines: string[] = [];
  const shown: Difference[] = [];
  let rest = differences;
  let untold = weight;
  while (rest.length > 0 && shown.length < (weight > MOST_ITEMS ? MOST_ITEMS / 2 : MOST_ITEMS)) {
    const [difference] = rest;
    const at = positionOf(difference);
    const rivals = rivalsOf(list, side, at);
    const why = list && rivals && tellRivals(list, side, rivals);
    const isContested = rivals !== undefined && rivals.partners.length >= rivals.twins.length;
    lines.push(
      lacks ? tellMissing(difference, at, isContested) : tellUnexpected(difference),
      ...(why ? [`  ${why}`] : []),
    );
    shown.push(difference);
    const twins = new Set(rivals?.twins ?? [at]);
    const others = rest.filter((each) => !twins.has(positionOf(each)));
    untold -= Math.max(rest.length - others.length, twins.size - (rivals?.partners.length ?? 0));
    rest = others;
  }
  if (untold > 0) lines.push(`… and ${count(untold, `more ${lacks ? 'missing' : 'unexpected'} item`)}`);
  if (list?.needs === 'expected' && lacks)
    lines.push(`${receivedAt(place)} is ${show(Array.from(list.received), ITEM_ROOM)}`);
  return { lines, shown, weight };
}

function tellMissing({ place, expected, lacks }: Difference, at: number, isContested: boolean): string {
  const [state, preposition] = isContested ? ['has no item of its own', 'in'] : ['is missing', 'from'];
  const from = place.parent === undefined ? '' : ` ${preposition} ${receivedAt(place)}`;
  const text = show(expected, ITEM_ROOM);
  const name = text.includes('…') ? identify(expected, lacks?.list?.expected) : '';
  return `${expectedAt(place)}[${at}]${name} ${state}${from}: ${text}`;
}

function tellUnexpected(difference: Difference): string {
  const { place, received, says } = difference;
  return says === undefined
    ? `${receivedAt(place)} is unexpected: ${show(received, ITEM_ROOM)}`
    : `${receivedAt(place)} ${describe(difference)}`;
}
