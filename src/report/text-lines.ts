import { escapeCharacter } from '../core/errors/escape.js';
import { align, type Gap } from '../diagnose/leftovers/alignment.js';
import { firstDifference } from './contrast.js';
import { count, plainText } from './show.js';

const MOST_EDITS = 60;
const ROOM = 100;
const CONTEXT = 24;

/** A line from a little before the place where it leaves its counterpart, with spaces at its end made visible. */
function lineOf(line: string, counterpart = ''): string {
  const at = line.length > ROOM ? firstDifference(line, counterpart) : 0;
  const text = at > ROOM - CONTEXT ? `…${line.slice(at - CONTEXT)}` : line;
  const plain = plainText(text, ROOM).replace(/ $/, '\\u0020');
  return plain === plain.normalize() ? plain : plain.replace(/[^ -~…]/gu, escapeCharacter);
}

/** For texts of several lines: the lines of each that differ, with a line that they share on either side. */
export function changedLines(
  expected: unknown,
  received: unknown,
  mostRows: number,
): Record<keyof Gap, string[]> | undefined {
  if (typeof expected !== 'string' || typeof received !== 'string') return undefined;
  if (![expected, received].some((text) => text.trim().includes('\n'))) return undefined;
  const lines = { expected: expected.split('\n'), received: received.split('\n') };
  const [wanted, actual] = [lines.expected, lines.received];
  const start = firstDifference(wanted, actual);
  const gaps = align(actual.length, wanted.length, (item, at) => actual[item] === wanted[at], MOST_EDITS) ?? [
    { expected: [start, wanted.length], received: [start, actual.length] },
  ];
  const shown: Record<keyof Gap, string[]> = { expected: [], received: [] };
  let [rows, next, untold] = [0, 0, 0];
  const share = (line: string): void => {
    rows++;
    for (const side of [shown.expected, shown.received]) side.push(line);
  };
  // Where room is short, a second difference is worth more than the lines around the first.
  const hasContext = gaps.length <= 2;
  for (const [index, gap] of gaps.entries()) {
    const [from, to] = gap.expected;
    const sizes = [to - from, gap.received[1] - gap.received[0]];
    const most = Math.min(Math.floor((mostRows - rows - (hasContext ? 3 : 2)) / 2), gaps.length > 1 ? 2 : mostRows);
    untold += Math.max(Math.max(...sizes) - Math.max(most, 0), 0);
    if (most <= 0) continue;
    if (from > next + 1 || (from > next && !hasContext)) share(`… line ${count(hasContext ? from : from + 1)}:`);
    if (from > next && hasContext) share(lineOf(wanted[from - 1]));
    for (let at = 0; at < most; at++) {
      const [a, b] = [wanted[from + at], actual[gap.received[0] + at]];
      if (at < sizes[0]) shown.expected.push(lineOf(a, b));
      if (at < sizes[1]) shown.received.push(lineOf(b, a));
    }
    rows += Math.min(sizes[0], most) + Math.min(sizes[1], most);
    next = to;
    if (index === gaps.length - 1 && untold === 0 && wanted[to]) share(lineOf(wanted[to]));
  }
  if (untold > 0) share(`… and up to ${count(untold, 'more line')}`);
  return shown;
}
