// Kinds of list. `row` makes the received items, and `expected` the expected ones if they are made differently.
// The assertion is `toMatchUnordered` unless `assert` gives another. If it must fail, `fails` has words of its message.
// The kinds marked `isCommon` stand in the page for users, and the others in the page for contributors.
import Decimal from 'decimal.js';
import {
  anyNumber,
  anyOf,
  anyUuid,
  containing,
  containingNone,
  each,
  noneOf,
  optional,
  partial,
  recent,
  satisfies,
  subsetOf,
} from 'expect-unordered';
import { invoice, listOf, randomFrom, shuffle } from '../test/support/data.js';

const STARTED_AT = Date.now();
const MIXED = [() => ({}), () => ({ id: expect.any(Number) }), () => ({ number: expect.any(String) })];

function point(index, offset = 0) {
  const random = randomFrom(index * 7 + 1);
  return { x: random() * 100 + offset, y: random() * 100 - offset };
}

function team(index, arrange = (list) => list) {
  const player = (number) => ({
    name: `player-${index}-${number}`,
    roles: arrange(['back', 'wing', `spare-${number}`]),
  });
  return { players: arrange(listOf(5, player)) };
}

function flags(index) {
  const random = randomFrom(index + 1);
  return Object.fromEntries(listOf(30, (at) => [`flag${at}`, true]).filter(() => random() < 0.3));
}

function cloud(index, offset) {
  const random = randomFrom(index * 7 + 1);
  return listOf(8, () => random() * 5 + offset);
}

const uuid = (index) => `00000000-0000-4000-8000-${`${index}`.padStart(12, '0')}`;

/** Each row's owner is checked against one list, which has an id for every row. */
const insideEach = (pattern, ownerOf) => ({
  row: (i) => ({ owner: ownerOf(i) }),
  expected: (i) => `user-${i}`,
  assert: (rows, ids) => expect(rows).toMatchPattern(each({ owner: pattern(ids) })),
});

const containsNone = (rows, forbidden) => expect(rows).toContainNone(forbidden);

