import { causeOf, type Difference } from '../core/differences/difference.js';
import { type Place, placesOf } from '../core/differences/place.js';
import { formatCommonCause } from './common-cause.js';
import { describe } from './describe.js';
import { expectedAt, identify, isItem, nearest, pathOf, receivedAt } from './locate.js';
import { groupBy, isUnpaired, type Section, weightOf } from './section.js';
import { count } from './show.js';
import { formatCounts, formatUnpaired } from './unpaired-items.js';

/** So that many wrong columns leave room for the one row that is wrong in another way. */
const CAUSES_FIRST = 6;

const closestItemOf = ({ place }: Difference): Place | undefined =>
  nearest(place, ({ item }) => item?.isClosest === true);

function formatOne(difference: Difference, from: Place | undefined): string {
  const { place } = difference;
  const path = pathOf(place, from);
  const item = nearest(place.parent, isItem);
  const name = item && item !== from && !item.item?.isClosest ? identify(item.received, item.item?.list?.received) : '';
  const words = `${describe(difference)}${name && `, in the item${name}`}`;
  return path === '' ? words : `${path}: ${words}`;
}

/** The differences inside one item that was paired with its closest counterpart, or those outside any. */
function formatFields(differences: Difference[], item: Place | undefined, mostLines: number): Section {
  const shown = differences.slice(0, differences.length > mostLines ? mostLines - 1 : mostLines);
  const weight = weightOf(differences);
  const lines = shown.map((difference) => formatOne(difference, item));
  if (weight > shown.length) lines.push(`… and ${count(weight - shown.length, 'more difference')}`);
  if (item === undefined) return { lines, shown, weight };
  const heading = `${receivedAt(item)} is closest to ${expectedAt(item)}:`;
  return { lines: [heading, ...lines.map((line) => `  ${line}`), ...formatCounts(item)], shown, weight };
}

/** The sections of a message, most telling first. Each is worked out only when there is still room for it. */
export function sectionsOf(differences: readonly Difference[]): (() => Section)[] {
  const common: (() => Section)[] = [];
  const told = new Set<Difference>();
  for (const group of groupBy(differences, causeOf).values()) {
    const section = formatCommonCause(group);
    if (section === undefined) continue;
    common.push(section);
    for (const difference of group) told.add(difference);
  }
  const single = differences.filter((difference) => !told.has(difference));
  const byItem = [
    ...groupBy(
      single.filter((difference) => !isUnpaired(difference)),
      closestItemOf,
    ),
  ];
  // In a cyclic value one cause is met by many paths, of which the shortest reads best.
  const depths = new Map(byItem.map(([item]) => [item, item ? placesOf(item).length : 0]));
  byItem.sort(([a], [b]) => (depths.get(a) as number) - (depths.get(b) as number));
  const byList = groupBy(single.filter(isUnpaired), ({ place, kind }) =>
    kind === 'missingItem' ? place : place.parent,
  );
  const sides = [...byList.values()].flatMap((group) => [...groupBy(group, ({ kind }) => kind).values()]);
  const lists = sides.map((group) => () => formatUnpaired(group));
  const items = byItem.map(
    ([item, group]) =>
      () =>
        formatFields(group, item, byItem.length > 2 ? 5 : 12),
  );
  return [
    ...common.slice(0, CAUSES_FIRST),
    ...items.slice(0, 5),
    ...lists,
    ...items.slice(5),
    ...common.slice(CAUSES_FIRST),
  ];
}
