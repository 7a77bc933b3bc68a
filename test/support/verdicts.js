// The vocabulary of the tests. A body gets `that`, which stands for `expect` once plain and once under `.not`.
import assert from 'node:assert';
import { inspect, stripVTControlCharacters } from 'node:util';
import { listOf, shuffle } from './data.js';

/** The running runner's mock functions and fake timers. */
export const mocks = globalThis.vi ?? import.meta.jest;

const plain = (value) => expect(value);
const negated = (value) => expect(value).not;

async function errorOf(body) {
  try {
    await body();
  } catch (error) {
    return error;
  }
  return assert.fail('nothing was thrown');
}

function checkWords(text, says) {
  for (const words of says) {
    const isThere = typeof words === 'string' ? text.includes(words) : words.test(text);
    assert.ok(isThere, `the message lacks ${words}:\n${text}`);
  }
}

/** The message of an assertion that must fail, without colours. A crash or a usage error is no failure. */
export async function messageOf(body) {
  const error = await errorOf(body);
  if (/^(Type|Range|Reference|Syntax)Error$/.test(error.name)) throw error;
  const text = stripVTControlCharacters(error.message);
  assert.match(text, /^(expect|assertMatch)\(/);
  assert.ok(text.split('\n').length <= 60 && text.length <= 6000, `the message is over one screen:\n${text}`);
  assert.doesNotMatch(text, /^.{141}/m, `the message has a line over 140 characters:\n${text}`);
  return text;
}

/** Passes, and fails under `.not`. */
export function passes(title, body) {
  test(title, async () => {
    await body(plain);
    await messageOf(() => body(negated));
  });
}

/** Fails with a message that has each string or RegExp of `says`, and passes under `.not`. */
export function fails(title, body, ...says) {
  test(title, async () => {
    checkWords(await messageOf(() => body(plain)), says);
    await body(negated);
  });
}

/** The wrong kind of received value: fails with and without `.not`. */
export function failsBothWays(title, body, ...says) {
  test(title, async () => {
    for (const that of [plain, negated]) checkWords(await messageOf(() => body(that)), says);
  });
}

/** A usage error, with and without `.not`. `says` tells it from a TypeError that is a crash. */
export function refuses(title, body, ...says) {
  test(title, async () => {
    assert.ok(says.length > 0, 'name some words of the usage error');
    for (const that of [plain, negated]) {
      const error = await errorOf(() => body(that));
      assert.strictEqual(error.name, 'TypeError', error.message);
      checkWords(error.message, says);
    }
  });
}

/** The error of a user's own code comes out as it is, with and without `.not`. */
export function propagates(title, body) {
  test(title, async () => {
    for (const that of [plain, negated]) {
      const error = new Error('from the code under test');
      const raise = () => {
        throw error;
      };
      assert.strictEqual(await errorOf(() => body(that, raise)), error);
    }
  });
}

/** A table for one expected value: `passes` for each value of `yes` and `fails` for each of `no`, as a field. */
export function table(title, expected, { yes = [], no = [], options }) {
  const check = (value) => (that) => that({ value }).toMatchPattern({ value: expected }, options);
  const name = (value) => inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true }).split('\n')[0];
  describe(title, () => {
    for (const value of yes) passes(`matches ${name(value)}`, check(value));
    for (const value of no) fails(`does not match ${name(value)}`, check(value), 'value');
  });
}

/**
 * `received(n)` matches `expected(n)` and no other: alone, and as the only field that tells
 * shuffled rows apart. There are enough of those for the index to be used.
 */
export function tellsApart(title, received, expected = received, options = undefined) {
  const rows = (make) => listOf(32, (n) => ({ kind: 'row', value: make(n) }));
  describe(title, () => {
    passes('equal', (that) => that({ value: received(1) }).toMatchPattern({ value: expected(1) }, options));
    fails('different', (that) => that({ value: received(1) }).toMatchPattern({ value: expected(2) }, options), 'value');
    passes('in shuffled rows', (that) => that(shuffle(rows(received))).toMatchUnordered(rows(expected), options));
    fails(
      'in shuffled rows, one of them wrong',
      (that) => that(shuffle(rows((n) => received(n === 20 ? 40 : n)))).toMatchUnordered(rows(expected), options),
      '31 of 32',
    );
  });
}
