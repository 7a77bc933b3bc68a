import { mix } from '../constraints/hash.js';

const Positions = Array<number>;

export function positionsUpTo(length: number): number[] {
  const positions = new Positions(length);
  for (let at = 0; at < length; at++) positions[at] = at;
  return positions;
}

/** Some of the items, each once. They are picked by a hash, since an even stride can fall in step with periodic data. */
export function sampleOf(items: ArrayLike<number>, count: number): number[] {
  if (items.length <= count) return Array.from(items);
  const stride = items.length / count;
  return positionsUpTo(count).map((at) => {
    const start = (at * stride) | 0;
    return items[start + ((mix(at) >>> 0) % ((((at + 1) * stride) | 0) - start))];
  });
}
