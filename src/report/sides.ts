// The two texts that an editor shows side by side. Both print the received value, and the expected text departs from
// it only where the assertion failed. So moved items, ignored keys and satisfied patterns look the same on both sides.
import { MISSING } from '../core/index.js';
import { asCompared } from '../diagnose/differences/as-compared.js';
import { type Difference, messageOf } from '../diagnose/differences/difference.js';
import { type Place, placesOf, type Side } from '../diagnose/differences/place.js';
import { groupBy } from '../diagnose/group-by.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { contrast } from './contrast.js';
import { describe } from './describe.js';
import { receivedAt } from './locate.js';
import { listOutline, type Outline, outlineOf } from './outline.js';
import { clip, count, show, showKey } from './show.js';
import { allLines, changedLines } from './text-lines.js';
import { wrap } from './wrap.js';

/** Under the names that editors read. */
export interface Sides {
  readonly actual: string;
  readonly expected: string;
}

/** How much one attempt prints. */
interface Detail {
  readonly differences: number;
  /** How many parts that match are printed on either side of a difference. */
  readonly context: number;
  /** The characters for one value that differs. */
  readonly room: number;
}

const MAX_CHARACTERS = 20_000;
/** These are tried in turn, until both texts fit. */
const DETAILS: Detail[] = [
  { differences: 1_000, context: 1_000, room: 8_000 },
  { differences: 1_000, context: 3, room: 2_000 },
  { differences: 50, context: 1, room: 200 },
  { differences: 10, context: 0, room: 200 },
];
const CONTEXT_ROOM = 120;
const CHANGED_TEXT_ROWS = 40;
const BOTH: Side[] = ['received', 'expected'];

/** A place that has differences, or leads to some. */
interface Node {
  readonly place: Place;
  readonly differences: Difference[];
  readonly children: Map<unknown, Node>;
}

function treeOf(differences: readonly Difference[]): Node {
  const nodeAt = (place: Place): Node => ({ place, differences: [], children: new Map() });
  const [{ place: first }] = differences;
  const root = nodeAt(placesOf(first)[0]?.parent ?? first);
  for (const difference of differences) {
    let node = root;
    for (const place of placesOf(difference.place)) {
      const child = node.children.get(place.key) ?? nodeAt(place);
      node.children.set(place.key, child);
      node = child;
    }
    node.differences.push(difference);
  }
  return root;
}

/** The lines that each side shows for a value that differs as a whole. A side that lacks the value has none. */
function linesOf(difference: Difference, room: number): Record<Side, string[]> {
  const { received, expected } = asCompared(difference);
  const print = (value: unknown, named?: unknown): string[] =>
    value === MISSING ? [] : wrap(show(value, room, named));
  const message = difference.kind === 'forbiddenItem' ? undefined : messageOf(difference);
  if (message !== undefined) return { received: print(received), expected: wrap(`<${message}>`) };
  const text = allLines(expected, received, room) ?? changedLines(expected, received, CHANGED_TEXT_ROWS);
  if (text !== undefined) return text;
  const lines = { received: print(received, expected), expected: print(expected) };
  const isCut = [received, expected].some((value) => typeof value === 'string' && value.length > room);
  if (received === MISSING || expected === MISSING || (!isCut && `${lines.received}` !== `${lines.expected}`))
    return lines;
  const excerpts = contrast(expected, received);
  return { received: [excerpts.received], expected: [excerpts.expected] };
}

/** The parts around a node's differences. A transform or a pattern such as `via` may have compared other parts. */
function outlineAround({ place, differences, children }: Node): Outline {
  const inner = [...children.values()].map((child) => child.place);
  const [items] = [
    ...inner.flatMap(({ item }) => (item?.list ? [item.list.received] : [])),
    ...differences.flatMap((each) => (each.kind === 'missingItem' ? [each.list.received] : [])),
    ...differences.flatMap((each) => (each.kind === 'order' ? [each.received as ArrayLike<unknown>] : [])),
  ];
  if (items !== undefined) return listOutline(place.received, items);
  const outline = orNothing(() => outlineOf(place.received));
  const isList = inner[0].item !== undefined;
  if (outline?.isList === isList) return outline;
  return isList ? listOutline([], []) : (outlineOf({}) as Outline);
}

class SidesWriter {
  readonly texts = { received: '', expected: '' };

  constructor(private readonly detail: Detail) {}

  /** Throws once a text is too long, so that a million rows cost no more than the first few hundred. */
  write(sides: Side[], indent: string, lines: string[], label = '', end = ''): void {
    if (lines.length === 0) return;
    const text = `${indent}${label}${lines.join(`\n${indent}`)}${end}\n`;
    for (const side of sides) {
      this.texts[side] += text;
      if (this.texts[side].length > MAX_CHARACTERS) throw new RangeError('The text is too long.');
    }
  }

  writeNode(node: Node, indent: string, label: string, end: string): void {
    const wholes = node.differences.filter(({ kind }) => kind !== 'missingItem' && kind !== 'order');
    if (node.children.size === 0 && wholes.length === node.differences.length) {
      const lines = linesOf(wholes[0], this.detail.room);
      for (const side of BOTH) this.write([side], indent, lines[side], label, end);
      return;
    }
    for (const difference of wholes) this.write(['expected'], indent, wrap(`<${describe(difference)}>`));
    const outline = outlineAround(node);
    this.write(BOTH, indent, [outline.open], label);
    this.writeParts(node, outline, `${indent}  `);
    this.write(BOTH, indent, [outline.close], '', end);
  }

