// 32-bit hashes, for values that are too large to be keys themselves. A collision costs time and nothing else.
const { imul } = Math;
const isNaNumber = Number.isNaN;
const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** Scrambles the bits, so that sums of hashes do not collide as sums of small numbers do. */
export function mix(hash: number): number {
  const spread = imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return (imul(spread ^ (spread >>> 16), 0x45d9f3b) + 0x3c6ef372) | 0;
}

export function hashOfNumber(value: number): number {
  // A NaN may have any of many bit patterns.
  if ((value | 0) === value || isNaNumber(value)) return value | 0;
  float[0] = value;
  return mix(halves[0]) ^ halves[1];
}

/** FNV-1a, of the characters from `start` on. */
export function hashOfString(text: string, start = 0): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < text.length; at++) hash = imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
