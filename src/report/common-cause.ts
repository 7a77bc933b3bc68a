import { type Difference, messageOf, weightOf } from '../diagnose/differences/difference.js';
import type { Place } from '../diagnose/differences/place.js';
import { type Cause, itemOf, subjectOf } from '../diagnose/findings/cause.js';
import { type MissingKey, topOf } from '../diagnose/findings/missing-key.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { formatChange, formatMarkers } from './claims.js';
import { describe } from './describe.js';
import { columnOf, expectedAt, pathOf, pathOfKeys, receivedAt } from './locate.js';
import { formatHolder } from './missing-keys.js';
import { groupBy, type Section } from './section.js';
import { count, show } from './show.js';

const EXAMPLES = 3;
/** The ways of being wrong are counted among this many differences. */
const MOST_SORTED = 1_100;

/** The commonest way of being wrong, and then the rarest ones. */
function examplesOf(differences: Difference[], isWholeList: boolean): Difference[] {
  const sorted = differences.slice(0, MOST_SORTED);
  const ways = [...groupBy(sorted, (each) => `${each.kind} ${messageOf(each) ?? show(each.received, 40)}`).values()];
  if (ways.length === 1 || differences[0].kind === 'unexpectedKey')
    return differences.slice(0, isWholeList ? 1 : EXAMPLES);
  const [[commonest], ...others] = ways.sort((a, b) => weightOf(b) - weightOf(a));
  const isOdd = ([{ kind }]: Difference[]): number => Number(kind !== commonest.kind);
  others.sort((a, b) => isOdd(b) - isOdd(a) || a.length - b.length);
  return [commonest, ...others.slice(0, EXAMPLES - 1).map(([first]) => first)];
}

function formatExample(difference: Difference): string {
  const item = itemOf(difference) as Place;
  const partner = item.item?.isClosest ? `, closest to ${expectedAt(item)}` : '';
  return `${receivedAt(item)}${partner}: ${describe(difference)}`;
}

/** `all 200 items`, `12 of 40 items of .rows` */
function formatItems({ differences, all, items }: Cause): string {
  const [first] = items;
  const isOneEach = items.length === (all ?? differences).length;
  const amount = isOneEach ? weightOf(differences) : items.length;
  const isOneList = items.every(({ parent }) => parent === first.parent);
  const total = isOneList ? first.item?.list?.received.length : undefined;
  const atLeast = (!isOneEach && all === undefined) || first.item?.list?.isCutShort ? 'at least ' : '';
  const many =
    amount === total ? `all ${count(amount)}` : `${atLeast}${count(amount)}${total ? ` of ${count(total)}` : ''}`;
  const list = (isOneList ? pathOf : columnOf)(first.parent as Place);
  return `${many} items${list && ` of ${list}`}`;
}

/** Tells once, with examples, a cause that many items share. */
export function formatCause(cause: Cause): Section {
  const { differences, items, changes, others, markers, instead, absorbed } = cause;
  const [first] = differences;
  const many = formatItems(cause);
  const column = pathOf(subjectOf(first), itemOf(first));
  const weight = weightOf(differences) + weightOf(absorbed);
  const marked = formatMarkers(markers);
  const who = marked ? [`  these ${count(items.length)} are ${marked}`] : [];
  const differ = `${many} differ${column && ` at ${column}`}`;
  const indented = (examples: Difference[]): string[] => examples.map((each) => `  ${formatExample(each)}`);
  if (instead !== undefined) {
    const heading = `${many} have ${pathOfKeys(instead.path)} where ${column} is expected${instead.hasSameValues ? '' : ', not all with its value'}`;
    const counterpart = absorbed.filter((each) => topOf(each) === topOf(first));
    return { lines: [heading, ...who, ...indented([first])], shown: [first, ...counterpart], weight };
  }
  if (changes.length === 0) {
    const examples = examplesOf(differences, many.startsWith('all') || marked !== undefined);
    const held = first.kind === 'missingKey' ? orNothing(() => formatHeld(examples[0] as MissingKey)) : undefined;
    const lines = [`${differ}${marked ? '' : ', such as'}:`, ...who, ...indented(examples)];
    lines.splice(2 + who.length, 0, ...(held ?? []));
    return { lines, shown: examples.slice(0, 1), weight };
  }
  const shown = [changes[0].pairs[0]];
  if (changes[0].pairs.length === items.length && others.length === 0 && changes.length === 1)
    return { lines: [`${differ}: ${formatChange(changes[0])}`, ...who, ...indented(shown)], shown, weight };
  const parts = changes.flatMap((each) => [
    `  ${count(each.pairs.length)}${column && ` at ${column}`}: ${formatChange(each)}`,
    `    ${formatExample(each.pairs[0])}`,
  ]);
  const odd = others.length === 0 ? [] : examplesOf(others, false).slice(0, 2);
  const rest =
    odd.length === 0 ? [] : [`  ${count(others.length)} in another way:`, ...indented(odd).map((line) => `  ${line}`)];
  return { lines: [`${differ}:`, ...who, ...parts, ...rest], shown, weight };
}

/** In a comparison that allows other keys, those are told nowhere else. */
function formatHeld(example: MissingKey): string[] {
  if (!example.scope?.settings.partial) return [];
  return formatHolder(example, [example], itemOf(example)).map((line) => `    ${line}`);
}
