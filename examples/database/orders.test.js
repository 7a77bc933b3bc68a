import { anyUuid, containing, recent, sorted } from 'expect-unordered';
import { BAKERY, CAFE, DINER } from './fixtures.js';
import { openOrders } from './orders.js';

let orders;

beforeAll(async () => {
  orders = await openOrders();
}, 60_000);
beforeEach(() => orders.clear());
afterAll(() => orders.close());

test('lists whole orders, with the rows and their lines in any order', async () => {
  await orders.place(BAKERY);
  await orders.place(CAFE);

  const generated = { id: anyUuid(), status: 'open', placedAt: recent('1m') };
  expect(await orders.list()).toMatchUnordered(
    [
      { ...generated, customer: 'cafe', shipTo: CAFE.shipTo, total: 28, lines: [{ sku: 'beans', quantity: 2 }] },
      {
        ...generated,
        customer: 'bakery',
        shipTo: BAKERY.shipTo,
        total: 3.5,
        lines: [
          { sku: 'yeast', quantity: 1 },
          { sku: 'flour', quantity: 3 },
        ],
      },
    ],
    { deep: true, within: { total: 0.005 } },
  );
});

test('stores the address and the lines of an order', async () => {
  await orders.place(BAKERY);

  const [order] = await orders.list();
  expect(order).toMatchPartial({ shipTo: { country: 'FR' }, lines: containing([{ sku: 'flour', quantity: 3 }]) });
});

test('keeps an order that is placed twice as two rows', async () => {
  for (const order of [CAFE, BAKERY, CAFE, DINER]) await orders.place(order);

  expect(await orders.list()).toContainAll([{ customer: 'cafe' }, { customer: 'cafe' }], { partial: true });
});

test('leaves a cancelled order out of the open ones', async () => {
  await orders.place(BAKERY);
  const id = await orders.place(DINER);
  expect(await orders.list({ status: 'open' })).toContainAll([{ id }], { partial: true });

  await orders.cancel(id);

  expect(await orders.list({ status: 'open' })).toContainNone([{ id }]);
});

test('sums the sales of each country, the largest first', async () => {
  await orders.place(BAKERY);
  await orders.place(CAFE);
  await orders.cancel(await orders.place(DINER));

  const sales = await orders.sales();
  expect(sales).toMatchUnordered(
    [
      { country: 'FR', revenue: 3.5 },
      { country: 'GB', lost: 7.5 },
      { country: 'NO', revenue: 28 },
    ],
    { numeric: ['revenue', 'lost'], nullAsAbsent: true },
  );
  expect(sales).toMatchPattern(
    sorted({ by: [{ by: 'revenue', numeric: true, descending: true, nulls: 'last' }, 'country'] }),
  );
});

test('changes nothing when an order is cancelled again, though its row may move', async () => {
  const id = await orders.place(BAKERY);
  await orders.place(CAFE);
  await orders.cancel(id);

  await expect(() => orders.cancel(id)).not.toChangeValue(() => orders.list(), { ignoreOrder: true });
});

test('adds one row for each order', async () => {
  await expect(() => orders.place(BAKERY)).toChangeValue(() => orders.count(), { from: 0, by: 1 });
});

test('rolls the order back when one of its lines is refused', async () => {
  const broken = { ...CAFE, lines: [...CAFE.lines, { sku: 'milk', quantity: 0, price: 1 }] };
  const place = () => expect(orders.place(broken)).rejects.toMatchPartial({ constraint: /quantity/ });

  await expect(place).not.toChangeValue(() => orders.count());
});
