// Kinds of list. `row` makes the received items, and `wanted` the expected ones where they differ.
import { partial, satisfies } from 'expect-unordered';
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
};
