import assert from 'node:assert';
import { anyIsoDate, between, mismatches, near, recent, withOptions } from 'expect-unordered';
import fc from 'fast-check';
import { law } from './harness/law.js';
import { millisecondsOf, timeOfText } from './naive/leaves.js';

const OUTCOMES = ['accepted', 'refused'];

/** A crash is a TypeError too, but only a usage error starts with the name of what was misused. */
function outcomeOf(use) {
  try {
    use();
    return 'accepted';
  } catch (error) {
    assert.strictEqual(error.name, 'TypeError', error.stack);
    assert.match(error.message, /^(withOptions|near|between|recent)\b/);
    assert.ok(error.message.length < 1000, `the usage error has ${error.message.length} characters`);
    return 'refused';
  }
}

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
const anyText = fc.string({ unit: 'binary' });

/** Well-formed strings, half of them with a few characters cut out or put in, and now and then any string. */
function nearly(wellFormed, pieces) {
  const edited = fc
    .tuple(wellFormed, fc.nat(30), fc.nat(2), joined(pieces, 2))
    .map(
      ([text, at, cut, put]) =>
        text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
    );
  return fc.oneof({ arbitrary: wellFormed, weight: 3 }, { arbitrary: edited, weight: 5 }, anyText);
}

const SEGMENT = String.raw`(?:[^.[\]]+(?:\[\*?\])*|(?:\[\*?\])+)`;
const PATH = new RegExp(String.raw`^${SEGMENT}(?:\.${SEGMENT})*$`);
const segment = fc.constantFrom('a', 'b[]', '[]', '*', '**', '[*]', '__proto__', 'constructor', 'a[][*]', '0');
const paths = nearly(
  fc.array(segment, { minLength: 1, maxLength: 4 }).map((segments) => segments.join('.')),
  ['.', '.', '[', ']', '*', '[0]', ' ', '\n', '\\'],
);

