import { type Difference, messageOf, totalOf } from '../diagnose/differences/difference.js';
import { isItem, nearest, type Place } from '../diagnose/differences/place.js';
import { type Contents, topOf } from '../diagnose/findings/missing-key.js';
import type { Scattered } from '../diagnose/findings/scattered.js';
import type { WrongField, WrongFields } from '../diagnose/findings/wrong-fields.js';
import { formatChange } from './claims.js';
import { describe } from './describe.js';
import { expectedAt, identifyAt, pathOf, pathOfKeys, receivedAt } from './locate.js';
import { indented, type Section } from './section.js';
import { count, show } from './show.js';
import { formatConflict, formatReceivedList, MAX_RECEIVED_LISTED } from './unpaired-items.js';

const CONTENTS_ROOM = 220;
const MAX_SCATTERED_LINES = 6;

/** `.total: expected 5, received 6`, with the path from the item `from`. */
function formatDifference(difference: Difference, from: Place | undefined): string {
  const { place } = difference;
  const path = pathOf(place, from);
  const item = nearest(place.parent, isItem);
  const name = item && item !== from && !item.item?.isClosest ? identifyAt(item) : '';
  // A name that is the wrong value itself would only repeat it, unless a pattern's own words leave that value out.
  const isNameField = place.parent === item && typeof place.key === 'string' && name.startsWith(` (${place.key}: `);
  const isRepeat = isNameField && messageOf(difference) === undefined;
  const words = `${describe(difference)}${name && !isRepeat ? `, in the item${name}` : ''}`;
  return path === '' ? words : `${path}: ${words}`;
}

export function formatContents({ holder, value, isWhole }: Contents, from: Place | undefined): string {
  const path = pathOf(holder, from) || (from === undefined ? 'received' : 'the item');
  return isWhole
    ? `${path} is ${show(value, CONTENTS_ROOM, holder.expected)}`
    : `${path} holds instead ${show(value, CONTENTS_ROOM)}`;
}

function formatField({ difference, copies, movedTo, contents }: WrongField, from: Place | undefined): string[] {
  return [
    formatDifference(difference, from),
    ...(copies.length > 0 ? [`  the same at ${copies.map(({ place }) => pathOf(place, from)).join(' and ')}`] : []),
    ...(movedTo ? [`  it is found at ${pathOf(topOf(difference), from) + pathOfKeys(movedTo) || 'the top'}`] : []),
    ...(contents ? [`  ${formatContents(contents, from)}`] : []),
  ];
}

export function formatWrongFields({ item, differences, listed, conflicts, mayBeMissing }: WrongFields): Section {
  const total = totalOf(differences);
  const shown = listed.map(({ difference }) => difference);
  const fields = listed.flatMap((field) => formatField(field, item));
  const leftOut = listed.reduce((left, { copies }) => left - 1 - copies.length, total);
  if (leftOut > 0) fields.push(`… and ${count(leftOut, 'more difference')}`);
  const list = item?.item?.list;
  if (item?.parent === undefined || list === undefined) return { lines: fields, shown, total };
  const { parent } = item;
  const showsList = mayBeMissing && list.received.length > 1 && list.received.length <= MAX_RECEIVED_LISTED;
  const lines = [
    `${receivedAt(item)} is closest to ${expectedAt(item)}:`,
    ...indented(fields),
    ...conflicts.map((each) => `  ${show(item[each.side], 80)}: ${formatConflict(each, list, parent)}`),
    ...(showsList ? formatReceivedList(parent, list, item.expected) : []),
  ];
  return { lines, shown, total };
}

export function formatScattered({ wrongValues, changes, renamed }: Scattered): Section {
  const lines = [
    ...changes.map((each) => {
      const many = each.pairs.length === wrongValues ? 'all' : `${count(each.pairs.length)} of the`;
      return `in ${many} ${count(wrongValues)} values that differ below: ${formatChange(each)}`;
    }),
    ...renamed.map(
      ({ objects, receivedKey, expectedKey }) =>
        `${count(objects)} objects have ${pathOfKeys([receivedKey])} where ${pathOfKeys([expectedKey])} is expected`,
    ),
  ];
  return { lines: lines.slice(0, MAX_SCATTERED_LINES), shown: [], total: 0 };
}
