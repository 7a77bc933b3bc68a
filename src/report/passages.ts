import { causeOf, type Difference, type Place, placesOf } from '../core/difference.js';
import { tellCommonCause } from './common-cause.js';
import { describe } from './describe.js';
import { expectedAt, identify, isItem, nearest, pathOf, receivedAt } from './locate.js';
import { groupBy, isUnpaired, type Passage, weightOf } from './passage.js';
import { count } from './show.js';
import { tellCounts, tellUnpaired } from './unpaired-items.js';

/** So that many wrong columns leave room for the one row that is wrong in another way. */
const CAUSES_FIRST = 6;

const closestItemOf = ({ place }: Difference): Place | undefined =>
  nearest(place, ({ item }) => item?.isClosest === true);

function tellOne(difference: Difference, from: Place | undefined): string {
  const { place } = difference;
  const path = pathOf(place, from);
  const item = nearest(place.parent, isItem);
  const name = item && item !== from && !item.item?.isClosest ? identify(item.received, item.item?.list?.received) : '';
  const words = `${describe(difference)}${name && `, in the item${name}`}`;
  return path === '' ? words : `${path}: ${words}`;
}

/** The differences inside one item that was paired with its closest counterpart, or those outside any. */
function tellFields(differences: Difference[], item: Place | undefined, mostLines: number): Passage {
  const shown = differences.slice(0, differences.length > mostLines ? mostLines - 1 : mostLines);
  const weight = weightOf(differences);
  const lines = shown.map((difference) => tellOne(difference, item));
  if (weight > shown.length) lines.push(`… and ${count(weight - shown.length, 'more difference')}`);
  if (item === undefined) return { lines, shown, weight };
  const heading = `${receivedAt(item)} is closest to ${expectedAt(item)}:`;
  return { lines: [heading, ...lines.map((line) => `  ${line}`), ...tellCounts(item)], shown, weight };
}

/** The passages of a message, most telling first. Each is worked out only when there is still room for it. */
export function passagesOf(differences: readonly Difference[]): (() => Passage)[] {
  const common: (() => Passage)[] = [];
  const told = new Set<Difference>();
  for (const group of groupBy(differences, causeOf).values()) {
    const passage = tellCommonCause(group);
    if (passage === undefined) continue;
    common.push(passage);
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
  const byList = groupBy(single.filter(isUnpaired), ({ place, lacks }) => (lacks ? place : place.parent));
  const sides = [...byList.values()].flatMap((group) => [...groupBy(group, ({ kind }) => kind).values()]);
  const lists = sides.map((group) => () => tellUnpaired(group));
  const items = byItem.map(
    ([item, group]) =>
      () =>
        tellFields(group, item, byItem.length > 2 ? 5 : 12),
  );
  return [
    ...common.slice(0, CAUSES_FIRST),
    ...items.slice(0, 5),
    ...lists,
    ...items.slice(5),
    ...common.slice(CAUSES_FIRST),
  ];
}
