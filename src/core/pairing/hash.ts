import type { Run } from '../scope.js';
import { contentsOfBinary } from '../values/items.js';
import { type Fields, kindOf } from '../values/kind.js';
import { tidy, type Whitespace } from '../values/whitespace.js';

const { imul } = Math;
const { is, keys } = Object;
const toNumber = Number;
const { asIntN } = BigInt;
const NOT_A_NUMBER = Number.NaN;
const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** Scrambles the bits, so that sums of hashes do not collide as sums of small numbers do. */
export function mix(hash: number): number {
  const spread = imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return (imul(spread ^ (spread >>> 16), 0x45d9f3b) + 0x3c6ef372) | 0;
}

export function hashOfNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  // A NaN may have any of many bit patterns.
  if (is(value, NOT_A_NUMBER)) return 0x7ff80000;
  float[0] = value;
  return mix(halves[0]) ^ halves[1];
}

export function hashOfString(text: string): number {
  let hash = 0x2f6b1d35;
  for (let at = 0; at < text.length; at++) hash = imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** Equal for any two leaves that match. A value with parts has none. */
export function hashOfLeaf(value: unknown, whitespace: Whitespace | undefined, run: Run): number | undefined {
  switch (typeof value) {
    case 'string':
      return hashOfString(tidy(value, whitespace));
    case 'number':
      return hashOfNumber(value);
    case 'bigint':
      return mix(toNumber(asIntN(32, value))) ^ hashOfNumber(toNumber(value));
    case 'boolean':
      return value ? 0x1b873593 : 0x2c1b3c6d;
    case 'undefined':
      return undefined;
  }
  if (value === null) return 0x297a2d39;
  switch (kindOf(value)) {
    case 'date':
      return hashOfNumber((value as Date).getTime());
    case 'boxed':
      return hashOfLeaf((value as object).valueOf(), whitespace, run);
    case 'regexp':
      return hashOfString(`${value}`);
    case 'binary': {
      const contents = contentsOfBinary(value as object);
      let hash = contents.length;
      for (let at = 0; at < contents.length; at++) hash = mix(hash) ^ hashOfNumber(toNumber(contents[at]));
      return hash;
    }
    case 'primitive':
    case 'identity':
      return run.idOf(value);
    default:
      return undefined;
  }
}

/** The hash of which keys an object has, in any order. */
export function hashOfNames(record: object): number {
  let hash = 0;
  for (const key of keys(record)) {
    if ((record as Fields)[key] !== undefined) hash = (hash + mix(hashOfString(key))) | 0;
  }
  return hash;
}
