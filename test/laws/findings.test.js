// A wrong diagnosis is worse than none. Each claim is read back from the message, and checked on the rows themselves.
import assert from 'node:assert';
import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { onAnything } from './generators/mixed.js';
import { plantedBugs } from './generators/planted-bugs.js';
import { SYMBOL } from './generators/values.js';
import { law } from './harness/law.js';
import { failureOf, verdict } from './harness/runner.js';

const messageOf = (assertion) => stripVTControlCharacters(failureOf(assertion) ?? '');
const amountOf = (digits) => Number(digits.replaceAll(',', ''));
const parsed = (text) =>
  text === 'undefined' ? undefined : text.startsWith('Date(') ? new Date(text.slice(5, -1)) : JSON.parse(text);
const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1_000, ms: 1 };
const durationOf = (text) =>
  text.split(' ').reduce((sum, part) => sum + Number.parseFloat(part) * UNITS[part.replace(/[\d.]/g, '')], 0);
const isClose = (a, b) => Math.abs(a - b) <= 1e-12 * Math.abs(b);
const isSame = (a, b) => (a instanceof Date ? b instanceof Date && +a === +b : Object.is(a, b));
const areEqual = (a, b) => Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));

/** The words of each change, and what they say of a received value, the expected one and its row. */
const CHANGES = [
  [/^received is (\S+) (more|less)$/, (r, e, [n, way]) => isClose(+e + (way === 'more' ? +n : -n), +r)],
  [
    /^received is (.+) (later|earlier)$/,
    (r, e, [n, way]) => new Date(r) - e === durationOf(n) * (way === 'later' ? 1 : -1),
  ],
  [/^received is (\S+) times the expected$/, (r, e, [n]) => isClose(e * n, +r)],
  [/^received is the expected divided by (\S+)$/, (r, e, [n]) => isClose(e / n, +r)],
  [/^received has the opposite sign/, (r, e) => +r === -e],
  [/^rounding noise, with a largest gap of (\S+)$/, (r, e, [n]) => Math.abs(r - e) <= Math.min(n * 1.05, 1e-9 * e)],
  [/^received is rounded to a whole number$/, (r, e) => Number.isInteger(r) && Math.abs(r - e) <= 0.5],
  [/^received is cut to a whole number$/, (r, e) => r === Math.trunc(e)],
  [/^received is cut after (\d+) characters$/, (r, e, [n]) => r === e.slice(0, n)],
  [/^received is always (.+)$/, (r, _, [text]) => isSame(r, parsed(text))],
  [/^received is what is expected at \.(\w+)$/, (r, _, [key], row) => r === row[key]],
  [/^received is the same number as text$/, (r, e) => typeof r === 'string' && +r === e],
  [/^one side is the JSON form of the other$/, (r, e) => r === e.toJSON()],
  [/^only the letter case differs$/, (r, e) => r.toLowerCase() === e.toLowerCase()],
  [/^only the white space differs$/, (r, e) => r.trim() === e.trim()],
];

/** A test for each field of `kind: "b" and size >= 6`. */
function fieldsOf(text) {
  return text.split(' and ').map((field) => {
    if (field.startsWith('no ')) return (row) => !(field.slice(3) in row);
    const [, key, relation, shown] = /^(\w+) ?(:|>=|<=) (.+)$/.exec(field);
    const value = parsed(shown);
    if (relation === ':') return (row) => key in row && isSame(row[key], value);
    return (row) => (relation === '>=' ? row[key] >= value : row[key] <= value);
  });
}

function checkMarker(words, marked, rows, matching) {
  const [, isExclusive, fields] = /^all (those )?(?:expected )?with (.+?)(?:, unlike any item that matches)?$/.exec(
    words,
  );
  for (const has of fieldsOf(fields)) {
    assert.ok(marked.every(has) && !matching.some(has));
    if (isExclusive) assert.strictEqual(rows.filter(has).length, marked.length);
  }
}

