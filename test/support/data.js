/** A seeded source of numbers from 0 up to 1. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
  };
}

export function shuffle(items, seed = 1) {
  const random = randomFrom(seed);
  const order = Array.from(items, (item) => ({ item, rank: random() }));
  return order.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

export function listOf(length, make) {
  return Array.from({ length }, (_, index) => make(index));
}

const TOWNS = ['Lyon', 'Bergen', 'Leeds', 'Pisa', 'Brno', 'Delft'];

/** A row of eight fields, made of fresh objects at each call. */
export function invoice(index) {
  return {
    id: 1000 + index,
    number: `INV-${(index * 31 + 7).toString(16).toUpperCase()}`,
    state: ['draft', 'issued', 'settled'][index % 3],
    amount: 12.5 + ((index * 53) % 800),
    currency: 'EUR',
    issuedAt: new Date(Date.UTC(2025, 0, 1) + index * 3_600_000),
    customer: { name: `Customer ${index}`, city: TOWNS[index % TOWNS.length] },
    labels: [`q${(index % 4) + 1}`, `team-${index % 9}`],
  };
}

export const invoices = (length) => listOf(length, invoice);
