import { type Difference, messageOf } from '../core/differences/difference.js';
import type { Place } from '../core/differences/place.js';
import { describe } from './describe.js';
import { columnOf, expectedAt, isItem, nearest, pathOf, receivedAt } from './locate.js';
import { groupBy, isUnpaired, type Section, weightOf } from './section.js';
import { count, show } from './show.js';

/** Up to this many items with one cause are told one by one, unless they are the whole list. */
const TOLD_SINGLY = 5;
const EXAMPLES = 3;

/** The place that a difference is about: for an item without a partner, its list. */
function subjectOf(difference: Difference): Place {
  return isUnpaired(difference) && difference.kind !== 'missingItem'
    ? (difference.place.parent as Place)
    : difference.place;
}

const itemOf = (difference: Difference): Place | undefined => nearest(subjectOf(difference), isItem);

/** The commonest way of being wrong, and then the rarest ones. */
function examplesOf(differences: Difference[], isWholeList: boolean): Difference[] {
  const ways = [
    ...groupBy(differences, (each) => `${each.kind} ${messageOf(each) ?? show(each.received, 40)}`).values(),
  ];
  if (ways.length === 1) return differences.slice(0, isWholeList ? 1 : EXAMPLES);
  const [[commonest], ...others] = ways.sort((a, b) => weightOf(b) - weightOf(a));
  const isOdd = ([{ kind }]: Difference[]): number => Number(kind !== commonest.kind);
  others.sort((a, b) => isOdd(b) - isOdd(a) || a.length - b.length);
  return [commonest, ...others.slice(0, EXAMPLES - 1).map(([first]) => first)];
}

/** Tells once, with examples, a cause that many items share. */
export function formatCommonCause(differences: Difference[]): (() => Section) | undefined {
  const items = new Set(differences.map(itemOf));
  const [first] = items;
  if (first === undefined) return undefined;
  const weight = weightOf(differences);
  const isOneEach = items.size === differences.length;
  const amount = isOneEach ? weight : items.size;
  const isOneList = [...items].every((item) => item?.parent === first.parent);
  const total = isOneList ? first.item?.list?.received.length : undefined;
  if (amount <= TOLD_SINGLY && !(amount > 2 && amount === total)) return undefined;

  return () => {
    const atLeast = (!isOneEach && weight > differences.length) || first.item?.list?.isCutShort ? 'at least ' : '';
    const many =
      amount === total ? `all ${count(amount)}` : `${atLeast}${count(amount)}${total ? ` of ${count(total)}` : ''}`;
    const list = (isOneList ? pathOf : columnOf)(first.parent as Place);
    const column = pathOf(subjectOf(differences[0]), first);
    const shown = examplesOf(differences, amount === total);
    const examples = shown.map((difference) => {
      const item = itemOf(difference) as Place;
      const partner = item.item?.isClosest ? `, closest to ${expectedAt(item)}` : '';
      return `  ${receivedAt(item)}${partner}: ${describe(difference)}`;
    });
    const heading = `${many} items${list && ` of ${list}`} differ${column && ` at ${column}`}, such as:`;
    return { lines: [heading, ...examples], shown: shown.slice(0, 1), weight };
  };
}
