// What a message says beyond the single difference. laws/findings.test.js checks that it is true; this, that it is said.
import Decimal from 'decimal.js';
import { anyNumber, anywhere, each, exact, mismatches, noneOf, satisfies, sorted, unordered } from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { invoices, listOf, shuffle } from '../support/data.js';
import { fails, messageOf } from '../support/verdicts.js';

/** Rows whose field `v` is `spoil(value)` in place of `value`. */
const column = (values, spoil) => (that) =>
  that(shuffle(values.map((v, id) => ({ id, v: spoil(v, id) })))).toMatchUnordered(values.map((v, id) => ({ id, v })));
const omits = (title, body, words) =>
  test(title, async () => expect(await messageOf(() => body(expect))).not.toMatch(words));

const PRICES = [19.99, 4.35, 120.1, 7.57];
const DAYS = listOf(4, (n) => new Date(Date.UTC(2025, 2, 1 + n, 9, 30, 15, 250 + n)));

describe('a change that three or more values share', () => {
  fails(
    'an offset between fractions',
    column(PRICES, (v) => v + 0.1),
    'all 4 items differ at .v: received is 0.1 more',
  );
  fails(
    'between bigints',
    column([5n, 9n, 70n], (v) => v - 2n),
    '2 less',
  );
  fails(
    'between decimals',
    column(PRICES.map(Decimal), (v) => v.plus(3)),
    '3 more',
  );
  fails(
    'between ISO strings',
    column(
      DAYS.map((day) => day.toJSON()),
      (v) => new Date(Date.parse(v) - 19_800_000).toJSON(),
    ),
    '5h 30m earlier',
  );
  fails(
    'a factor, after rounding to cents',
    column(PRICES, (v) => Math.round(v * 100)),
    '100 times',
  );
  fails(
    'a divisor',
    column(PRICES, (v) => v / 60),
    'divided by 60',
  );
  fails(
    'rounding',
    column(
      PRICES.map((v) => v / 9),
      (v) => +v.toFixed(2),
    ),
    'rounded to 2 decimal places',
  );
  fails(
    'lost milliseconds',
    column(DAYS, (v) => new Date(v - v.getMilliseconds())),
    'whole seconds',
  );
  fails('single precision', column(PRICES, Math.fround), 'rounding noise', 'within');
  fails(
    'a narrow column',
    column(['Amsterdam', 'Barcelona', 'Cambridge'], (v) => v.slice(0, 5)),
    'cut after 5',
  );
  fails(
    'in three rows of many',
    column(listOf(50, Number), (v) => (v % 20 === 1 ? v + 7 : v)),
    '3 of 50 items differ at .v: received is 7 more',
  );
  fails(
    'two offsets',
    column(listOf(20, Number), (v) => v + (v % 2 ? 1 : 2)),
    '10 at .v: received is 1 more',
    '10 at .v: received is 2 more',
  );
  fails(
    'in the values of one object',
    (that) => that({ a: 100, b: 250, c: 700 }).toMatchPattern({ a: 1, b: 2.5, c: 7 }),
    /all 3 .* 100 times/,
  );
  fails(
    'in plain items of any order',
    (that) => that(shuffle(DAYS).map((day) => new Date(+day + 3_600_000))).toMatchUnordered(DAYS),
    /4 items .* 1h later/,
  );
  fails('in an ordered list', (that) => that([2, 4, 6]).toMatchPattern([1, 2, 3]), '2 times');
  fails(
    'swapped columns',
    (that) =>
      that(listOf(4, (id) => ({ id, x: id + 9, y: id * 3 }))).toMatchUnordered(
        listOf(4, (id) => ({ id, x: id * 3, y: id + 9 })),
      ),
    'at .x: received is what is expected at .y',
  );
  omits(
    'but not two',
    column([1, 5], (v) => v + 3),
    /3 more/,
  );
  omits(
    'nor a few by chance',
    column(listOf(40, Number), (v) => v + 1 + (v % 8)),
    /\d more$/m,
  );
  omits(
    'large whole numbers are no noise',
    column(
      listOf(4, (n) => 1.7e15 + n * 9),
      (v) => v + 1,
    ),
    /noise|within/,
  );
  omits(
    'nor are small numbers',
    column([1e-14, 3e-14, 7e-14], (v) => v * 2),
    /noise|within/,
  );
});