  private writeParts(node: Node, outline: Outline, indent: string): void {
    let next = 0;
    for (const { at, replaces, write } of this.editsOf(node, outline, indent).sort((a, b) => a.at - b.at)) {
      this.writeMatching(outline, next, at, indent);
      write();
      next = Math.max(next, replaces ? at + 1 : at);
    }
    this.writeMatching(outline, next, outline.length, indent);
  }

  /** What is written in place of the part at a position, or before it. */
  private editsOf(node: Node, outline: Outline, indent: string): { at: number; replaces: boolean; write(): void }[] {
    const children = [...node.children.values()];
    const writeItem = (side: Side, item: unknown, named?: unknown): void =>
      this.write([side], indent, wrap(show(item, this.detail.room, named)), '', ',');
    const extras = children.filter(({ place }) => place.expected === MISSING).map(({ place }) => place.key as number);
    const missing = node.differences
      .filter((each) => each.kind === 'missingItem')
      .sort((a, b) => a.expectedAt - b.expectedAt)
      .map(({ expected, expectedAt }, before) => {
        // In an ordered list, this is where the item would have stood.
        const at = extras.sort((a, b) => a - b).reduce((to, extra) => to + Number(extra < to), expectedAt - before);
        return { at: Math.min(at, outline.length), replaces: false, write: () => writeItem('expected', expected) };
      });
    const moved = node.differences
      .flatMap((each) => (each.kind === 'order' ? Array.from(each.partners, (from, at) => ({ from, at })) : []))
      .filter(({ from, at }) => from !== at)
      .slice(0, this.detail.differences)
      .map(({ from, at }) => {
        const write = (): void => {
          writeItem('received', outline.valueAt(at));
          writeItem('expected', outline.valueAt(from));
        };
        return { at, replaces: true, write };
      });
    const inner = children.map((child) => {
      const { key, item } = child.place;
      const at = outline.positionOf(key);
      const write = (): void => this.writeNode(child, indent, item ? '' : `${showKey(key)}: `, ',');
      return { at: at < 0 ? outline.length : at, replaces: at >= 0, write };
    });
    return [...missing, ...moved, ...inner];
  }

  /** Writes the parts from one position up to another, leaving out those that are far from any difference. */
  private writeMatching(outline: Outline, from: number, to: number, indent: string): void {
    const { context } = this.detail;
    const [gapStart, gapEnd] = [from === 0 ? 0 : from + context, to === outline.length ? to : to - context];
    const hasGap = to - from > context && gapEnd - gapStart > 1;
    for (let at = from; at < to; at++) {
      if (hasGap && at === gapStart) {
        this.write(BOTH, indent, [`… ${count(gapEnd - gapStart)} more`]);
        at = gapEnd - 1;
      } else {
        const text = orNothing(() => show(outline.valueAt(at), CONTEXT_ROOM)) ?? '[unreadable]';
        this.write(BOTH, indent, [text], outline.isList ? '' : `${showKey(outline.keyAt(at))}: `, ',');
      }
    }
  }
}

function asTree(differences: readonly Difference[], total: number, detail: Detail): Sides {
  const writer = new SidesWriter(detail);
  // Each kind gets its share, so that many missing items do not hide all the unexpected ones.
  const kinds = [...groupBy(differences, ({ kind }) => kind).values()];
  const shown = kinds.flatMap((group) => group.slice(0, Math.ceil(detail.differences / kinds.length)));
  writer.writeNode(treeOf(shown), '', '', '');
  if (total > shown.length)
    writer.write(BOTH, '', [`… only ${count(shown.length)} of the ${count(total)} differences are shown`]);
  return { actual: writer.texts.received.trimEnd(), expected: writer.texts.expected.trimEnd() };
}

/** One line for each difference, for data that is nested too deeply to be laid out. */
function asLines(differences: readonly Difference[]): Sides {
  const textOf = (words: (difference: Difference) => string): string =>
    differences
      .slice(0, 10)
      .map((each) => clip(orNothing(() => `${receivedAt(each.place)}: ${words(each)}`) ?? '[unreadable]', 1_000))
      .join('\n');
  return { actual: textOf(({ received }) => show(received)), expected: textOf((each) => `<${describe(each)}>`) };
}

/** `total` counts all differences, of which the list may hold only the first. */
export function sidesOfDifferences(differences: readonly Difference[], total: number): Sides {
  for (const detail of DETAILS) {
    const sides = orNothing(() => asTree(differences, total, detail));
    if (sides !== undefined && sides.actual !== sides.expected) return sides;
  }
  return asLines(differences);
}

/** For two values that were not compared part by part. */
export function sidesOfValues(received: unknown, expected: unknown): Sides {
  const textOf = (value: unknown): string => wrap(show(value, 4_000)).join('\n');
  return { actual: textOf(received), expected: textOf(expected) };
}
