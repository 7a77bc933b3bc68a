// Runs inside each runner, since the runner's own speed is the baseline and its sandbox slows everything in it.
import assert from 'node:assert';
import { performance } from 'node:perf_hooks';
import { anyValue, ref } from 'expect-unordered';
import { toIncludeSameMembers } from 'jest-extended';
import { listOf, shuffle } from '../test/support/data.js';
import { KINDS } from './kinds.js';
import { median, record } from './record.js';
import { rowsOf, TOOLS } from './tools.js';

const TEN_MINUTES = 600_000;
const WARM_UP_MS = 150;
const ROUNDS = { least: 3, most: 21, ms: 800 };

expect.extend({ toIncludeSameMembers });

function timed(body, repeats) {
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) body();
  return (performance.now() - start) / repeats;
}

/** The median milliseconds of each body. They take turns, so that a slow moment of the machine hits them all. */
function timeInTurns(bodies, size) {
  const repeats = Math.ceil(1000 / size);
  const samples = bodies.map((body) => {
    const warmUntil = performance.now() + WARM_UP_MS;
    const first = timed(body, 1);
    while (performance.now() < warmUntil) body();
    // A call that outlasts the warm-up has warmed itself up, and counts as a round.
    return first > WARM_UP_MS ? [first] : [];
  });
  const deadline = performance.now() + ROUNDS.ms;
  for (let round = 0; round < ROUNDS.most; round++) {
    bodies.forEach((body, at) => {
      if (samples[at].length < ROUNDS.least || performance.now() < deadline) samples[at].push(timed(body, repeats));
    });
  }
  return samples.map(median);
}

test.each([10, 100, 1000, 10_000, 100_000])(
  'tools on %i rows',
  (size) => {
    const rows = rowsOf(size);
    const tools = Object.keys(TOOLS).filter((tool) => size <= TOOLS[tool].maxTimed);
    const times = timeInTurns(
      tools.map((tool) => () => TOOLS[tool].run(expect, rows)),
      size,
    );
    for (const [at, tool] of tools.entries()) record({ tool, size, ms: times[at] });
  },
  TEN_MINUTES,
);

function bodiesFor(kind, size) {
  const { row, expected = row, options, fails } = kind;
  const [sorted, copy, expectedItems] = [row, row, expected].map((make) => listOf(size, (index) => make(index)));
  const shuffled = shuffle(sorted);
  const ours = () =>
    kind.assert ? kind.assert(shuffled, expectedItems) : expect(shuffled).toMatchUnordered(expectedItems, options);
  return [fails ? () => assert.throws(ours, fails) : ours, () => expect(sorted).toEqual(copy)];
}

test.each(Object.keys(KINDS))(
  '%s',
  (kind) => {
    const { size = 10_000 } = KINDS[kind];
    const [shorter] = bodiesFor(KINDS[kind], size / 10);
    const [ms, baselineMs, shorterMs] = timeInTurns([...bodiesFor(KINDS[kind], size), shorter], size);
    record({ kind, size, ms, baselineMs, shorterMs, isCommon: KINDS[kind].isCommon });
  },
  TEN_MINUTES,
);

const SPANS = 200;

/** A binary tree of spans. With `strayAt`, that span has the root for its parent. */
const spansWith = (idOf, strayAt) =>
  listOf(SPANS, (at) => ({
    name: `step ${at}`,
    id: idOf(at),
    parent: at === 0 ? null : idOf(at === strayAt ? 0 : (at - 1) >> 1),
  }));

test.each([
  ['Passing', undefined],
  ['Failing at one parent, with the message', 150],
])(
  'spans with ref: %s',
  (links, strayAt) => {
    const spans = shuffle(spansWith((at) => `span-${at * 613}`, strayAt));
    const [linked, unlinked] = [spansWith((at) => ref(`span ${at}`)), spansWith(() => anyValue())];
    const withRefs = () => expect(spans).toMatchUnordered(linked);
    const ours = strayAt === undefined ? withRefs : () => assert.throws(withRefs, /\.parent/);
    const [ms, baselineMs] = timeInTurns([ours, () => expect(spans).toMatchUnordered(unlinked)], SPANS);
    record({ links, ms, baselineMs });
  },
  TEN_MINUTES,
);