describe('among thousands', () => {
  const values = listOf(5_000, (n) => n * 3);
  fails(
    'a claim counts every one',
    column(values, (v) => v + 2),
    'all 5,000 items differ at .v: received is 2 more',
  );
  fails(
    'and one exception is shown',
    column(values, (v, id) => v + (id === 4_321 ? 9 : 2)),
    '4,999 at .v: received is 2 more',
    'expected 12963, received 12972',
  );
  const rows = listOf(6_000, (id) => ({ id, side: id % 2 ? 'left' : 'right' }));
  const without = (isLost) => (that) => that(rows.filter((row) => !isLost(row))).toMatchUnordered(rows);
  fails(
    'so does a marker',
    without(({ side }) => side === 'left'),
    '3,000 items are missing: all those with side: "left"',
  );
  omits(
    'which one last row spoils',
    without(({ id, side }) => side === 'left' || id === 5_998),
    /all those/,
  );
  fails(
    'a rare cause is not lost',
    (that) =>
      that(
        invoices(4_000).map((row, at) => ({ ...row, amount: -at, currency: at === 3_900 ? 'CHF' : 'EUR' })),
      ).toMatchUnordered(invoices(4_000)),
    '.amount',
    'CHF',
  );
  omits(
    'nothing is claimed of more than can be held',
    (that) => that(listOf(260_000, (n) => (n === 259_000 ? 'odd' : 'same'))).toMatchPattern(each('wanted')),
    /always/,
  );
  test('a list that matches adds nothing once the budget is used up', () => {
    const noise = (seed) =>
      listOf(3_000, (n) => ({ a: (n * seed) % 7, b: (n * seed) % 11, c: n + seed / 10, d: n % 13, e: seed }));
    const received = { first: noise(3), second: shuffle(invoices(200)), third: [1, 2] };
    const found = mismatches(received, unordered({ first: noise(5), second: invoices(200), third: [anyNumber(), 1] }));
    expect(new Set(found.map(({ path }) => path[0]))).toEqual(new Set(['first']));
  });
});

describe('what marks the rows', () => {
  const without = (isLost) => (that) => that(invoices(60).filter((row) => !isLost(row))).toMatchUnordered(invoices(60));
  fails(
    'a nested field',
    without(({ customer }) => customer.city === 'Pisa'),
    'all those with customer.city: "Pisa"',
  );
  fails(
    'a bound',
    without(({ amount }) => amount > 700),
    /all those with amount >= 70\d/,
  );
  fails(
    'their place in the list',
    without(({ id }) => id >= 1050),
    'the last 10 of expected',
  );
  fails(
    'in an ordered list',
    (that) => that(invoices(30)).toMatchPattern(invoices(30).filter(({ state }) => state !== 'draft')),
    '10 items are unexpected: all those with state: "draft"',
  );
  fails(
    'under each',
    (that) =>
      that(listOf(9, (n) => ({ kind: n % 3, ok: n % 3 > 0 }))).toMatchPattern(each({ ok: true }, { partial: true })),
    'all those with kind: 0',
  );
  fails(
    'a value that a wrong row has too',
    (that) =>
      that(
        invoices(30).flatMap((row, at) => (at === 0 ? { ...row, amount: 0 } : row.state === 'draft' ? [] : row)),
      ).toMatchUnordered(invoices(30)),
    'all with state: "draft", unlike any item that matches',
  );
  omits(
    'values that patterns accept are no repeats',
    (that) => that([1, 2, 3, 4, 5, 6]).toMatchUnordered([anyNumber(), anyNumber()]),
    /each 3 times/,
  );
  omits('nor are unequal ones', (that) => that([...'aabbbb']).toMatchUnordered([...'ab']), /each 3 times/);
});

