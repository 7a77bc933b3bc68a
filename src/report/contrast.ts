import { escapeCharacter, type List, viewOf } from '../core/index.js';
import { isLongText } from '../diagnose/differences/as-compared.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { count, show, showText } from './show.js';

const ROOM = 100;
/** An excerpt has this many characters before the first difference, and twice as many from there on. */
const CONTEXT = 24;

export interface Contrast {
  readonly expected: string;
  readonly received: string;
  /** Where two long values first differ, if only that part of them is shown. */
  readonly where: string;
}

export function firstDifference(a: List, b: List): number {
  let at = 0;
  while (at < a.length && at < b.length && Object.is(a[at], b[at])) at++;
  return at;
}

function excerpt(text: string, at: number): string {
  const [start, end] = [Math.max(at - CONTEXT, 0), at + 2 * CONTEXT];
  return `${start > 0 ? '…' : ''}${showText(text.slice(start, end))}${end < text.length ? '…' : ''}`;
}

function contrastTexts(expected: string, received: string): Contrast {
  const isLong = isLongText(expected) || isLongText(received);
  const at = isLong ? firstDifference(expected, received) : 0;
  const line = expected.slice(0, at).split('\n').length;
  let texts = [expected, received].map((text) => (isLong ? excerpt(text, at) : showText(text)));
  // Two ways to write one accent look the same on screen.
  if (texts[0].normalize() === texts[1].normalize())
    texts = texts.map((text) => text.replace(/[^ -~…]/gu, escapeCharacter));
  return {
    expected: texts[0],
    received: texts[1],
    where: isLong ? ` (${line > 1 ? `in line ${count(line)}, ` : ''}from character ${count(at)})` : '',
  };
}

function contrastBytes(expected: unknown, received: unknown): Contrast | undefined {
  const lists = [expected, received].map(viewOf).flatMap((view) => (view.kind === 'binary' ? [view.items()] : []));
  if (lists.length < 2) return undefined;
  const at = firstDifference(lists[0], lists[1]);
  const texts = lists.map((list) => `…${show(Array.prototype.slice.call(list, at, at + 8))}…`);
  return { expected: texts[0], received: texts[1], where: ` (from position ${count(at)})` };
}

/** For values whose difference was cut off, such as the end of a long URL. */
function contrastInFull(expected: unknown, received: unknown): Contrast | undefined {
  const texts = [show(expected, 100_000), show(received, 100_000)];
  if (texts[0] === texts[1]) return undefined;
  const at = firstDifference(texts[0], texts[1]);
  const cut = (text: string): string => `…${text.slice(Math.max(at - CONTEXT, 0), at + 2 * CONTEXT)}`;
  return { expected: cut(texts[0]), received: cut(texts[1]), where: '' };
}

/** Prints two values that differ so that the difference shows. Two functions of one name may still print alike. */
export function contrast(expected: unknown, received: unknown): Contrast {
  if (typeof expected === 'string' && typeof received === 'string') return contrastTexts(expected, received);
  const texts = { expected: show(expected, ROOM), received: show(received, ROOM, expected), where: '' };
  if (texts.expected !== texts.received) return texts;
  return orNothing(() => contrastBytes(expected, received)) ?? contrastInFull(expected, received) ?? texts;
}
