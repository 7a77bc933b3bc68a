import { escapeCharacter } from '../core/errors/escape.js';
import type { List } from '../core/values/guards.js';
import { viewOf } from '../core/values/view-of.js';
import { count, show, showText } from './show.js';

const ROOM = 100;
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

/** Whether only an excerpt of it is shown. */
export const isLongText = (text: string): boolean => text.length > 3 * CONTEXT;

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

/** Two values that differ, each printed so that the difference shows. */
export function contrast(expected: unknown, received: unknown): Contrast {
  if (typeof expected === 'string' && typeof received === 'string') return contrastTexts(expected, received);
  const shown = { expected: show(expected, ROOM), received: show(received, ROOM), where: '' };
  if (shown.expected !== shown.received) return shown;
  try {
    const sides = [expected, received].map(viewOf).flatMap((view) => (view.kind === 'binary' ? [view.items()] : []));
    if (sides.length === 2) {
      const at = firstDifference(sides[0], sides[1]);
      const [wanted, actual] = sides.map((side) => `…${show(Array.prototype.slice.call(side, at, at + 8))}…`);
      return { expected: wanted, received: actual, where: ` (from position ${count(at)})` };
    }
  } catch {
    return shown;
  }
  // What tells them apart, such as the end of a long URL, may have been cut off.
  const [wanted, actual] = [show(expected, 100_000), show(received, 100_000)];
  if (wanted === actual) return shown;
  const at = firstDifference(wanted, actual);
  const cut = (text: string): string => `…${text.slice(Math.max(at - CONTEXT, 0), at + 2 * CONTEXT)}`;
  return { expected: cut(wanted), received: cut(actual), where: '' };
}