describe('a missing key', () => {
  const users = (key) => listOf(4, (id) => ({ id, [key]: `name-${id}` }));
  fails(
    'renamed, under partial',
    (that) => that(users('login')).toMatchPartial(users('name')),
    'all 4 items have .login where .name is expected',
  );
  fails(
    'renamed, in objects kept by id',
    (that) => that({ ...users('login') }).toMatchPattern({ ...users('name') }),
    '4 objects have .login where .name',
  );
  fails(
    'moved within each row',
    (that) => that(users('name').map(({ id, name }) => ({ id, profile: { name } }))).toMatchPartial(users('name')),
    'have .profile.name where .name',
  );
  fails(
    'an error among many keys',
    (that) =>
      that({ ...Object.fromEntries(listOf(90, (n) => [`header${n}`, n])), error: 'quota' }).toMatchPartial({ data: 1 }),
    'error: "quota"',
  );
  fails(
    'a part under another key',
    (that) => that({ a: { payload: { id: 1 } } }).toMatchPartial({ user: { id: 1 } }),
    'found at .a.payload',
  );
  fails(
    'a part without its wrapper',
    (that) => that({ id: 1 }).toMatchPartial({ data: { id: 1 } }),
    'found at the top',
  );
  omits(
    'a plain value under another key has not moved',
    (that) => that({ a: { n: 1 } }).toMatchPartial({ id: 1 }),
    /found at/,
  );
  omits(
    'has not moved to where it is expected too',
    (that) => that({ a: { id: 1 } }).toMatchPartial({ id: 1, a: { id: 1 } }),
    /found at/,
  );
  omits(
    'is not renamed to one that fits by chance',
    (that) => that(listOf(4, (id) => ({ id, isNew: true }))).toMatchPartial(listOf(4, (id) => ({ id, isPaid: true }))),
    /where \.isPaid/,
  );
  test('leaves an iterator under another key unread', async () => {
    const inner = { ids: [1].values() };
    await messageOf(() => expect({ inner }).toMatchPartial({ ids: unordered([1]) }));
    expect([...inner.ids]).toEqual([1]);
  });
  test('hands a transform no value from another place', async () => {
    const seen = [];
    const transform = [['a.b', (value) => seen.push(value) && value]];
    await messageOf(() => expect({ a: { c: 1 } }).toMatchPartial({ a: { b: 2 } }, { transform }));
    expect(new Set(seen)).toEqual(new Set([2]));
  });
});

describe('the option that would make toChangeValue pass', () => {
  const going = (that, before, after, options) => {
    const readings = [before, after];
    return that(() => readings.shift()).toChangeValue(() => readings[0], options);
  };
  const negated = (value) => expect(value).not;

  test.each([
    ["ignoreOrder: 'rows'", negated, { rows: [1, 2] }, { rows: [2, 1] }],
    ['ignoreOrder: true', expect, [], [1, 2], { to: [2, 1] }],
    ['partial: true', expect, {}, { a: 1, b: 2 }, { to: { a: 1 } }],
    ['numeric: true', expect, '1.50', '2.50', { by: 1 }],
  ])('is %s', async (words, ...call) => {
    expect(await messageOf(() => going(...call))).toContain(`If that is intended, use ${words}.`);
  });

  test.each([
    ['one under which nothing has changed', expect, [2, 1], [1, 2], { to: [2, 1] }],
    ['json, under which nothing has changed', expect, new Date(0).toJSON(), new Date(0), { to: new Date(0).toJSON() }],
    ['one that leaves by wrong', expect, '1', '3', { to: 3, by: 1 }],
    ['numeric for a wrong amount', expect, '1.50', '3.50', { by: 1 }],
    ['one that would spoil from', negated, 'a', 'A', { from: noneOf(['A']) }],
    ['partial, which does not decide a change', negated, { a: 1 }, { a: 1, b: 2 }],
  ])('is not %s', async (_, ...call) => {
    expect(await messageOf(() => going(...call))).not.toContain('intended, use');
  });
});

