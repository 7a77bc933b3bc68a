import { ref } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';

test('a hopeless search ends at a limit', () => {
  const rings = (sizes, idOf) =>
    sizes.flatMap((size, ring) =>
      listOf(size, (n) => ({ id: idOf(`${ring}.${n}`), next: idOf(`${ring}.${(n + 1) % size}`) })),
    );
  const threes = listOf(12, () => 3);
  const assertion = () => expect(rings([...threes, 3, 3], String)).not.toMatchUnordered(rings([...threes, 6], ref));
  expect(assertion).toThrow(
    expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(/limit of/) }),
  );
});

describe('trees and chains stay below that limit', () => {
  const tree = (size, parentOf, nameOf, idOf) =>
    listOf(size, (n) => ({ id: idOf(n), parent: n === 0 ? null : idOf(parentOf(n)), about: { name: nameOf(n) } }));
  const check = (size, parentOf, expectedParentOf, nameOf, seed) => (that) =>
    that(
      shuffle(
        tree(size, parentOf, nameOf, (n) => `id${n}`),
        seed,
      ),
    ).toMatchUnordered(
      shuffle(
        tree(size, expectedParentOf, nameOf, (n) => ref(`n${n}`)),
        seed + 100,
      ),
    );
  const [half, previous, named, alike] = [(n) => n >> 1, (n) => n - 1, (n) => `step ${n}`, () => 'step'];

  for (const seed of [1, 2]) {
    passes(`200 that a literal tells apart, shuffle ${seed}`, check(200, half, half, named, seed));
    fails(
      `one has another parent, shuffle ${seed}`,
      check(200, (n) => (n === 90 ? 7 : half(n)), half, named, seed),
      'ref("n45")',
      '"id7"',
      '.parent',
    );
    passes(`a chain of 30 that only links tell apart, shuffle ${seed}`, check(30, previous, previous, alike, seed));
    fails(
      `a fork is no chain, shuffle ${seed}`,
      check(30, (n) => (n === 29 ? 5 : n - 1), previous, alike, seed),
    );
  }
});
