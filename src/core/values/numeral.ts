// Numbers written in decimal digits, held exactly: no digit is lost to floating point.

const { min } = Math;

/** Bounds the bigints that a string from a user's data can ask for. */
const MAX_CHARACTERS = 1_000;
const MAX_EXPONENT = 1_000;
const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?$/;

/** `digits` times ten to the `exponent`. The digits have a sign, and no zero at either end: zero is '0'. */
export interface Exact {
  readonly digits: string;
  readonly exponent: number;
}

function normalised(sign: string, digits: string, exponent: number): Exact {
  let [start, end] = [0, digits.length];
  while (start < end && digits[start] === '0') start++;
  while (start < end && digits[end - 1] === '0') end--;
  if (start === end) return { digits: '0', exponent: 0 };
  return { digits: (sign === '-' ? sign : '') + digits.slice(start, end), exponent: exponent + digits.length - end };
}

export function parseNumeral(text: string): Exact | undefined {
  const parts = text.length <= MAX_CHARACTERS ? NUMERAL.exec(text) : null;
  if (parts === null) return undefined;
  const [, sign, whole, fraction, exponent = '0'] = parts;
  if (+exponent > MAX_EXPONENT || +exponent < -MAX_EXPONENT) return undefined;
  return normalised(sign, whole + fraction, +exponent - fraction.length);
}

/** A number stands for what it prints. NaN and the infinities are no amounts. */
export function exactOf(value: number | bigint): Exact | undefined {
  if (typeof value === 'number') return parseNumeral(`${value}`);
  return normalised(value < 0n ? '-' : '', `${value < 0n ? -value : value}`, 0);
}

/** One text for each value, which `Number` can read. */
export function canonicalText({ digits, exponent }: Exact): string {
  return `${digits}e${exponent}`;
}

export function subtract(a: Exact, b: Exact): Exact {
  const exponent = min(a.exponent, b.exponent);
  const scaled = (each: Exact): bigint => BigInt(each.digits + '0'.repeat(each.exponent - exponent));
  const { digits, exponent: zeros } = exactOf(scaled(a) - scaled(b)) as Exact;
  return { digits, exponent: digits === '0' ? 0 : exponent + zeros };
}

export function multiply(a: Exact, b: Exact): Exact {
  const { digits, exponent } = exactOf(BigInt(a.digits) * BigInt(b.digits)) as Exact;
  return { digits, exponent: digits === '0' ? 0 : exponent + a.exponent + b.exponent };
}

export function magnitude({ digits, exponent }: Exact): Exact {
  return { digits: digits.replace('-', ''), exponent };
}

/** As for `Array.prototype.sort`. */
export function compareExact(a: Exact, b: Exact): number {
  const { digits } = subtract(a, b);
  return digits === '0' ? 0 : digits[0] === '-' ? -1 : 1;
}
