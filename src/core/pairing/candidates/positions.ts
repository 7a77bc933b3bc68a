import { mix } from '../constraints/hash.js';

const Positions = Array<number>;

export function positionsUpTo(length: number): number[] {
  const positions = new Positions(length);
  for (let at = 0; at < length; at++) positions[at] = at;
  return positions;
}

/** The positions of these numbers, ordered from that of the lowest number to that of the highest. */
export function ascendingPositions(numbers: readonly number[]): number[] {
  return positionsUpTo(numbers.length).sort((a, b) => numbers[a] - numbers[b] || 0);
}

/** How many of these sorted numbers are below the bound or, if `orEqual`, at most the bound. None is below NaN. */
export function countBelow(numbers: readonly number[], bound: number, orEqual: boolean): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < bound || (orEqual && numbers[middle] === bound)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Picks `count` of the positions, one from each of as many equal stretches. A hash chooses within the stretch, since
 * a fixed stride could meet the same value each time in data that repeats.
 */
export function sampleOf(positions: ArrayLike<number>, count: number): number[] {
  if (positions.length <= count) return Array.from(positions);
  const stride = positions.length / count;
  return positionsUpTo(count).map((at) => {
    const start = (at * stride) | 0;
    const end = ((at + 1) * stride) | 0;
    return positions[start + ((mix(at) >>> 0) % (end - start))];
  });
}
