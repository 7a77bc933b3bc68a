import { type Difference, weightOf } from '../diagnose/differences/difference.js';
import { isItem, type ListPairing, type Place, placesOf } from '../diagnose/differences/place.js';
import { findOptions, type Retry } from '../diagnose/findings/option.js';
import type { Explanation } from '../diagnose/judge.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { adviceFor } from './advice.js';
import { formatOptions } from './claims.js';
import { type Differ, diffOf } from './diff.js';
import { pathOf } from './locate.js';
import { Page } from './page.js';
import { sectionsOf } from './sections.js';
import { count, show, showError } from './show.js';

const MOST_DIFF_LINES = 22;
/** The whole message, where there is one difference. */
const ONE_FIELD_LINES = 30;
const MOST_NOTES = 5;
const SHORT_LIST = 5;
/** Kept free of differences, for the notes and the count of what is left out. */
const RESERVE = { lines: MOST_NOTES + 3, characters: 1_500 };

/** The outermost list that a difference lies in, and its place. */
function listOf(difference: Difference): { list: ListPairing | undefined; at: Place } {
  const { place } = difference;
  const item = placesOf(place).find(isItem);
  return item
    ? { list: item.item?.list, at: item.parent as Place }
    : { list: difference.kind === 'missingItem' ? difference.list : undefined, at: place };
}

function formatPairing({ received, expected, required, matched, isExact }: ListPairing): string {
  const [actual, wanted] = [received.length, expected.length];
  const many = `${isExact ? '' : 'At least '}${count(matched)}`;
  if (required === 'expected')
    return `${many} of ${count(wanted, 'expected item')} found among ${count(actual)} received.`;
  if (required === 'received' || actual === wanted)
    return `${many} of ${count(actual, 'item')} ${actual === 1 ? 'matches' : 'match'}.`;
  return `Expected ${count(wanted, 'item')}, received ${count(actual)}. ${many} ${matched === 1 ? 'matches' : 'match'}.`;
}

/** How a list fared, if every difference lies in it and it is too long to take in at a glance. */
function summaryOf(differences: readonly Difference[]): string[] {
  const { list, at } = listOf(differences[0]);
  if (list === undefined || differences.some((difference) => listOf(difference).list !== list)) return [];
  const length = Math.max(list.received.length, list.expected.length);
  if (at.parent === undefined) return length > 1 || list.received.length === 0 ? [formatPairing(list)] : [];
  return length > SHORT_LIST ? [`${pathOf(at)}: ${formatPairing(list)}`] : [];
}

export function formatDoubt(doubt: Explanation['doubt']): string[] {
  if (doubt === undefined) return [];
  if (!('error' in doubt)) return [doubt.describeSlip()];
  return [`A predicate threw on ${show(doubt.value, 60)}, which counts against the test: ${showError(doubt.error)}`];
}

/** The option that would make it pass. Failing that, what would at least allow another order. */
function formatRemedy(differences: readonly Difference[], retry: Retry | undefined): string[] {
  const options = (retry && orNothing(() => findOptions(differences, retry))) ?? [];
  if (options.length > 0 || !differences.some(({ kind }) => kind === 'order')) return formatOptions(options);
  return ['To allow any order, name that list in the option ignoreOrder, or expect unordered() there.'];
}

function notesOf({ log, doubt, interruption }: Explanation, shown: Difference[], page: Page): string[] {
  const squished = (text: string): string => text.replace(/\s+/g, '');
  const isDoubtShown =
    doubt !== undefined &&
    squished(`${page}`).includes(squished('error' in doubt ? showError(doubt.error) : doubt.describeSlip()));
  const notes = [
    ...(interruption ? [`The search for more differences was cut short by ${showError(interruption.error)}`] : []),
    ...(isDoubtShown ? [] : formatDoubt(doubt)),
    ...(log.notes ?? []).flatMap((note) => orNothing(note) ?? []),
    ...adviceFor(shown),
  ];
  return [...new Set(notes)].slice(0, MOST_NOTES);
}

/** The message for a value that did not match. Without `retry`, it names no option. */
export function failureMessage(
  heading: string,
  explanation: Explanation,
  differ: Differ | undefined,
  retry?: Retry,
): string {
  const { differences: all, count: total } = explanation.log;
  const isRepeat = ({ kind }: Difference): boolean => kind === 'alreadyReported';
  const repeats = all.every(isRepeat) ? [] : all.filter(isRepeat);
  const differences = repeats.length === 0 ? all : all.filter((difference) => !isRepeat(difference));
  const page = new Page(heading);
  page.add(orNothing(() => summaryOf(differences)) ?? []);
  const remedy = formatRemedy(differences, retry);
  const shown: Difference[] = [];
  let untold = total - weightOf(repeats);
  for (const format of orNothing(() => sectionsOf(differences)) ?? []) {
    const section = orNothing(format);
    if (section === undefined) continue;
    const { lines, weight } = section;
    if (shown.length > 0 && !page.fits(lines, RESERVE)) break;
    const added = page.add(lines, RESERVE);
    untold -= added === lines.length ? weight : Math.max(Math.min(added, weight - 1), 0);
    shown.push(...section.shown);
  }
  if (untold > 0) page.add([`… and ${count(untold, 'more difference')}.`]);
  page.add([...remedy, ...notesOf(explanation, shown, page)]);
  const room = total === 1 ? ONE_FIELD_LINES - `${page}\n`.split('\n').length : MOST_DIFF_LINES;
  const fits = (diff: string): boolean => diff.split('\n').length <= room && page.hasRoomFor(diff);
  const diff = differ && orNothing(() => diffOf(shown, differ, fits));
  return diff ? `${page}\n\n${diff}` : `${page}`;
}
