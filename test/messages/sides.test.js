// The two texts that an editor shows side by side.
import { anyNumber, anyUuid, each, jsonString, matchers, sorted, unordered } from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { invoices, listOf, shuffle } from '../support/data.js';
import { mocks } from '../support/verdicts.js';

function errorOf(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

function sidesOf(body) {
  const error = errorOf(body);
  const { actual, expected } = error.matcherResult ?? error;
  return actual === undefined && expected === undefined ? undefined : { actual, expected: String(expected) };
}

/** The lines that only one side has, without their indentation. */
function changesOf(body) {
  const { actual, expected } = sidesOf(body);
  expect(Math.max(actual.length, expected.length)).toBeLessThanOrEqual(20_000);
  const [got, wanted] = [actual, expected].map((text) => text.split('\n'));
  const only = (lines, others) => lines.filter((line) => !others.includes(line)).map((line) => line.trim());
  return { actual: only(got, wanted), expected: only(wanted, got) };
}

describe('the sides differ only where the assertion failed', () => {
  test.each([3, 20_000])('in %i shuffled rows', (length) => {
    const rows = invoices(length);
    rows[1].amount = 1n;
    expect(changesOf(() => expect(shuffle(rows)).toMatchUnordered(invoices(length)))).toEqual({
      actual: ['amount: 1n,'],
      expected: ['amount: 65.5,'],
    });
  });

  test('beside patterns, tolerances and keys that were not asked for', () => {
    const received = { id: 7, price: 9.99, extra: true, name: 'Ann' };
    const expected = { id: anyNumber(), price: 10, name: 'Anne' };
    expect(sidesOf(() => expect(received).toMatchPartial(expected, { within: 0.1 }))).toEqual({
      actual: '{\n  id: 7,\n  price: 9.99,\n  extra: true,\n  name: "Ann",\n}',
      expected: '{\n  id: 7,\n  price: 9.99,\n  extra: true,\n  name: "Anne",\n}',
    });
  });

  test.each([
    ['keys', () => expect({ a: 1, b: 2 }).toMatchPattern({ a: 1, c: 3 }), ['b: 2,'], ['c: 3,']],
    ['a pattern', () => expect({ id: 1 }).toMatchPattern({ id: anyUuid() }), ['id: 1,'], ['id: anyUuid(),']],
    ['toContainAll', () => expect([1, 2]).toContainAll([2, 3]), [], ['3,']],
    ['toContainNone', () => expect([1, 2]).toContainNone([2, 3]), ['2,'], []],
    ['each', () => expect([1, 'x']).toMatchPattern(each(anyNumber())), ['"x",'], ['anyNumber(),']],
    ['a Set', () => expect(new Set([1, 2])).toMatchPattern(new Set([3, 1])), ['2,'], ['3,']],
    ['a Map', () => expect(new Map([['a', 1]])).toMatchPattern(new Map([['a', 2]])), ['a: 1,'], ['a: 2,']],
    ['JSON in a string', () => expect('{"a":1}').toMatchPattern(jsonString({ a: 2 })), ['a: 1,'], ['a: 2,']],
    ['lines of text', () => expect({ t: 'a\nb\nc' }).toMatchPattern({ t: 'a\nx\nc' }), ['b'], ['x']],
    ['the wrong kind of value', () => expect(5).toMatchUnordered([5]), ['5'], ['[5]']],
    ['assertMatch', () => assertMatch([2, { n: 1 }], unordered([{ n: 3 }, 2])), ['n: 1,'], ['n: 3,']],
  ])('for %s', (_, body, actual, expected) => expect(changesOf(body)).toEqual({ actual, expected }));

  test('for toChangeValue', () => {
    const order = { id: 1, state: 'new' };
    const cancel = () => Object.assign(order, { state: 'void' });
    expect(changesOf(() => expect(cancel).toChangeValue(() => order, { to: { id: 1, state: 'sent' } }))).toEqual({
      actual: ['state: "void",'],
      expected: ['state: "sent",'],
    });
  });

  test('for the calls of a mock', () => {
    const send = mocks.fn();
    send('sms', 1);
    send('mail', 2);
    const calls = [
      ['mail', 3],
      ['sms', 1],
    ];
    expect(changesOf(() => expect(send).toMatchUnordered(calls))).toEqual({ actual: ['2,'], expected: ['3,'] });
  });

  test('in a cyclic value', () => {
    const withSelf = (made) => Object.assign(made, { self: made });
    const node = (n) => withSelf({ n });
    expect(changesOf(() => expect(node(1)).toMatchPattern(node(2)))).toEqual({
      actual: ['n: 1,'],
      expected: ['n: 2,'],
    });
  });
});

test('a missing item stands where it belongs in an ordered list', () => {
  expect(sidesOf(() => expect([0, 'a', 'b', 'd']).toMatchPattern(['a', 'b', 'c', 'd'])).expected).toBe(
    '[\n  "a",\n  "b",\n  "c",\n  "d",\n]',
  );
});

test('for a wrong order, the expected side has the received items in the right one', () => {
  const rows = listOf(2, (id) => ({ id, at: 10 + id }));
  expect(sidesOf(() => expect(rows).toMatchPartial([{ id: 1 }, { id: 0 }])).expected).toBe(
    '[\n  { id: 1, at: 11 },\n  { id: 0, at: 10 },\n]',
  );
});

test('many missing items do not hide the unexpected ones', () => {
  const page = (from) => listOf(3_000, (n) => `row ${from + n} ${'x'.repeat(20)}`);
  const { actual, expected } = changesOf(() => expect(page(0)).toMatchUnordered(page(3_000)));
  expect([actual[0], expected[0]]).toEqual([expect.stringContaining('row 0 '), expect.stringContaining('row 3000 ')]);
});

describe('both sides fit, and differ', () => {
  const nested = (leaf) => listOf(900, Number).reduce((inner) => ({ inner }), leaf);
  const text = (word) => `${'lorem '.repeat(20_000)}${word}`;
  test.each([
    ['thousands of differences', listOf(5_000, (n) => ({ n })), listOf(5_000, (n) => ({ n: -n - 1 }))],
    ['deep data', nested(1), nested(2)],
    ['a long text', text('a'), text('b')],
    ['a long list in reverse', listOf(5_000, Number), listOf(5_000, Number).reverse()],
    ['a complaint about a list', [2, 1], sorted()],
    ['two functions of one name', { run() {} }, { run() {} }],
  ])('for %s', (_, received, pattern) => {
    const { actual, expected } = sidesOf(() => expect(received).toMatchPattern(pattern));
    expect(actual).not.toBe(expected);
    expect(Math.max(actual.length, expected.length)).toBeLessThanOrEqual(20_000);
  });
});

describe('there are no sides', () => {
  test('under .not', () => {
    expect(sidesOf(() => expect([1]).not.toMatchUnordered([1]))).toBeUndefined();
    expect(Object.keys(matchers.toMatchPattern.call({ isNot: true }, 1, 2))).toEqual(['pass', 'message']);
  });

  test('and no such keys, for a promise given to assertMatch', () => {
    const error = errorOf(() => assertMatch(Promise.resolve(1), 1));
    expect(['actual' in error, 'expected' in error]).toEqual([false, false]);
  });
});
