import { randomFrom, shuffle } from '../../support/data.js';
import { drawn } from '../harness/draw.js';

const HOUR = 3_600_000;

/** Each changes one column of a row. */
const CHANGES = [
  ({ amount }) => ({ amount: amount + 5 }),
  ({ amount }) => ({ amount: amount - 0.25 }),
  ({ amount }) => ({ amount: amount * 100 }),
  ({ amount }) => ({ amount: amount / 8 }),
  ({ amount }) => ({ amount: -amount }),
  ({ amount }) => ({ amount: amount * (1 + 4 * Number.EPSILON) }),
  ({ amount }) => ({ amount: Math.round(amount) }),
  ({ amount }) => ({ amount: Math.trunc(amount) }),
  ({ amount }) => ({ amount: `${amount}` }),
  () => ({ amount: 0 }),
  ({ size }) => ({ amount: size }),
  ({ size }) => ({ size: size + 1 }),
  ({ at }) => ({ at: new Date(+at + 2 * HOUR) }),
  ({ at }) => ({ at: new Date(+at - 5.5 * HOUR) }),
  ({ at }) => ({ at: new Date(at).toJSON() }),
  ({ label }) => ({ label: label.toUpperCase() }),
  ({ label }) => ({ label: `${label}\r\n` }),
  ({ label }) => ({ label: label.slice(0, 6) }),
  ({ note }) => ({ note: note ?? undefined }),
  () => ({ version: 1 }),
];

const renamed = ({ zone, ...row }) => (zone === undefined ? row : { ...row, region: zone });

/** The rows that a bug hits. Some are all but one of a group, so that a claim about the group would be false. */
function victimsOf(draw, length) {
  const [spared, edge] = [draw.pick([-1, -1, length - 1, draw.integer(0, length - 1)]), draw.integer(0, length)];
  const isHit = draw.pick([
    () => true,
    () => true,
    ({ kind }) => kind === 'b',
    ({ note }) => note === null,
    ({ size }) => size >= 6,
    ({ id }) => id >= edge,
    ({ id }) => id % 7 === 1,
  ]);
  return (row) => row.id !== spared && isHit(row);
}

/** A table whose ids are its positions, and the same after one or two bugs. Some pass the thousand that are listed. */
export const plantedBugs = () =>
  drawn((draw) => {
    const length = draw.chance(0.04) ? 1_300 : draw.pick([3, 4, 8, 40, 90]);
    const random = randomFrom(draw.integer(1, 1e6));
    const below = (limit) => Math.floor(random() * limit);
    const expected = Array.from({ length }, (_, id) => ({
      id,
      kind: 'abc'[below(3)],
      zone: `zone-${below(4)}`,
      size: below(9),
      amount: 1 + below(4_000) / 8,
      at: new Date(1.7e12 + below(1e9)),
      label: `label ${below(1e4)}`,
      note: below(3) ? 'seen' : null,
    }));
    const bugs = draw.list(1, 2, () => {
      const isHit = victimsOf(draw, length);
      const change = draw.pick(CHANGES);
      const changed = (row) => ({ ...row, ...change({ ...row, ...expected[row.id] }) });
      const spoil = draw.pick([changed, changed, changed, changed, renamed, () => [], (row) => [row, row, row]]);
      return (rows) => rows.flatMap((row) => (isHit(row) ? spoil(row) : row));
    });
    const received = shuffle(bugs.reduce((rows, bug) => bug(rows), expected));
    return { received, matcher: 'toMatchUnordered', expected };
  });
