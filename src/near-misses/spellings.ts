// The slip of another spelling: `{ rol: 'admin' }` where the items have `role`.

/** In shorter keys, such as `x` and `y`, one letter is the whole difference that was meant. */
const MIN_LENGTH = 4;

const withoutCaseAndDashes = (key: string): string => key.toLowerCase().replace(/[_-]/g, '');

const isLetter = (character = ''): boolean => /\p{L}/u.test(character);

/** Whether one letter was added, dropped, changed or swapped with the next. A digit makes another key, as in `line2`. */
function differByOneLetter(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  if (!isLetter(long[at])) return false;
  if (short.length < long.length) return short.slice(at) === long.slice(at + 1);
  const isSwap = short[at] === long[at + 1] && short[at + 1] === long[at];
  const rest = at + (isSwap ? 2 : 1);
  return isLetter(short[at]) && short.slice(rest) === long.slice(rest);
}

function isOtherSpelling(a: string, b: string): boolean {
  const [first, second] = [withoutCaseAndDashes(a), withoutCaseAndDashes(b)];
  return first === second || (Math.max(a.length, b.length) >= MIN_LENGTH && differByOneLetter(first, second));
}

/** A key, and each way to drop one of its letters. Any two spellings of one key have one of these in common. */
function stemsOf(key: string): Set<string> {
  const plain = withoutCaseAndDashes(key);
  const stems = new Set([plain]);
  for (let at = 0; at < plain.length; at++)
    if (isLetter(plain[at])) stems.add(plain.slice(0, at) + plain.slice(at + 1));
  return stems;
}

/** Finds the other spellings of a key without trying every key, since keys may be data and so be many. */
export class Spellings {
  private readonly byStem = new Map<string, string[]>();
  private readonly found = new Map<string, string[]>();

  constructor(keys: Iterable<unknown>) {
    for (const key of keys) {
      if (typeof key !== 'string') continue;
      for (const stem of stemsOf(key)) if (!this.byStem.get(stem)?.push(key)) this.byStem.set(stem, [key]);
    }
  }

  /** They are sorted, so that nothing depends on the order of the items. */
  of(key: string): string[] {
    let spellings = this.found.get(key);
    if (spellings === undefined) {
      const candidates = new Set([...stemsOf(key)].flatMap((stem) => this.byStem.get(stem) ?? []));
      spellings = [...candidates].filter((other) => isOtherSpelling(key, other)).sort();
      this.found.set(key, spellings);
    }
    return spellings;
  }
}

export const describeSpelling = (written: string, real: string): string =>
  `No item has the key ${written}, and this one has ${real}. Correct the spelling.`;
