import { PGlite } from '@electric-sql/pglite';
import { stable } from 'expect-unordered';

// Both tables have random keys, and no query has an ORDER BY. The two orders for beans differ only in their customer.
const SHOP = `
  create table customers (
    id uuid primary key default gen_random_uuid(),
    name text not null unique,
    joined_at timestamptz not null default now()
  );
  create table orders (
    id uuid primary key default gen_random_uuid(),
    customer_id uuid not null references customers,
    item text not null,
    total numeric(8, 2) not null,
    shipped_at timestamptz
  );
  insert into customers (name) values ('cafe'), ('diner'), ('bakery');
  insert into orders (customer_id, item, total)
    select id, item, total
    from customers join (values ('cafe', 'beans', 28), ('bakery', 'beans', 28), ('bakery', 'flour', 3.3))
      as placed (name, item, total) using (name);
`;

test('shipping the flour changes that order alone', async () => {
  const db = new PGlite();
  await db.exec(SHOP);

  await db.exec("update orders set shipped_at = now() where item = 'flour'");

  const [customers, orders] = await db.exec('select * from customers; select * from orders');
  await db.close();
  const copy = stable(
    { customers: customers.rows, orders: orders.rows },
    {
      ignoreOrder: true,
      mask: /_at$/,
      ids: { customer: ['customers.id', 'orders.customer_id'], order: 'orders.id' },
      nameBy: { customer: 'name' },
    },
  );
  // Inline, since this file runs under both Jest and Vitest, and each wants its own header on a snapshot file.
  expect(copy).toMatchInlineSnapshot(`
    {
      "customers": [
        {
          "id": "<customer:bakery>",
          "joined_at": "<Date>",
          "name": "bakery",
        },
        {
          "id": "<customer:cafe>",
          "joined_at": "<Date>",
          "name": "cafe",
        },
        {
          "id": "<customer:diner>",
          "joined_at": "<Date>",
          "name": "diner",
        },
      ],
      "orders": [
        {
          "customer_id": "<customer:bakery>",
          "id": "<order>",
          "item": "beans",
          "shipped_at": null,
          "total": "28.00",
        },
        {
          "customer_id": "<customer:bakery>",
          "id": "<order>",
          "item": "flour",
          "shipped_at": "<Date>",
          "total": "3.30",
        },
        {
          "customer_id": "<customer:cafe>",
          "id": "<order>",
          "item": "beans",
          "shipped_at": null,
          "total": "28.00",
        },
      ],
    }
  `);
}, 60_000);