describe('the option that would pass', () => {
  const names = (words, received, expected, options) =>
    fails(words, (that) => that(received).toMatchPattern(expected, options), `If that is intended, use ${words}.`);
  names("whitespace: 'newlines'", 'a\r\nb', 'a\nb');
  names("whitespace: 'trim'", ' a', 'a');
  names("whitespace: 'squish'", 'a  b', 'a b');
  names("ignoreOrder: 'a.b'", { a: { b: [1, 2] } }, { a: { b: [2, 1] } });
  names("numeric: ['a', 'b']", { a: '1', b: '2' }, { a: 1, b: 2 }, { numeric: 'a' });
  names('ignoreCase: true', ['A'], unordered(['a']));
  names("nullAsAbsent: 'a', or else partial: true", { a: null }, {});
  names('within: 1e-16', 0.1 + 0.2, 0.3);
  names(
    `within: { '**': 1e-16, at: '1s' }`,
    { n: 0.1 + 0.2, at: new Date(9) },
    { n: 0.3, at: new Date(0) },
    { within: { at: '1s' } },
  );
  fails('deep, where the matcher has it', (that) => that([[1, 2]]).toMatchUnordered([[2, 1]]), 'use deep: true');
  fails(
    'for many items that were not paired',
    (that) => that(listOf(3_000, (n) => `A${n}`)).toMatchUnordered(listOf(3_000, (n) => `a${n}`)),
    'use ignoreCase: true',
  );
  fails(
    'for iterators, which are read once',
    (that) => that(['A'].values()).toMatchUnordered(['a'].values()),
    'use ignoreCase: true',
  );
  test('under assertMatch', async () =>
    expect(await messageOf(() => assertMatch({ n: '1' }, { n: 1 }))).toContain("use numeric: 'n'"));

  omits('none for two bugs', (that) => that({ a: '1', b: 'X' }).toMatchPattern({ a: 1, b: 'x' }), /intended, use/);
  omits('none that exact() stops', (that) => that({ a: '1' }).toMatchPattern({ a: exact(1) }), /intended, use/);
  omits('no tolerance for a real gap', (that) => that(1.01).toMatchPattern(1), /within/);
  omits(
    'no deep where the matcher lacks it',
    (that) => that({ a: [1, 2], b: 1 }).toMatchPattern({ a: [2, 1], b: 2 }),
    /deep|intended, use/,
  );
  omits(
    'none for a predicate that changes its mind',
    (that) => {
      let calls = 0;
      that(1).toMatchPattern(satisfies(() => ++calls > 2));
    },
    /intended, use/,
  );
  omits(
    'none that throws',
    (that) => that({ toJSON: () => JSON.parse('{'), a: 1 }).toMatchPartial({ a: 2 }),
    /intended, use/,
  );
});

describe('what is shown', () => {
  const wide = Object.fromEntries(listOf(40, (n) => [`column${n}`, `value ${n}`]));
  fails(
    'a lone missing item, whole',
    (that) => that([]).toMatchUnordered([wide]),
    'column0: "value 0"',
    'column39: "value 39"',
  );
  fails('a lone unexpected one too', (that) => that([wide]).toMatchUnordered([]), 'column39: "value 39"');
  fails('a look-alike key', (that) => that({ 'cafe\u0301': 1 }).toMatchPattern({ 'caf\u00e9': 1 }), 'cafe\\u0301');
  fails(
    'the fields after a long one',
    (that) => that([]).toMatchUnordered([{ body: 'x'.repeat(9_000), id: 77 }]),
    'id: 77',
  );
  fails(
    'a short list beside a weak likeness',
    (that) =>
      that([
        { type: 'paid', order: 7 },
        { type: 'lost', order: 8 },
      ]).toContainAll([{ type: 'sent', order: 7 }]),
    '"paid"',
    '"lost"',
  );
  const text = (...changed) => listOf(2_000, (n) => (changed.includes(n) ? `other ${n}` : `line ${n}`)).join('\n');
  fails(
    'the lines of a long text that differ',
    (that) => that(text(7, 900, 1_999)).toMatchPattern(text()),
    /^- +line 900$/m,
    /^\+ +other 1999$/m,
  );
  fails('a space at the end of a line', (that) => that('a \nb').toMatchPattern('a\nb'), /^\+ +a\\u0020$/m);
  test('one wrong text takes 30 lines at most', async () => {
    for (const changed of [listOf(2_000, Number), listOf(20, (n) => n * 3), [4, 5, 6, 80, 81, 82]]) {
      const rows = (body) => [{ id: 1, a: { body, b: 1, c: 2 }, d: 3 }, { id: 2 }];
      const message = await messageOf(() => expect(rows(text(...changed))).toMatchUnordered(rows(text())));
      expect(message).toMatch(/^\+ +other/m);
      expect(message.split('\n').length).toBeLessThanOrEqual(30);
    }
  });
});

