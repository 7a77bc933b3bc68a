// How a pattern prints in the messages of the runner's own matchers.
import { stripVTControlCharacters } from 'node:util';
import { anyNumber, anyUuid, exact, partial, satisfies, unordered } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { mocks } from '../support/verdicts.js';

const isVitest = 'vi' in globalThis;
const { processError } = isVitest ? await import('vitest/internal/browser') : {};

const UUID = '0b0e4f0c-6f5e-4d55-8f43-2f1f4a1c9d77';
const INSIDES = /toJSON|asymmetricMatch|AsymmetricMatcher|inspect|typeof/;

/** What the user reads. Vitest adds its diff once the test has ended. */
async function printed(body) {
  try {
    body();
  } catch (error) {
    await null;
    return stripVTControlCharacters(`${error.message}\n${processError?.(error).diff ?? ''}`);
  }
  throw new Error('The assertion passed.');
}

/** The lines of a diff that are marked as different, without their indentation. */
const changesIn = (text) =>
  Array.from(text.matchAll(/^([-+]) +(?!Expected|Received)(\S.*)$/gm), ([, sign, line]) => `${sign} ${line}`);

const rows = (city) => listOf(40, (id) => ({ id, city: id === 7 ? city : 'Graz' }));
const CITY = ['- "city": "Lyon",', '+ "city": "Lille",'];

function called(...calls) {
  const mock = mocks.fn();
  for (const argument of calls) mock(argument);
  return mock;
}

describe.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('in %s', (matcher) => {
  const diff = (received, expected) => printed(() => expect(received)[matcher](expected));

  test('a pattern that failed is pinpointed', async () => {
    expect(changesIn(await diff({ rows: rows('Lille').reverse() }, { rows: unordered(rows('Lyon')) }))).toEqual(CITY);
  });

  test('so is a second one, which the comparison need not have reached', async () => {
    const text = await diff({ a: { n: 1, k: 0 }, b: { n: 2, k: 0 } }, { a: partial({ n: 3 }), b: partial({ n: 4 }) });
    expect(changesIn(text)).toEqual(['- "n": 3,', '+ "n": 1,', '- "n": 4,', '+ "n": 2,']);
  });

  test('so is one that matched another value just before', async () => {
    const pattern = unordered(rows('Lyon'));
    expect({ rows: rows('Lyon') }).toEqual({ rows: pattern });
    expect(changesIn(await diff({ rows: rows('Lille') }, { rows: pattern }))).toEqual(CITY);
  });

  test('one that matched is no difference, and shows no insides', async () => {
    const text = await diff({ user: { a: 1, b: 2 }, z: 1 }, { user: partial({ a: 1 }), z: 2 });
    expect(changesIn(text)).toEqual(['- "z": 2,', '+ "z": 1,']);
    expect(text).not.toMatch(INSIDES);
  });

  test('nor does one whose two sides print alike', async () => {
    const [first, second] = [0, 1].map(() => () => {});
    expect(await diff({ a: { run: first } }, { a: exact({ run: second }) })).not.toMatch(INSIDES);
  });

  test('a pattern inside one is not quoted as a string', async () => {
    const text = await diff({ user: { id: 'x', n: 1 } }, { user: partial({ id: anyUuid() }) });
    expect(changesIn(text)).toEqual(['- "id": anyUuid(),', '+ "id": "x",']);
  });

  test('one at two places never shows the value of one at the other', async () => {
    const pattern = partial({ n: 1 });
    for (const [a, b] of [
      [1, 2],
      [2, 1],
      [2, 3],
    ]) {
      const text = await diff({ a: { n: a, k: 'first' }, b: { n: b, k: 'second' } }, { a: pattern, b: pattern });
      const expected = changesIn(text).filter((line) => line.startsWith('-'));
      expect(expected.join()).toContain('partial({ n: 1 })');
      expect(expected.join()).not.toMatch(/first|second/);
    }
  });

  test('one that matched several items repeats none of them', async () => {
    const number = anyNumber();
    const text = await diff([101, 202, 303, 'x'], [number, number, number, 'y']);
    expect(changesIn(text)).toEqual(['- "y",', '+ "x",']);
    expect(text.match(/^ +303,/gm) ?? []).toHaveLength(isVitest ? 1 : 0);
  });
});

describe('in toHaveBeenCalledWith', () => {
  const message = (mock, pattern) => printed(() => expect(mock).toHaveBeenCalledWith(pattern));

  test('a pattern that was tried on several calls prints as itself', async () => {
    const text = await message(called({ n: 1, k: 'x' }, { n: 2, k: 'y' }), partial({ n: 3 }));
    expect(text).toContain('partial({ n: 3 })');
    expect(text).not.toMatch(/^(-|Expected:).*"k"/m);
  });

  test('with one call, a key that the test did not name is not shown as expected', async () => {
    const text = await message(called({ n: 1, k: 'x' }), partial({ n: 3 }));
    expect(text).toMatch(/^(-|Expected:).*3/m);
    expect(text).not.toMatch(/^(-|Expected:).*"k"/m);
  });

  test('with one call, a long pattern is pinpointed', async () => {
    const text = await message(called({ rows: rows('Lille') }), { rows: unordered(rows('Lyon')) });
    expect(changesIn(text)).toEqual(CITY);
  });

  test('a value that it matched earlier is not shown', async () => {
    const id = anyUuid();
    expect({ id: UUID }).toEqual({ id });
    expect(await message(called(), id)).not.toContain(UUID);
  });

  test('nor one that it failed on', async () => {
    const pattern = partial({ rows: rows('Lyon') });
    expect({ page: { rows: [], token: UUID } }).not.toEqual({ page: pattern });
    expect(await message(called(), pattern)).not.toContain(UUID);
  });

  describe('nor one of an earlier test', () => {
    const pattern = partial({ rows: rows('Lyon') });
    test('the earlier test', () => expect({ page: { rows: [], token: UUID } }).not.toEqual({ page: pattern }));
    test('the later one', async () => expect(await message(called(), pattern)).not.toContain(UUID));
  });
});

test('fake timers do not keep a pattern from forgetting', async () => {
  const pattern = unordered(rows('Lyon'));
  mocks.useFakeTimers();
  try {
    await printed(() => expect(called({ rows: [] })).toHaveBeenCalledWith({ rows: pattern }));
    const text = await printed(() => expect(called({ rows: rows('Lille') })).toHaveBeenCalledWith({ rows: pattern }));
    expect(changesIn(text)).toEqual(CITY);
  } finally {
    mocks.useRealTimers();
  }
});

test('a predicate is not handed the pattern itself', async () => {
  const seen = [];
  const pattern = satisfies((value) => seen.push(value) > 0);
  await printed(() => expect({ a: { n: 1 }, z: 1 }).toMatchObject({ a: pattern, z: 2 }));
  expect(seen.filter((value) => value.n !== 1)).toHaveLength(0);
});
