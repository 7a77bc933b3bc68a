// Runs inside each runner, since the runner's own speed is the baseline and its sandbox slows everything in it.
import assert from 'node:assert';
import { performance } from 'node:perf_hooks';
import { toIncludeSameMembers } from 'jest-extended';
import { listOf, shuffle } from '../test/support/data.js';
import { KINDS } from './kinds.js';
import { median, record } from './record.js';
import { rowsOf, TOOLS } from './tools.js';

const TEN_MINUTES = 600_000;

expect.extend({ toIncludeSameMembers });

/** The median milliseconds of each body. They take turns, so that a slow moment of the machine hits them all. */
function timeInTurns(bodies, size) {
  const repeats = Math.ceil(1000 / size);
  const samples = bodies.map(() => []);
  const deadline = performance.now() + 2000;
  for (let round = 0; round < 4 || (round < 22 && performance.now() < deadline); round++) {
    bodies.forEach((body, at) => {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) body();
      if (round > 0) samples[at].push((performance.now() - start) / repeats);
    });
  }
  return samples.map(median);
}

// 1,000 rows come first, so that the code is compiled by the time of the short lists.
test.each([1000, 10, 100, 10_000, 100_000])(
  'tools on %i rows',
  (size) => {
    const rows = rowsOf(size);
    const tools = Object.entries(TOOLS).filter(([, { most }]) => size <= most);
    const times = timeInTurns(
      tools.map(
        ([, { run }]) =>
          () =>
            run(expect, rows),
      ),
      size,
    );
    for (const [at, [tool]] of tools.entries()) record({ tool, size, ms: times[at] });
  },
  TEN_MINUTES,
);

test.each(Object.keys(KINDS))(
  '%s',
  (kind) => {
    const { row, wanted = row, options, fails, most = 10_000 } = KINDS[kind];
    for (const size of [most / 10, most]) {
      const [sorted, copy, expected] = [row, row, wanted].map((make) => listOf(size, (index) => make(index)));
      const shuffled = shuffle(sorted);
      const match = () => expect(shuffled).toMatchUnordered(expected, options);
      const [ms, baseline] = timeInTurns(
        [fails ? () => assert.throws(match, /void/) : match, () => expect(sorted).toEqual(copy)],
        size,
      );
      record({ kind, size, ms, baseline });
    }
  },
  TEN_MINUTES,
);