/** Checks every claim of a message, and returns how many there were. */
function checkClaims(message, { received, expected }) {
  const byId = new Map(received.map((row) => [row.id, row]));
  const paired = [...byId.values()];
  const matching = paired.filter((row) => areEqual(row, expected[row.id]));
  const wrongAt = (key) => paired.filter((row) => !isSame(row[key], expected[row.id][key]));
  const seen = new Set();
  const unpaired = {
    missing: expected.filter(({ id }) => !byId.has(id)),
    unexpected: received.filter(({ id }) => seen.has(id) || !seen.add(id)),
  };
  let [claims, column] = [0, undefined];
  const on = (line, pattern, check) => {
    const found = pattern.exec(line);
    if (found) check(...found.slice(1));
    if (found) claims++;
  };
  const checkChange = (amount, key, words) => {
    const [pattern, holds] = CHANGES.find(([each]) => each.test(words)) ?? assert.fail(`unknown claim: ${words}`);
    const parts = pattern.exec(words).slice(1);
    const hits = wrongAt(key).filter((row) => holds(row[key], expected[row.id][key], parts, expected[row.id]));
    assert.ok(amountOf(amount) >= 3 && hits.length >= amountOf(amount), `true of ${hits.length}: ${words}`);
  };
  for (const line of message.split('\n')) {
    const heading = /^(?:all )?([\d,]+)(?: of [\d,]+)? items (?:differ at|have \.\w+ where) \.(\w+)/.exec(line);
    if (heading) column = heading[2];
    on(line, /^(?:all )?([\d,]+)(?: of [\d,]+)? items differ at \.(\w+): (.+)$/, (amount, key, words) => {
      assert.strictEqual(wrongAt(key).length, amountOf(amount));
      checkChange(amount, key, words);
    });
    on(line, /^ {2}([\d,]+) at \.(\w+): (.+)$/, checkChange);
    on(line, /^(?:all )?([\d,]+)(?: of [\d,]+)? items have \.(\w+) where \.(\w+) is expected$/, (amount, to, from) => {
      const moved = paired.filter((row) => !(from in row) && isSame(row[to], expected[row.id][from]));
      assert.strictEqual(moved.length, amountOf(amount));
    });
    on(line, /^ {2}these ([\d,]+) are (.+)$/, (amount, words) => {
      const marked = wrongAt(column);
      assert.strictEqual(marked.length, amountOf(amount));
      const side = (rows) => (words.includes('expected with') ? rows.map(({ id }) => expected[id]) : rows);
      checkMarker(words, side(marked), words.includes('expected with') ? expected : received, side(matching));
    });
    on(line, /^([\d,]+) items are (missing|unexpected): (.+)$/, (amount, state, words) => {
      const [marked, rows] = [unpaired[state], state === 'missing' ? expected : received];
      assert.strictEqual(marked.length, amountOf(amount));
      const times = /each (\d+) times$/.exec(words)?.[1];
      const ids = marked.map(({ id }) => id);
      const idsIn = (...range) => rows.slice(...range).map(({ id }) => id);
      if (times) assert.ok(expected.every((row) => received.filter((other) => areEqual(other, row)).length === +times));
      else if (words.startsWith('all ')) checkMarker(words, marked, rows, matching);
      else {
        const [from, to] = words.startsWith('the first')
          ? [0, ids.length]
          : words.startsWith('the last')
            ? [-ids.length]
            : words.match(/\d+/g).map((at, end) => +at + end);
        assert.ok(isDeepStrictEqual(idsIn(from, to).sort(), ids.sort()));
      }
    });
  }
  return claims;
}

law(
  'what a message says of several differences is true of all that it counts',
  plantedBugs(),
  (assertion) => {
    const message = messageOf(assertion);
    // Which copy of a repeated row is the wrong one is a guess, which the rows alone cannot confirm.
    const byId = new Map(assertion.received.map((row) => [row.id, row]));
    if (assertion.received.some((row) => !areEqual(row, byId.get(row.id)))) return 'no claim';
    try {
      return checkClaims(message, assertion) > 0 ? 'a claim' : 'no claim';
    } catch (error) {
      throw new Error(`${message}\n\n${error.stack}`);
    }
  },
  ['a claim'],
);

/** The options that a message says would pass, read as the reader would paste them. */
function optionsIn(message) {
  const named =
    /If that is intended, use (\w+: .+?)\.$/m.exec(message.replaceAll(/\n {4}/g, ' '))?.[1].split(', or else ') ?? [];
  return named.map((text) => new Function('symbol', `return { ${text.replaceAll('Symbol(s)', 'symbol')} }`)(SYMBOL));
}

law('an option that is said to pass does', fc.oneof(plantedBugs(), onAnything()), (assertion) => {
  const message = messageOf({ ...assertion, isNot: false });
  for (const option of optionsIn(message))
    assert.ok(verdict({ ...assertion, isNot: false, options: { ...assertion.options, ...option } }), message);
});

const OPTIONS = [
  { partial: true },
  { json: true },
  { numeric: true },
  { ignoreCase: true },
  { nullAsAbsent: true },
  { whitespace: 'squish' },
  { within: 1e-9 },
];

law('an option that would pass is named', plantedBugs(), (assertion) => {
  if (verdict(assertion)) return;
  const passing = OPTIONS.filter((options) => verdict({ ...assertion, options })).flatMap(Object.keys);
  const message = messageOf(assertion);
  assert.deepStrictEqual(optionsIn(message).flatMap(Object.keys).sort(), passing.sort(), message);
});
