import type { Diagnosis, Finding } from '../diagnose/diagnosis.js';
import type { Difference } from '../diagnose/differences/difference.js';
import { itemKindOf } from '../diagnose/differences/place.js';
import { findUnlistedErrors } from '../diagnose/findings/unlisted-error.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { formatHints, formatRemedies } from './advice.js';
import { formatCause } from './common-cause.js';
import { type Differ, diffOf } from './diff.js';
import { ofMock, pathOf, pathOfKeys, receivedAt } from './locate.js';
import { Page } from './page.js';
import type { Section } from './section.js';
import { count, show, showError } from './show.js';
import { formatUnpairedItems } from './unpaired-items.js';
import { formatScattered, formatWrongFields } from './wrong-fields.js';

const MAX_DIFF_LINES = 22;
/** A message about a single difference stays within this many lines. */
const MAX_LINES_FOR_ONE = 30;
const MAX_NOTES = 5;
const MAX_UNLISTED_ERRORS = 2;
const ERROR_ROOM = 220;
/** A list inside the received value gets a summary if it is longer than this. */
const MAX_WITHOUT_SUMMARY = 5;
/** The room that differences leave free for the notes, and for the count of what is left out. */
const RESERVE = { lines: MAX_NOTES + MAX_UNLISTED_ERRORS + 3, characters: 1_700 };

/** How many items of the list match, unless that can be seen at a glance. */
function formatSummary({ commonList, interruption }: Diagnosis): string[] {
  if (commonList === undefined) return [];
  const { list, place } = commonList;
  const [received, expected] = [list.received.length, list.expected.length];
  const isRoot = place.parent === undefined;
  if (Math.max(received, expected) <= (isRoot ? 1 : MAX_WITHOUT_SUMMARY) && !(isRoot && received === 0)) return [];
  const start = isRoot ? '' : `${pathOf(place)}: `;
  const items = (amount: number, adjective = ''): string =>
    count(amount, adjective + itemKindOf(place)) + ofMock(place);
  // The items of an ordered list are counted as they are compared, which an error may have ended.
  const isExact = list.isExact && (interruption === undefined || list.partners !== undefined);
  const matched = `${isExact ? '' : 'At least '}${count(list.matched)}`;
  if (list.required === 'expected')
    return [`${start}${matched} of ${items(expected, 'expected ')} found among ${count(received)} received.`];
  if (list.required === 'received' || received === expected)
    return [`${start}${matched} of ${items(received)} ${received === 1 ? 'matches' : 'match'}.`];
  const verb = list.matched === 1 ? 'matches' : 'match';
  return [`${start}Expected ${items(expected)}, received ${count(received)}. ${matched} ${verb}.`];
}

function formatFinding(finding: Finding): Section {
  switch (finding.kind) {
    case 'cause':
      return formatCause(finding);
    case 'scattered':
      return formatScattered(finding);
    case 'wrongFields':
      return formatWrongFields(finding);
    case 'unpairedItems':
      return formatUnpairedItems(finding);
  }
}

export function formatDoubt(doubt: Diagnosis['doubt']): string[] {
  if (doubt === undefined) return [];
  if (!('error' in doubt)) return [doubt.describeSlip()];
  return [`A predicate threw on ${show(doubt.value, 60)}, which counts against the test: ${showError(doubt.error)}`];
}

function formatUnlistedErrors(shown: Difference[], page: Page): string[] {
  const lines = shown
    .flatMap((difference) => orNothing(() => findUnlistedErrors(difference)) ?? [])
    .filter(({ value }) => !page.mentions(show(value, ERROR_ROOM).slice(0, 80)))
    .map(({ holder, key, value }) => `${receivedAt(holder)}${pathOfKeys([key])} is ${show(value, ERROR_ROOM)}`);
  return [...new Set(lines)].slice(0, MAX_UNLISTED_ERRORS);
}

/** What the message leaves out, or could not find out. */
function formatCaveats({ interruption, isComplete, identityOnly, commonList }: Diagnosis): string[] {
  const caveats: string[] = [];
  if (interruption) caveats.push(`The search for more differences was cut short by ${showError(interruption.error)}`);
  else if (!isComplete) caveats.push('The search for more differences was cut short.');
  if (commonList?.list.isExact === false)
    caveats.push('The search for matching pairs was cut short, so an item that is listed above may have a match.');
  if (identityOnly > 0)
    caveats.push(
      `Not shown: ${count(identityOnly, 'difference')} in parts that match only themselves, such as functions.`,
    );
  return caveats;
}

function formatNotes(diagnosis: Diagnosis, shown: Difference[], page: Page): string[] {
  const { doubt } = diagnosis;
  const isDoubtShown = doubt && page.mentions('error' in doubt ? showError(doubt.error) : doubt.describeSlip());
  const notes = [
    ...(isDoubtShown ? [] : formatDoubt(doubt)),
    ...formatCaveats(diagnosis),
    ...diagnosis.notes,
    ...formatHints(shown),
  ];
  return [...new Set(notes)].slice(0, MAX_NOTES);
}

/** Adds as many findings as fit, and returns the differences that those spell out. */
function addFindings(page: Page, { findings, total, isComplete }: Diagnosis): Difference[] {
  const shown: Difference[] = [];
  let leftOut = total;
  for (const finding of findings) {
    const section = orNothing(() => formatFinding(finding));
    if (section === undefined) continue;
    if (shown.length > 0 && !page.fits(section.lines, RESERVE)) break;
    const added = page.add(section.lines, RESERVE);
    leftOut -= added === section.lines.length ? section.total : Math.max(Math.min(added, section.total - 1), 0);
    shown.push(...section.shown);
  }
  if (leftOut > 0) page.add([`… and ${isComplete ? '' : 'at least '}${count(leftOut, 'more difference')}.`]);
  return shown;
}

/** The message for a value that did not match. */
export function formatFailure(heading: string, diagnosis: Diagnosis, differ: Differ | undefined): string {
  const page = new Page(heading);
  page.add(orNothing(() => formatSummary(diagnosis)) ?? []);
  const shown = addFindings(page, diagnosis);
  page.add(formatUnlistedErrors(shown, page));
  page.add([...formatRemedies(diagnosis.remedies), ...formatNotes(diagnosis, shown, page)]);
  const room = diagnosis.total === 1 ? MAX_LINES_FOR_ONE - `${page}\n`.split('\n').length : MAX_DIFF_LINES;
  const fits = (diff: string): boolean => diff.split('\n').length <= room && page.hasRoomFor(diff);
  const diff = differ && orNothing(() => diffOf(shown, differ, fits));
  return diff ? `${page}\n\n${diff}` : `${page}`;
}