export const KINDS = {
  'Rows with `expect.any`': {
    isCommon: true,
    row: invoice,
    expected: (i) => ({ ...invoice(i), id: expect.any(Number), issuedAt: expect.any(Date) }),
  },
  'Rows of mixed shapes': { row: invoice, expected: (i) => ({ ...invoice(i), ...MIXED[i % 3]() }) },
  '`partial()` rows': {
    isCommon: true,
    row: invoice,
    expected: (i) => partial({ customer: { name: `Customer ${i}` } }),
  },
  '`expect.objectContaining` rows': {
    row: invoice,
    expected: (i) => expect.objectContaining({ id: 1000 + i, currency: 'EUR' }),
  },
  'No unique column': {
    row: (i) => ({ aisle: i % 40, shelf: Math.floor(i / 40) % 40, bin: Math.floor(i / 1600), zone: 'A' }),
  },
  'Ten rows, repeated': { row: (i) => invoice(i % 10) },
  Strings: { isCommon: true, row: (i) => `user-${i * 613}` },
  'Long strings with one prefix': {
    row: (i) => `https://cdn.example.test/assets/2025/originals/uploads/${i * 613}.png`,
  },
  'Rows that only a deep Date tells apart': {
    row: (i) => ({ kind: 'read', meter: { site: i % 4, period: { edge: { end: new Date(i * 4000) } } } }),
  },
  'Any order at three levels': {
    isCommon: true,
    row: team,
    expected: (i) => team(i, (list) => shuffle(list, i)),
    options: { deep: true },
  },
  'Points within a tolerance': { row: (i) => point(i), expected: (i) => point(i, 0.004), options: { within: 0.01 } },
  'Timestamps whose tolerances overlap': {
    isCommon: true,
    row: (i) => ({ at: new Date(i * 100) }),
    expected: (i) => ({ at: new Date(i * 100 + 1500) }),
    options: { within: '2s' },
  },
  'Ids inside `optional` or `anyOf`': {
    row: (id) => ({ id }),
    expected: (id) => ({ id: id % 2 ? optional(id) : anyOf([id, `${id}`]) }),
  },
  'Ids inside `containing`': { row: invoice, expected: (i) => containing({ id: 1000 + i }) },
  'One-sided ranges': { row: (i) => ({ score: i }), expected: (min) => ({ score: anyNumber({ min }) }) },
  'Inner lists that differ in their last item': { row: (i) => [...'abcdefghijkl', i], options: { deep: true } },
  'Two any-order levels, with a tolerance': {
    row: (i) => [[{ kg: i }, { kg: i + 0.5 }]],
    options: { deep: true, within: 0.01 },
  },
  'Keys as data, under `partial`': { row: (i) => ({ [`user${i}`]: true }), options: { partial: true } },
  'Thirty optional keys, beside `except`': { row: flags, options: { except: 'id' } },
  Decimals: { row: (i) => ({ total: new Decimal(i).div(100) }) },
  '`numeric`': {
    row: (i) => ({ total: `${i}.50` }),
    expected: (i) => ({ total: i + 0.5 }),
    options: { numeric: true },
  },
  '`ignoreCase`': {
    row: (i) => ({ name: `Ada ${i}` }),
    expected: (i) => ({ name: `ADA ${i}` }),
    options: { ignoreCase: true },
  },
  '`transform`': {
    row: (i) => ({ at: new Date(i) }),
    expected: (at) => ({ at }),
    options: { transform: [[Date, Number]] },
  },
  '`anyOf` a long list, inside `each`': insideEach(anyOf, (i) => `user-${i}`),
  '`noneOf` a long list, inside `each`': insideEach(noneOf, (i) => `guest-${i}`),
  '`subsetOf` a long list, inside `each`': insideEach(subsetOf, (i) => [`user-${i}`]),
  '`containingNone` of a long list, inside `each`': insideEach(containingNone, (i) => [`guest-${i}`, 'nobody']),
  '`toContainNone` of as many rows': {
    isCommon: true,
    row: invoice,
    expected: (i) => ({ id: -1 - i }),
    assert: containsNone,
  },
  '`toContainNone` of rows with other types and spellings': {
    row: invoice,
    expected: (i) => ({ id: `${-1 - i}`, nubmer: invoice(i).number }),
    assert: containsNone,
  },
  'Failing at near misses, with the message': {
    row: invoice,
    expected: (i) => ({ id: `${1000 + i}` }),
    assert: containsNone,
    fails: /id/,
  },
  'Failing rows of like patterns, with the message': {
    row: (i) => ({ id: i % 2 ? uuid(i) : 'void', at: new Date(STARTED_AT) }),
    expected: () => ({ id: anyUuid(), at: recent('1h') }),
    fails: /void/,
  },
  'Failing at one field, with the message': {
    isCommon: true,
    row: invoice,
    expected: (i) => ({ ...invoice(i), ...(i === 77 && { state: 'void' }) }),
    fails: /void/,
  },
  'Failing at a whole column, with the message': {
    isCommon: true,
    row: invoice,
    expected: (i) => ({ ...invoice(i), state: 'void' }),
    fails: /void/,
  },
  'Only predicates tell the items apart': {
    isCommon: true,
    row: invoice,
    expected: (i) => satisfies((row) => row.id === 1000 + i),
    size: 1000,
  },
  'Predicates that compete for items': {
    isCommon: true,
    row: (i) => i,
    expected: (i) => satisfies((value) => value >= i),
    size: 1000,
  },
  'Thirty optional keys, under `partial`': { row: flags, options: { partial: true }, size: 1000 },
  'Eight columns whose tolerances all overlap': {
    row: (i) => cloud(i, 0),
    expected: (i) => cloud(i, 0.5),
    options: { within: 1 },
    size: 1000,
  },
};
