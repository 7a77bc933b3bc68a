// A slip never lets a forbidden item through, and never raises an alarm about one that is not there.
import assert from 'node:assert';
import { partial } from 'expect-unordered';
import { shuffle } from '../support/data.js';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { verdict } from './harness/runner.js';

class Job {
  constructor(queue) {
    this.queue = queue;
    this.cancel = () => queue;
  }
}
const jobs = [new Job(0), new Job(1)];

const rowOf = (id) => ({
  id,
  total: `${id % 7}.50`,
  madeAt: new Date(1e12 + (id % 3)),
  owner: { teamName: `team ${id % 5}`, scores: [id % 2, 4] },
  job: jobs[id % 2],
});

const renamed = (object, from, to) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key === from ? to : key, value]));

const MISSPELLINGS = [
  (key) => key.toUpperCase(),
  (key) => `${key.slice(0, 2)}_${key.slice(2)}`,
  (key) => key.slice(1),
  (key) => `${key}s`,
  (key) => `q${key.slice(1)}`,
  (key) => `${key[1]}${key[0]}${key.slice(2)}`,
];

/** Each returns a forbidden row with one more slip. They are applied in this order. */
const SLIPS = [
  (row, draw) => ({ ...row, id: draw.pick([String, BigInt])(row.id) }),
  (row) => ({ ...row, total: Number(row.total) }),
  (row) => ({ ...row, madeAt: row.madeAt.toJSON() }),
  (row) => ({ ...row, job: new Job(row.job.queue) }),
  (row) => ({ ...row, owner: { ...row.owner, scores: row.owner.scores.map(String) } }),
  (row, draw) => ({ ...row, owner: renamed(row.owner, 'teamName', draw.pick(MISSPELLINGS)('teamName')) }),
  (row) => ({ ...row, owner: partial(row.owner) }),
  (row) => ({ ...row, passwordHash: 'x' }),
  (row, draw) => {
    const key = draw.pick(['total', 'madeAt', 'owner']);
    return renamed(row, key, draw.pick(MISSPELLINGS)(key));
  },
];

const cases = drawn((draw) => {
  const length = draw.pick([1, 3, 9, 40, 150]);
  const isPresent = draw.chance(0.5);
  const withSlips = (id) =>
    SLIPS.reduce((row, slip) => draw.apart(() => (draw.chance(0.3) ? slip(row, draw) : row)), rowOf(id));
  const gone = draw.list(0, draw.pick([0, 3, 40]), (n) => withSlips(1000 + n));
  const forbidden = [...gone, withSlips(isPresent ? draw.integer(1, length) : 2000)];
  const rows = Array.from({ length }, (_, n) => rowOf(n + 1));
  const seed = draw.integer(0, 1000);
  // Pages of rows put every forbidden row one level off.
  const received = shuffle(draw.chance(0.2) ? rows.map((row) => [row]) : rows, seed);
  return { received, expected: shuffle(forbidden, seed + 1), isPresent };
});

law(
  'toContainNone fails exactly when a forbidden row is there, whatever slips it is written with',
  cases,
  ({ received, expected, isPresent }) => {
    assert.strictEqual(verdict({ matcher: 'toContainNone', received, expected }), !isPresent);
    return isPresent;
  },
  BOTH_VERDICTS,
);
