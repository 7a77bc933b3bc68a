import {
  causeOf,
  type Difference,
  isUnpaired,
  isWrongValue,
  unfold,
  weightOf,
} from '../diagnose/differences/difference.js';
import { isItem, nearest, type Place, placesOf } from '../diagnose/differences/place.js';
import { findCause, isExplainedBy } from '../diagnose/findings/cause.js';
import { FEWEST_ALIKE, findCommonChanges } from '../diagnose/findings/common-changes.js';
import { findRenamed, type MissingKey } from '../diagnose/findings/missing-key.js';
import { faultsAmong } from '../diagnose/leftovers/likeness.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { formatChange } from './claims.js';
import { formatCause } from './common-cause.js';
import { describe } from './describe.js';
import { expectedAt, identify, pathOf, pathOfKeys, receivedAt } from './locate.js';
import { formatInstead } from './missing-keys.js';
import { groupBy, type Section } from './section.js';
import { count } from './show.js';
import { formatCounts, formatSearched, formatUnpaired } from './unpaired-items.js';

/** So that many wrong columns leave room for the one row that is wrong in another way. */
const CAUSES_FIRST = 6;
/** So that many wrong items leave room for the missing ones. */
const ITEMS_FIRST = 5;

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
  const lines = shown.flatMap((difference) => [formatOne(difference, item), ...formatInstead(difference, shown, item)]);
  if (weight > shown.length) lines.push(`… and ${count(weight - shown.length, 'more difference')}`);
  if (item === undefined) return { lines, shown, weight };
  const heading = `${receivedAt(item)} is closest to ${expectedAt(item)}:`;
  return {
    lines: [
      heading,
      ...lines.map((line) => `  ${line}`),
      ...formatCounts(item),
      ...formatSearched(item, faultsAmong(differences).length),
    ],
    shown,
    weight,
  };
}

/** What differences at unlike paths have in common, such as the values of one object, or of objects kept by id. */
function formatAcross(differences: Difference[]): string[] {
  const all = unfold(differences) ?? [];
  const values = all.filter(isWrongValue);
  const lines = findCommonChanges(values).changes.map((each) => {
    const many = each.pairs.length === values.length ? 'all' : `${count(each.pairs.length)} of the`;
    return `in ${many} ${count(values.length)} values that differ below: ${formatChange(each)}`;
  });
  const missing = all.filter((each): each is MissingKey => each.kind === 'missingKey' && !!each.place.parent);
  for (const [key, group] of groupBy(missing, ({ place }) => place.key)) {
    const renamed = group.length >= FEWEST_ALIKE ? findRenamed(group) : undefined;
    if (renamed)
      lines.push(
        `${count(group.length)} objects have ${pathOfKeys([renamed.key])} where ${pathOfKeys([key])} is expected`,
      );
  }
  return lines.slice(0, CAUSES_FIRST);
}

/** The sections of a message, most telling first. Each is worked out only when there is still room for it. */
export function sectionsOf(differences: readonly Difference[]): (() => Section)[] {
  const groups = [...groupBy(differences, causeOf).values()];
  const found = groups.flatMap((group) => orNothing(() => findCause(group)) ?? []);
  for (const cause of found)
    cause.absorbed = (cause.instead && groups.find((group) => isExplainedBy(cause, group))) ?? [];
  const absorbed = new Set(found.map((cause) => cause.absorbed));
  const causes = found.filter((cause) => !absorbed.has(cause.differences));
  const common = causes.map((cause) => () => formatCause(cause));
  const told = new Set(causes.flatMap((cause) => [...cause.differences, ...cause.absorbed]));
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
    () => ({ lines: formatAcross(single), shown: [], weight: 0 }),
    ...items.slice(0, ITEMS_FIRST),
    ...lists,
    ...items.slice(ITEMS_FIRST),
    ...common.slice(CAUSES_FIRST),
  ];
}
