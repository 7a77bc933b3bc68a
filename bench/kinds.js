// Kinds of list. `row` makes the received items, and `wanted` the expected ones where they differ.
import Decimal from 'decimal.js';
import { anyNumber, anyOf, containing, optional, partial, satisfies } from 'expect-unordered';
import { invoice, listOf, randomFrom, shuffle } from '../test/support/data.js';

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

export const KINDS = {
  'Eight-field rows': { row: invoice },
  'Rows with `expect.any`': {
    row: invoice,
    wanted: (i) => ({ ...invoice(i), id: expect.any(Number), issuedAt: expect.any(Date) }),
  },
  'Rows of mixed shapes': { row: invoice, wanted: (i) => ({ ...invoice(i), ...MIXED[i % 3]() }) },
  '`partial()` rows': { row: invoice, wanted: (i) => partial({ customer: { name: `Customer ${i}` } }) },
  '`expect.objectContaining` rows': {
    row: invoice,
    wanted: (i) => expect.objectContaining({ id: 1000 + i, currency: 'EUR' }),
  },
  'No unique column': {
    row: (i) => ({ aisle: i % 40, shelf: Math.floor(i / 40) % 40, bin: Math.floor(i / 1600), zone: 'A' }),
  },
  'Ten rows, repeated': { row: (i) => invoice(i % 10) },
  Strings: { row: (i) => `user-${i * 613}` },
  'Long strings with one prefix': {
    row: (i) => `https://cdn.example.test/assets/2025/originals/uploads/${i * 613}.png`,
  },
  'Any order at three levels': {
    row: team,
    wanted: (i) => team(i, (list) => shuffle(list, i)),
    options: { deep: true },
  },
  'Points within a tolerance': { row: (i) => point(i), wanted: (i) => point(i, 0.004), options: { within: 0.01 } },
  'Timestamps whose tolerances overlap': {
    row: (i) => ({ at: new Date(i * 100) }),
    wanted: (i) => ({ at: new Date(i * 100 + 1500) }),
    options: { within: '2s' },
  },
  'Ids inside `optional` or `anyOf`': {
    row: (id) => ({ id }),
    wanted: (id) => ({ id: id % 2 ? optional(id) : anyOf([id, `${id}`]) }),
  },
  'Ids inside `containing`': { row: invoice, wanted: (i) => containing({ id: 1000 + i }) },
  'One-sided ranges': { row: (i) => ({ score: i }), wanted: (min) => ({ score: anyNumber({ min }) }) },
  'Inner lists that differ in their last item': { row: (i) => [...'abcdefghijkl', i], options: { deep: true } },
  'Two any-order levels, with a tolerance': {
    row: (i) => [[{ kg: i }, { kg: i + 0.5 }]],
    options: { deep: true, within: 0.01 },
  },
  'Keys as data, under `partial`': { row: (i) => ({ [`user${i}`]: true }), options: { partial: true } },
  'Thirty optional keys, beside `except`': { row: flags, options: { except: 'id' } },
  Decimals: { row: (i) => ({ total: new Decimal(i).div(100) }) },
  '`numeric`': { row: (i) => ({ total: `${i}.50` }), wanted: (i) => ({ total: i + 0.5 }), options: { numeric: true } },
  '`ignoreCase`': {
    row: (i) => ({ name: `Ada ${i}` }),
    wanted: (i) => ({ name: `ADA ${i}` }),
    options: { ignoreCase: true },
  },
  '`transform`': {
    row: (i) => ({ at: new Date(i) }),
    wanted: (at) => ({ at }),
    options: { transform: [[Date, Number]] },
  },
  'Failing at one field, with the message': {
    row: invoice,
    wanted: (i) => ({ ...invoice(i), ...(i === 77 && { state: 'void' }) }),
    fails: true,
  },
  'Failing at a whole column, with the message': {
    row: invoice,
    wanted: (i) => ({ ...invoice(i), state: 'void' }),
    fails: true,
  },
  'Only predicates tell the items apart': {
    row: invoice,
    wanted: (i) => satisfies((row) => row.id === 1000 + i),
    size: 1000,
  },
  'Predicates that compete for items': { row: (i) => i, wanted: (i) => satisfies((value) => value >= i), size: 1000 },
  'Thirty optional keys, under `partial`': { row: flags, options: { partial: true }, size: 1000 },
  'Eight columns whose tolerances all overlap': {
    row: (i) => cloud(i, 0),
    wanted: (i) => cloud(i, 0.5),
    options: { within: 1 },
    size: 1000,
  },
};
