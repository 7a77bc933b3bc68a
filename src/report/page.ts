import { clip } from './show.js';
import { wrap } from './wrap.js';

// A little under the promised 60 lines and 6,000 characters, since the runner adds a few of its own.
const MAX_LINES = 58;
const MAX_CHARACTERS = 5_800;
/** A line is cut to this length before it is wrapped. */
const MAX_LINE_LENGTH = 2_600;

/** Room that is to stay free. */
interface Reserve {
  readonly lines: number;
  readonly characters: number;
}

const wrapped = (line: string): string => wrap(clip(line, MAX_LINE_LENGTH)).join('\n');

/** Paragraphs that stay within one screen. */
export class Page {
  private text: string;

  /** The first line of the heading is the runner's, with its colours. */
  constructor(heading: string) {
    this.text = heading
      .split('\n')
      .map((line, at) => (at === 0 ? line : wrapped(line)))
      .join('\n');
  }

  fits(lines: readonly string[], reserve?: Reserve): boolean {
    return this.hasRoomFor(lines.map(wrapped).join('\n'), reserve);
  }

  /** The same for a paragraph that needs no wrapping. */
  hasRoomFor(paragraph: string, reserve: Reserve = { lines: 0, characters: 0 }): boolean {
    const whole = `${this.text}\n\n${paragraph}`;
    return whole.length + reserve.characters <= MAX_CHARACTERS && whole.split('\n').length + reserve.lines <= MAX_LINES;
  }

  /** Adds the lines that fit, and returns how many those were. */
  add(lines: readonly string[], reserve?: Reserve): number {
    const kept = lines.slice(0, MAX_LINES).map(wrapped);
    while (kept.length > 0 && !this.hasRoomFor(kept.join('\n'), reserve)) kept.pop();
    if (kept.length > 0) this.text += `\n\n${kept.join('\n')}`;
    return kept.length;
  }

  /** Whether the page has these words already, however they were wrapped. */
  mentions(words: string): boolean {
    const withoutSpace = (text: string): string => text.replace(/\s+/g, '');
    return withoutSpace(this.text).includes(withoutSpace(words));
  }

  toString(): string {
    return this.text;
  }
}
