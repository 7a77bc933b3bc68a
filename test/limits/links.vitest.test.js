import { ref } from 'expect-unordered';
import { listOf } from '../support/data.js';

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
