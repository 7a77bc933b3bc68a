// Lists that repeat one pattern, and patterns that repeat one long list. Work is counted, never timed.
import {
  allOf,
  anyIsoDate,
  anyOf,
  anyUuid,
  between,
  containing,
  each,
  mismatches,
  near,
  noneOf,
  optional,
  partial,
  recent,
  sameAs,
  satisfies,
  subsetOf,
  unordered,
} from 'expect-unordered';
import { listOf, randomFrom, shuffle } from '../support/data.js';
import { isLinear } from '../support/growth.js';
import { fails, failsBothWays, passes } from '../support/verdicts.js';

const uuid = (n) => `00000000-0000-4000-8000-${`${n}`.padStart(12, '0')}`;

describe('many expected rows that are built alike', () => {
  const kinds = {
    anyUuid: [uuid, anyUuid],
    anyIsoDate: [() => '2025-01-01', anyIsoDate],
    recent: [() => new Date().toJSON(), () => recent('1h')],
    'a RegExp': [uuid, () => /^0/],
    anyOf: [uuid, () => anyOf([/^0/, /^1/])],
    noneOf: [uuid, () => noneOf(['wrong'])],
    'expect.stringMatching': [uuid, () => expect.stringMatching(/^0/)],
  };
  for (const [name, [right, pattern]] of Object.entries(kinds)) {
    const halfWrong = (n) => (n % 2 ? right(n) : 'wrong');
    const rowsOf = (length) => listOf(length, () => ({ value: pattern() }));
    isLinear(`${name}, with half the rows wrong`, halfWrong, (rows, length) =>
      expect(mismatches(rows, unordered(rowsOf(length)))).toHaveLength(length / 2),
    );
    isLinear(`${name}, with one more to contain than there are`, halfWrong, (rows, length) =>
      expect(rows).not.toContainAll(rowsOf(length / 2 + 1)),
    );
  }

  test('groups of like patterns get as many pairs as they can', () => {
    const random = randomFrom(1);
    const letters = [...'abcd'];
    const pick = () => letters[Math.floor(random() ** 2 * letters.length)];
    const verdicts = new Set();
    for (let round = 0; round < 60; round++) {
      const received = shuffle(
        listOf(60, (n) => letters[n % 4]),
        round,
      );
      const classes = listOf(30 + (round % 30), () => [pick(), pick()].sort().join(''));
      // Each predicate is a function of its own, so no two of these are taken for alike.
      const apart = classes.map((own) => satisfies((letter) => own.includes(letter)));
      const alike = classes.map((own) => new RegExp(`[${own}]`));
      const missing = mismatches(received, containing(apart)).length;
      expect([round, mismatches(received, containing(alike)).length]).toEqual([round, missing]);
      verdicts.add(missing === 0);
    }
    expect(verdicts.size).toBe(2);
  });
});

describe('expected items that only look alike are each given their own search', () => {
  const date = new Date(0);
  const [first, second] = [{}, {}];
  // The first pattern of a pair matches nothing here, and the second matches the value.
  const pairs = {
    'an argument that changed between two calls': [
      () => near(date.setTime(0) || date, '1s'),
      () => near(date.setTime(5_000) && date, '1s'),
      new Date(5_000),
    ],
    'equal objects for sameAs': [() => sameAs(first), () => sameAs(second), second],
    'predicates with one description': [
      () => satisfies(() => false, 'fine'),
      () => satisfies((x) => x === 1, 'fine'),
      1,
    ],
    'the flags of a RegExp': [() => /^A$/, () => /^A$/i, 'a'],
    'the two zeros': [() => 0, () => -0, -0],
    'two Dates': [() => new Date(1), () => new Date(2), new Date(2)],
    'a negated matcher': [() => expect.stringMatching(/x/), () => expect.not.stringMatching(/x/), 'a'],
  };
  for (const [name, [missing, present, value]] of Object.entries(pairs)) {
    test(name, () => {
      // The index cannot read anything inside noneOf, so every search is a long one.
      const hidden = (make) => listOf(10, () => noneOf([noneOf([make()])]));
      const expected = [...hidden(missing), ...hidden(present)];
      const received = [...listOf(10, () => value), ...listOf(30, () => 'qq')];
      expect(mismatches(received, containing(expected))).toHaveLength(10);
    });
  }
});

