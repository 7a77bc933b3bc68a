import { listOf } from '../support/data.js';
import { fails } from '../support/verdicts.js';

const SIZE = 500_000;
const STATES = ['draft', 'issued', 'settled'];

const row = (id, currency) => ({
  id,
  number: `INV-${id}`,
  state: STATES[id % 3],
  amount: (id * 53) % 800,
  currency,
  isPaid: id % 2 === 0,
  customer: id % 1000,
  note: null,
});

// 7919 is prime to the size, so this visits each row once and far from its place.
const received = listOf(SIZE, (at) => row((at * 7919) % SIZE, 'EUR'));

describe('half a million rows of eight fields', () => {
  fails(
    'each with one wrong',
    (that) => that(received).toMatchUnordered(listOf(SIZE, (id) => row(id, 'USD'))),
    '.currency',
    '"EUR"',
    '"USD"',
  );
  fails(
    'none with a counterpart',
    (that) => that(received).toContainAll(listOf(SIZE, (at) => row(SIZE + at, 'USD'))),
    '500,000',
  );
});
