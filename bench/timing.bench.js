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
  for (const body of bodies) {
    const warm = performance.now() + 300;
    while (performance.now() < warm) body();
  }
  const deadline = performance.now() + 2000;
  for (let round = 0; round < 3 || (round < 21 && performance.now() < deadline); round++) {
    bodies.forEach((body, at) => {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) body();
      samples[at].push((performance.now() - start) / repeats);
    });
  }
  return samples.map(median);
}

test.each([10, 100, 1000, 10_000, 100_000])(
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

function bodiesFor({ row, wanted = row, options, fails }, size) {
  const [sorted, copy, expected] = [row, row, wanted].map((make) => listOf(size, (index) => make(index)));
  const shuffled = shuffle(sorted);
  const match = () => expect(shuffled).toMatchUnordered(expected, options);
  return [fails ? () => assert.throws(match, /void/) : match, () => expect(sorted).toEqual(copy)];
}

test.each(Object.keys(KINDS))(
  '%s',
  (kind) => {
    const { size = 10_000 } = KINDS[kind];
    const [shorter] = bodiesFor(KINDS[kind], size / 10);
    const [ms, baseline, shorterMs] = timeInTurns([...bodiesFor(KINDS[kind], size), shorter], size);
    record({ kind, size, ms, baseline, shorterMs });
  },
  TEN_MINUTES,
);