describe('a long text under an option', () => {
  const lines = (wrongAt) => listOf(40, (at) => `row ${at},${at === wrongAt ? 'void' : 'paid'}`);

  test.each([
    [{ whitespace: 'newlines' }, lines(30).join('\r\n')],
    [{ whitespace: 'trim' }, `\n${lines(30).join('\n')}\n`],
    [{ ignoreCase: true }, lines(30).join('\n').toUpperCase()],
  ])('shows the one line that %o does not forgive', async (options, text) => {
    const message = await messageOf(() => expect({ text }).toMatchPattern({ text: lines().join('\n') }, options));
    expect(message.match(/^[-+] +row.*/gim).map((line) => line.replace(/ +/, ' '))).toEqual([
      '- row 30,paid',
      '+ row 30,void',
    ]);
    expect(message).toContain('in line 31');
    expect(message).toContain('shown as they were compared');
  });

  fails(
    'shows the place that squish does not forgive',
    (that) => that(lines(30).join('\n  ')).toMatchPattern(lines().join(' '), { whitespace: 'squish' }),
    /received .*row 30,void/,
  );
  fails(
    'a short text is shown as it is',
    (that) => that(' Tea').toMatchPattern('jam', { whitespace: 'trim', ignoreCase: true }),
    'received " Tea"',
  );
});

describe('a value that was transformed', () => {
  const check = (received) => (that) =>
    that(received).toMatchPattern({ a: -1, b: 1 }, { transform: [['a', Math.abs]] });
  fails('is said to be', check({ a: -2, b: 1 }), 'expected 1, received 2', 'after transform');
  omits('another is not', check({ a: 1, b: 2 }), /after transform/);
});

describe('the object that is closest to what anywhere looks for', () => {
  const body = { teams: listOf(30, (team) => ({ users: listOf(3, (at) => ({ id: 3 * team + at, role: 'guest' })) })) };
  fails(
    'is named, with how it differs',
    (that) => that(body).toMatchPattern(anywhere({ id: 70, role: 'guest', isNew: true })),
    /closest is at \.teams\[23\]\.users\[1\],\s+with \.isNew: missing key/,
  );
  fails(
    'has its other differences counted',
    (that) => that(body).toMatchPattern(anywhere({ id: 70, role: 'admin', isNew: true })),
    /\.users\[1\],\s+with \.role: .*\s+1 more difference/s,
  );
  omits('is none if nothing agrees', (that) => that(body).toMatchPattern(anywhere({ role: 'admin' })), /closest/);
});

describe('a run that is at the wrong place', () => {
  const check = (items) => (that) => that(['sudo', 'git', 'push']).toContainAll(items, { inOrder: 'start' });
  fails('is pointed to', check(['git', 'push']), 'It has that from received[1] on.');
  omits('unless it is not there', check(['git', 'pull']), /It has that/);
});

describe('numerals that are out of order as text', () => {
  const check = (list, options) => (that) => that(list).toMatchPattern(sorted(options));
  fails('point to numeric', check(['9.00', '10.00']), 'unless numeric is true');
  fails('in either direction', check(['10.00', '9.00'], { descending: true }), 'unless numeric is true');
  omits('unless their values are out of order too', check(['9', '8']), /numeric/);
});

describe('a list that was not flattened', () => {
  const [a, b, c] = [{ id: 1 }, { id: 2 }, { id: 3 }];
  fails('is pointed to', (that) => that([a, [b, c]]).toMatchPattern([a, b, c]), 'one level too deep');
  fails('in any order too', (that) => that([[c, b], a]).toMatchUnordered([a, b, c]), 'one level too deep');
  omits('unless it holds other items', (that) => that([a, [b, { id: 4 }]]).toMatchUnordered([a, b, c]), /too deep/);
});
