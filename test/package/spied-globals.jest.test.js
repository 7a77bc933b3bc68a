// Tests replace globals with spies. No verdict, copy or message may change because of that.
// Only the build binds the globals as it loads, so this runs under Jest alone.
import { inspect } from 'node:util';
import { anyUuid, between, mismatches, near, nowhere, recent, ref, sorted, stable, unique } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { mocks } from '../support/verdicts.js';

const NOW = Date.UTC(2031, 0, 1);
const rows = () => listOf(60, (n) => ({ at: new Date(NOW + n), tags: new Set([n % 3]), byKey: new Map([['n', 1]]) }));
const [received, expected, others] = [shuffle(rows()), rows(), rows().map((row) => ({ ...row, at: new Date(7) }))];
const [early, late] = [new Date(NOW), new Date(NOW + 1000)];
const justNow = new Date();

const CALLS = {
  'rows in any order': () => expect(received).toMatchUnordered(expected),
  'wrong rows': () => expect(received).toMatchUnordered([...others.slice(0, 30), ...expected.slice(30)]),
  'a forbidden row': () => expect(received).toContainNone([{ at: early }]),
  'a near miss': () => expect(received).toContainNone([{ at: '2031-01-01T00:00:00.000Z' }]),
  'a tolerance': () => expect({ at: early, n: 1.5 }).toMatchPattern({ at: late, n: 1 }, { within: 0.4 }),
  json: () => expect({ at: '2031-01-01T00:00:01.000Z' }).toMatchPattern({ at: early }, { json: true }),
  ranges: () => mismatches([early, late, 5], [near(late, '1s'), between(early, early), near(7, 1)]),
  'sorted and unique': () => [mismatches([late, early], sorted()), mismatches([early, late], unique())],
  recent: () => mismatches(justNow, recent('1h')),
  'a leak': () => expect({ log: '{"pw":"s3cr3t"}' }).toMatchPattern(nowhere({ pw: 's3cr3t' })),
  links: () => expect({ a: early, b: late }).toMatchPattern({ a: ref('at'), b: ref('at'), id: anyUuid() }),
  'a change': () => {
    const row = { at: early };
    expect(() => Object.assign(row, { at: late })).not.toChangeValue(() => row);
  },
  'a copy': () => stable(received.slice(0, 5), { ignoreOrder: true }),
};

const SPIES = [
  ...['Date', 'Map', 'Set', 'WeakMap', 'RegExp', 'Promise'].map((name) => [name, globalThis, name, {}]),
  ['Math.random', Math, 'random', 0],
  ['Math.abs', Math, 'abs', 0],
  ['JSON.parse', JSON, 'parse', {}],
  ['Date.parse', Date, 'parse', 0],
  ['Date.UTC', Date, 'UTC', 0],
  ['getTime', Date.prototype, 'getTime', 0],
  ['toISOString', Date.prototype, 'toISOString', 'mocked'],
];

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.message;
  }
}

describe.each(SPIES)('under a spy on %s', (_, holder, key, result) => {
  test.each(Object.entries(CALLS))('%s', (_, call) => {
    const usual = outcomeOf(call);
    const spy = mocks.spyOn(holder, key).mockReturnValue(result);
    const spied = outcomeOf(call);
    spy.mockRestore();
    expect(inspect(spied, { depth: null })).toBe(inspect(usual, { depth: null }));
  });
});
