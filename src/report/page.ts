import { clip } from './show.js';

// A little under the promised 60 lines and 6,000 characters, since the runner adds a few of its own.
const MOST_LINES = 58;
const MOST_CHARACTERS = 5_800;
const LONGEST_LINE = 600;

/** Room that is to stay free. */
interface Reserve {
  readonly lines: number;
  readonly characters: number;
}

/** Paragraphs that stay within one screen. */
export class Page {
  private text: string;

  constructor(heading: string) {
    this.text = heading;
  }

  fits(paragraph: string, reserve: Reserve = { lines: 0, characters: 0 }): boolean {
    const whole = `${this.text}\n\n${paragraph}`;
    return (
      whole.length + reserve.characters <= MOST_CHARACTERS && whole.split('\n').length + reserve.lines <= MOST_LINES
    );
  }

  /** Adds the lines that fit, and returns how many those were. */
  add(lines: readonly string[], reserve?: Reserve): number {
    const clipped = lines.map((line) => clip(line, LONGEST_LINE));
    while (clipped.length > 0 && !this.fits(clipped.join('\n'), reserve)) clipped.pop();
    if (clipped.length > 0) this.text += `\n\n${clipped.join('\n')}`;
    return clipped.length;
  }

  toString(): string {
    return this.text;
  }
}