describe('one long list for many values', () => {
  const kinds = {
    ids: [(n) => `id ${n}`],
    objects: [(n) => ({ kind: 'user', id: n })],
    'keys as data': [(n) => ({ [`user${n}`]: true })],
    'inner Sets': [(n) => new Set(['same', n])],
    'partial objects': [(n) => ({ id: n, more: 1 }), (n) => partial({ id: n })],
    alternatives: [(n) => n, (n) => anyOf([n, `${n}`])],
    ranges: [(n) => n + 0.25, (n) => between(n, n + 0.5)],
    'a tolerance': [(n) => n + 0.1, (n) => n, { within: 0.2 }],
    ignoreCase: [(n) => `ID ${n}`, (n) => `id ${n}`, { ignoreCase: true }],
  };
  const uses = {
    anyOf: [(row) => row, anyOf, 0],
    noneOf: [(row) => row, noneOf, 1],
    subsetOf: [(row) => [row], subsetOf, 0],
  };
  for (const [kind, [received, expected = received, options]] of Object.entries(kinds)) {
    for (const [use, [wrap, pattern, shift]] of Object.entries(uses)) {
      const patternFor = (length) => pattern(listOf(length, (n) => ({ value: expected(n + shift * length) })));
      isLinear(`${use} of ${kind}`, received, (rows, length) =>
        expect(rows.map(wrap)).toMatchPattern(each(patternFor(length)), options),
      );
      fails(
        `${use} of ${kind} finds a late row that is wrong`,
        (that) => {
          const rows = listOf(60, (n) => wrap({ value: received(n === 50 ? 70 : n) }));
          that(rows).toMatchPattern(each(patternFor(60)), options);
        },
        '59 of 60',
        '[50]',
      );
    }
  }

  const ids = listOf(40, (n) => n);
  const late = (pattern, value) => (that) => that([...ids, value]).toMatchPattern(each(pattern));
  passes('an entry that cannot be indexed is still tried', late(anyOf([...ids, /^a/]), 'abc'));
  fails('in noneOf too', late(noneOf([...ids.map(String), /^a/]), 'abc'), 'forbidden /^a/');
  failsBothWays(
    'an entry that throws counts against noneOf',
    late(noneOf([...ids.map(String), satisfies((value) => value.toFixed() === '')]), null),
    'threw',
  );
  passes(
    'a wide range is found behind narrow ones',
    late(anyOf([between(-1, 99), ...ids.map((n) => near(n, 0))]), 39.5),
  );
  passes('a missing key is offered to the entries that take one', (that) =>
    that([...ids.map((id) => ({ id })), {}]).toMatchPattern(each({ id: anyOf([...ids, optional(-1)]) })),
  );
  fails(
    'subsetOf still counts the items',
    (that) => that([...ids.map((id) => [id]), [7, 7]]).toMatchPattern(each(subsetOf(ids))),
    'received[40]',
  );
  fails(
    'the closest alternative is still named',
    (that) =>
      that([...ids.map((id) => ({ id, name: `n${id}` })), { id: -1, name: 'n7' }]).toMatchPattern(
        each(anyOf(ids.map((id) => ({ id, name: `n${id}` })))),
      ),
    'expected 7, received -1',
  );

  test('a value that the index cannot read is compared with every entry', () => {
    const error = new Error('from a getter');
    const broken = {
      get id() {
        throw error;
      },
    };
    const rows = [...ids.map((id) => ({ id })), broken];
    expect(() => expect(rows).toMatchPattern(each(noneOf(ids.map((id) => ({ id: -1 - id })))))).toThrow(error);
  });

  test('a list that changes between two assertions is indexed anew', () => {
    const allowed = [...ids];
    const pattern = each(allOf([anyOf(allowed)]));
    expect(shuffle(ids)).toMatchPattern(pattern);
    allowed.push(40);
    expect([...ids, 40]).toMatchPattern(pattern);
  });
});
