// Texts of several lines, laid out so that a diff by line shows where they differ.
import { escapeCharacter } from '../core/index.js';
import { hasSeveralLines } from '../diagnose/differences/as-compared.js';
import type { Side } from '../diagnose/differences/place.js';
import { align } from '../diagnose/leftovers/alignment.js';
import { firstDifference } from './contrast.js';
import { count, plainText } from './show.js';

const MAX_EDITS = 60;
const LINE_ROOM = 100;
/** A long line is printed from this many characters before its first difference. */
const CONTEXT = 24;

type Lines = Record<Side, string[]>;

/** Escapes what cannot be seen in a line: control characters, a space at its end, and loose accents. */
function visible(line: string, room: number): string {
  const plain = plainText(line, room).replace(/ $/, '\\u0020');
  return plain === plain.normalize() ? plain : plain.replace(/[^ -~…]/gu, escapeCharacter);
}

function excerptOf(line: string, counterpart = ''): string {
  const at = line.length > LINE_ROOM ? firstDifference(line, counterpart) : 0;
  return visible(at > LINE_ROOM - CONTEXT ? `…${line.slice(at - CONTEXT)}` : line, LINE_ROOM);
}

function splitLines(expected: unknown, received: unknown): Lines | undefined {
  if (typeof expected !== 'string' || typeof received !== 'string') return undefined;
  if (![expected, received].some(hasSeveralLines)) return undefined;
  return { expected: expected.split('\n'), received: received.split('\n') };
}

function inBackticks({ expected, received }: Lines, print = (line: string): string => line): Lines {
  const quote = (lines: string[]): string[] => ['`', ...lines.map((line) => `  ${print(line)}`), '`'];
  return { expected: quote(expected), received: quote(received) };
}

/** Every line of both values, if they are texts of several lines and no longer than `room`. */
export function allLines(expected: unknown, received: unknown, room: number): Lines | undefined {
  const isTooLong = [expected, received].some((text) => typeof text === 'string' && text.length > room);
  const lines = isTooLong ? undefined : splitLines(expected, received);
  return lines && inBackticks(lines, (line) => visible(line, room));
}

/** The lines that differ, with a shared line on either side, if the values are texts of several lines. */
export function changedLines(expectedText: unknown, receivedText: unknown, maxRows: number): Lines | undefined {
  const lines = splitLines(expectedText, receivedText);
  if (lines === undefined) return undefined;
  const { expected, received } = lines;
  const start = firstDifference(expected, received);
  const gaps = align(received.length, expected.length, (a, b) => received[a] === expected[b], MAX_EDITS) ?? [
    { expected: [start, expected.length], received: [start, received.length] },
  ];
  const shown: Lines = { expected: [], received: [] };
  let [rows, next, leftOut] = [0, 0, 0];
  const addToBoth = (line: string): void => {
    rows++;
    for (const side of [shown.expected, shown.received]) side.push(line);
  };
  // Where room is short, another difference is worth more than the lines around the first.
  const hasContext = gaps.length <= 2;
  for (const [index, gap] of gaps.entries()) {
    const [from, to] = gap.expected;
    const sizes = [to - from, gap.received[1] - gap.received[0]];
    const room = Math.min(Math.floor((maxRows - rows - (hasContext ? 3 : 2)) / 2), gaps.length > 1 ? 2 : maxRows);
    leftOut += Math.max(Math.max(...sizes) - Math.max(room, 0), 0);
    if (room <= 0) continue;
    if (from > next + 1 || (from > next && !hasContext)) addToBoth(`… line ${count(hasContext ? from : from + 1)}:`);
    if (from > next && hasContext) addToBoth(excerptOf(expected[from - 1]));
    for (let at = 0; at < room; at++) {
      const [a, b] = [expected[from + at], received[gap.received[0] + at]];
      if (at < sizes[0]) shown.expected.push(excerptOf(a, b));
      if (at < sizes[1]) shown.received.push(excerptOf(b, a));
    }
    rows += Math.min(sizes[0], room) + Math.min(sizes[1], room);
    next = to;
    if (index === gaps.length - 1 && leftOut === 0 && expected[to]) addToBoth(excerptOf(expected[to]));
  }
  if (leftOut > 0) addToBoth(`… and up to ${count(leftOut, 'more line')}`);
  return inBackticks(shown);
}
