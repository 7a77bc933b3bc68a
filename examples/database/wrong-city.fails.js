// This test fails on purpose, to show a message. `npm run example` runs it, and `npm test` does not.
import { BAKERY, CAFE, DINER } from './fixtures.js';
import { openOrders } from './orders.js';

test('fails on purpose: the bakery is in Lyon, not in Lille', async () => {
  const orders = await openOrders();
  for (const order of [BAKERY, CAFE, DINER]) await orders.place(order);
  const rows = await orders.list();
  await orders.close();

  expect(rows).toMatchUnordered(
    [
      { customer: 'diner', shipTo: { city: 'Leeds', country: 'GB' } },
      { customer: 'bakery', shipTo: { city: 'Lille', country: 'FR' } },
      { customer: 'cafe', shipTo: { city: 'Bergen', country: 'NO' } },
    ],
    { partial: true },
  );
}, 60_000);