function isWellFormed(path, option) {
  if (!PATH.test(path)) return false;
  if (option === 'only' && /(^|\.)\*\*($|[.[])/.test(path)) return false;
  if (option === 'except' && /^\*\*(\.\*\*)*$/.test(path)) return false;
  return !(['only', 'except'].includes(option) && path.endsWith(']'));
}

function usePath(path, option) {
  const pattern = withOptions(0, { [option]: option === 'within' ? { [path]: 1 } : path });
  assert.strictEqual(mismatches([{ a: { b: [1] } }], pattern).length, 1);
}

const PATH_OPTIONS = ['only', 'except', 'ignoreOrder', 'within'];

law(
  'a path is accepted if it is well formed, and else is a usage error',
  fc.tuple(paths, fc.constantFrom(...PATH_OPTIONS)),
  ([path, option]) => {
    const outcome = outcomeOf(() => usePath(path, option));
    assert.strictEqual(outcome, isWellFormed(path, option) ? 'accepted' : 'refused');
    assert.deepStrictEqual(Object.keys(Object.prototype), []);
    return outcome;
  },
  OUTCOMES,
);

const durations = nearly(
  fc
    .tuple(fc.nat(999), fc.constantFrom('', '.5'), fc.constantFrom('ms', 's', 'm', 'h', 'd'))
    .map((parts) => parts.join('')),
  ['-', '+', '.', 'e', '0', ' ', '\n', 's', 'm', 'S', 'x', '٣'],
);
const DURATION_USERS = [
  (within) => withOptions(0, { within }),
  (text) => near(new Date(0), text),
  (text) => recent(text),
];

law(
  'a duration is accepted with its length, or is a usage error',
  fc.tuple(durations, fc.constantFrom(...DURATION_USERS)),
  ([text, use]) => {
    const length = Math.floor(millisecondsOf(text));
    const outcome = outcomeOf(() => use(text));
    assert.strictEqual(outcome, Number.isNaN(length) ? 'refused' : 'accepted');
    if (length < 1e15) {
      const isNear = (time) => mismatches(new Date(time), new Date(0), { within: text }).length === 0;
      assert.deepStrictEqual([isNear(length), isNear(length + 2)], [true, false]);
    }
    return outcome;
  },
  OUTCOMES,
);

const digits = (width, max) => fc.nat(max).map((value) => String(value).padStart(width, '0'));
const isoStrings = nearly(
  fc
    .tuple(
      fc.oneof(digits(4, 9999), fc.constantFrom('1900', '2000', '2024', '0004')),
      fc.oneof(digits(2, 13), fc.constant('02')),
      fc.oneof(digits(2, 32), fc.constantFrom('28', '29', '30')),
      fc.option(
        fc.tuple(
          fc.constantFrom('T', ' '),
          digits(2, 24),
          fc.constantFrom(':00', ':59', ':30:59', ':07:08.25'),
          fc.constantFrom('', 'Z', '+02', '-0930', '+14:00'),
        ),
      ),
    )
    .map(([year, month, day, time]) => `${year}-${month}-${day}${time?.join('') ?? ''}`),
  ['-', ':', 'T', 'Z', '0', '6', '.', '+', ' ', '\n', 'z'],
);

law(
  'an ISO string is accepted with its time, or is a usage error',
  isoStrings,
  (text) => {
    const time = timeOfText(text);
    const outcome = outcomeOf(() => near(text, '0ms'));
    assert.strictEqual(outcome, Number.isNaN(time) ? 'refused' : 'accepted');
    assert.strictEqual(mismatches(text, anyIsoDate()).length === 0, outcome === 'accepted');
    if (outcome === 'accepted')
      assert.deepStrictEqual(mismatches(text, between(new Date(time - 1), new Date(time + 2))), []);
    return outcome;
  },
  OUTCOMES,
);

// At this length, a parser that is quadratic on one of them runs into the test's timeout.
describe('a very long string', () => {
  const long = (piece) => piece.repeat(1_000_000 / piece.length);

  test.each([
    ['one key', long('a'), 'accepted'],
    ['stars', long('*'), 'accepted'],
    ['many keys', `${long('abcd.')}a`, 'accepted'],
    ['many **', `${long('**.**.')}a`, 'accepted'],
    ['many positions', `a${long('[*][]')}.a`, 'accepted'],
    ['dots', long('.'), 'refused'],
    ['opening brackets', long('['), 'refused'],
    ['brackets that never close', long('[1'), 'refused'],
    ['one number that never closes', `a[${long('1')}`, 'refused'],
    ['positions, and then a key without its dot', `${long('[]')}a`, 'refused'],
  ])('as a path: %s', (_, path, outcome) => {
    expect(outcomeOf(() => usePath(path, 'except'))).toBe(outcome);
  });

  test.each([
    ['zeros', `${long('0')}s`, 'accepted'],
    ['a fraction', `1.${long('1')}s`, 'accepted'],
    ['more than a number holds', `${long('9')}d`, 'refused'],
    ['digits without a unit', `${long('1')}x`, 'refused'],
    ['fractions', long('1.'), 'refused'],
    ['spaces', `${long(' ')}x`, 'refused'],
  ])('as a duration: %s', (_, text, outcome) => {
    expect(outcomeOf(() => recent(text))).toBe(outcome);
  });

  test.each([
    ['a fraction', `2025-01-01T00:00:00.${long('1')}Z`, 'accepted'],
    ['a fraction and a bad zone', `2025-01-01T00:00:00.${long('1')}+`, 'refused'],
    ['digits', long('1'), 'refused'],
    ['dates', long('2025-01-01'), 'refused'],
    ['spaces', `2025-01-01${long(' ')}x`, 'refused'],
  ])('as an ISO string: %s', (_, text, outcome) => {
    expect(outcomeOf(() => near(text, '1s'))).toBe(outcome);
  });

  test('as text to squish', () => {
    expect(`a${long(' ')}b${long('\t')}`).toMatchPattern('a b', { whitespace: 'squish' });
  });
});
