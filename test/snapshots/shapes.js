// Tables of look-alike rows, which only their references tell apart. A seed picks their order and their ids.
import { listOf, shuffle } from '../support/data.js';

export const OPTIONS = { ignoreOrder: true, ids: { user: ['users.id', 'links.from', 'links.to'] } };

/** `pairs` are the links, between users who are numbered from 0. */
export function tablesOf(pairs, seed = 1) {
  const size = pairs.reduce((most, pair) => Math.max(most, ...pair), 0) + 1;
  const ids = shuffle(listOf(size, String), seed);
  return {
    users: shuffle(
      listOf(size, (n) => ({ id: ids[n] })),
      seed + 1,
    ),
    links: shuffle(
      pairs.map(([from, to]) => ({ from: ids[from], to: ids[to] })),
      seed + 2,
    ),
  };
}

export const chain = (size) => listOf(size - 1, (n) => [n, n + 1]);
export const ring = (size) => listOf(size, (n) => [n, (n + 1) % size]);
export const tree = (size) => listOf(size - 1, (n) => [n + 1, n >> 1]);
export const bothWays = (pairs) =>
  pairs.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]);

/** Each of one group is linked to each of another. */
export const crossed = (left, right) => listOf(left * right, (n) => [n % left, left + Math.floor(n / left)]);

/** The links between all pairs of `size` users for which `isLinked` holds. */
export const where = (size, isLinked) =>
  listOf(size * size, (n) => [Math.floor(n / size), n % size]).filter(([a, b]) => a !== b && isLinked(a, b));

/** Each user has two links out and two in, at random. Counting tells none apart, yet hardly two are interchangeable. */
export const tangle = (size) => [...ring(size), ...shuffle(listOf(size, Number), size).entries()];

export function sideBySide(...graphs) {
  let first = 0;
  return graphs.flatMap((pairs) => {
    const moved = pairs.map((pair) => pair.map((n) => n + first));
    first += Math.max(...pairs.flat()) + 1;
    return moved;
  });
}

// Two graphs of 16 that agree in every count of neighbours and of common neighbours.
export const ROOKS = where(16, (a, b) => a >> 2 === b >> 2 || a % 4 === b % 4);
export const SHRIKHANDE = where(16, (a, b) => /01|03|10|30|11|33/.test(`${((a >> 2) - (b >> 2)) & 3}${(a - b) & 3}`));
