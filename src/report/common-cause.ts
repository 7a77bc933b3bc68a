import { type Difference, messageOf, subjectOf, totalOf } from '../diagnose/differences/difference.js';
import { itemKindOf, type Place } from '../diagnose/differences/place.js';
import { type Cause, itemOf } from '../diagnose/findings/cause.js';
import { allowsOtherKeys, contentsInstead, topOf } from '../diagnose/findings/missing-key.js';
import { groupBy } from '../diagnose/group-by.js';
import { formatChange, formatMarkers, pathInItem } from './claims.js';
import { describe } from './describe.js';
import { expectedAt, formatColumn, ofMock, pathOf, receivedAt } from './locate.js';
import { indented, type Section } from './section.js';
import { count, show } from './show.js';
import { formatContents } from './wrong-fields.js';

const MAX_EXAMPLES = 3;
/** Examples are chosen among this many differences. */
const MAX_CONSIDERED = 1_100;

/** One example of the commonest way of being wrong, and then of the rarest ways. */
function examplesOf(differences: Difference[], isOneEnough: boolean): Difference[] {
  const wayOf = (each: Difference): string => `${each.kind} ${messageOf(each) ?? show(each.received, 40)}`;
  const ways = [...groupBy(differences.slice(0, MAX_CONSIDERED), wayOf).values()];
  if (ways.length === 1 || differences[0].kind === 'unexpectedKey')
    return differences.slice(0, isOneEnough ? 1 : MAX_EXAMPLES);
  const [[commonest], ...others] = ways.sort((a, b) => totalOf(b) - totalOf(a));
  const isOtherKind = ([{ kind }]: Difference[]): number => Number(kind !== commonest.kind);
  others.sort((a, b) => isOtherKind(b) - isOtherKind(a) || a.length - b.length);
  return [commonest, ...others.slice(0, MAX_EXAMPLES - 1).map(([first]) => first)];
}

function formatExample(difference: Difference): string {
  const item = itemOf(difference) as Place;
  const partner = item.item?.isClosest ? `, closest to ${expectedAt(item)}` : '';
  return `${receivedAt(item)}${partner}: ${describe(difference)}`;
}

/** `all 200 items`, `12 of 40 items of .rows`, `3 of 9 calls of send` */
function formatItems({ items, itemCount, isCountExact }: Cause): string {
  const list = items[0].parent as Place;
  const isOneList = items.every(({ parent }) => parent === list);
  const length = isOneList ? items[0].item?.list?.received.length : undefined;
  const some = `${isCountExact ? '' : 'at least '}${count(itemCount)}${length ? ` of ${count(length)}` : ''}`;
  const name =
    (isOneList && ofMock(list)) || (list.parent ? ` of ${isOneList ? pathOf(list) : formatColumn(list)}` : '');
  return `${itemCount === length ? `all ${count(itemCount)}` : some} ${itemKindOf(list)}s${name}`;
}

/** What the object of a missing key holds instead, where no other paragraph says so. */
function formatUnlistedKeys(example: Difference): string[] {
  const contents = example.kind === 'missingKey' && allowsOtherKeys(example) ? contentsInstead(example) : undefined;
  return contents ? [`  ${formatContents(contents, itemOf(example))}`] : [];
}

/** One paragraph, with examples, for a cause that many items share. */
export function formatCause(cause: Cause): Section {
  const { differences, items, changes, others, markers, instead, absorbed } = cause;
  const [first] = differences;
  const list = items[0].parent as Place;
  const many = formatItems(cause);
  const column = pathOf(subjectOf(first), itemOf(first));
  const differ = `${many} differ${column && ` at ${column}`}`;
  const which = markers.length > 0 ? [`these ${count(items.length)} are ${formatMarkers(markers, list)}`] : [];
  const section = (heading: string, details: string[], shown: Difference[]): Section => ({
    lines: [heading, ...indented([...which, ...details])],
    shown,
    total: totalOf(differences) + totalOf(absorbed),
  });

  if (instead !== undefined) {
    const caveat = instead.hasSameValues ? '' : ', not all with its value';
    const counterpart = absorbed.filter((each) => topOf(each) === topOf(first));
    const heading = `${many} have ${pathInItem(instead.path, list)} where ${column} is expected${caveat}`;
    return section(heading, [formatExample(first)], [first, ...counterpart]);
  }
  if (changes.length === 0) {
    const [example, ...more] = examplesOf(differences, many.startsWith('all') || which.length > 0);
    const details = [formatExample(example), ...formatUnlistedKeys(example), ...more.map(formatExample)];
    return section(`${differ}${which.length > 0 ? '' : ', such as'}:`, details, [example]);
  }
  const [example] = changes[0].pairs;
  if (changes.length === 1 && changes[0].pairs.length === items.length && others.length === 0)
    return section(`${differ}: ${formatChange(changes[0])}`, [formatExample(example)], [example]);
  const details = changes.flatMap((each) => [
    `${count(each.pairs.length)}${column && ` at ${column}`}: ${formatChange(each)}`,
    `  ${formatExample(each.pairs[0])}`,
  ]);
  if (others.length > 0) {
    const examples = examplesOf(others, false).slice(0, 2);
    details.push(`${count(others.length)} in another way:`, ...indented(examples.map(formatExample)));
  }
  return section(`${differ}:`, details, [example]);
}
