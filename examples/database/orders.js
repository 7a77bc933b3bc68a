// A repository layer over PostgreSQL. PGlite runs the database inside the process, so nothing needs starting.
import { PGlite } from '@electric-sql/pglite';

const SCHEMA = `
  create table orders (
    id uuid primary key default gen_random_uuid(),
    customer text not null,
    status text not null default 'open',
    ship_to jsonb not null,
    placed_at timestamptz not null default now()
  );
  create table order_lines (
    order_id uuid not null references orders,
    sku text not null,
    quantity integer not null check (quantity > 0),
    price double precision not null
  );
`;

// Neither the orders nor their lines have an ORDER BY, so PostgreSQL may return them in any order.
const SELECT_ORDERS = `
  select id, customer, status, ship_to as "shipTo", placed_at as "placedAt",
    sum(quantity * price) as total,
    json_agg(json_build_object('sku', sku, 'quantity', quantity)) as lines
  from orders join order_lines on order_id = id
  where $1::text is null or status = $1
  group by id
`;

// A sum of numerics arrives as a string, and that of no rows as null.
const SELECT_SALES = `
  select ship_to->>'country' as country,
    sum(quantity * price::numeric(10, 2)) filter (where status = 'open') as revenue,
    sum(quantity * price::numeric(10, 2)) filter (where status = 'cancelled') as lost
  from orders join order_lines on order_id = id
  group by country
  order by revenue desc nulls last, country
`;

export async function openOrders() {
  const db = new PGlite();
  await db.exec(SCHEMA);

  return {
    place: ({ customer, shipTo, lines }) =>
      db.transaction(async (tx) => {
        const { rows } = await tx.query('insert into orders (customer, ship_to) values ($1, $2) returning id', [
          customer,
          shipTo,
        ]);
        const [{ id }] = rows;
        for (const { sku, quantity, price } of lines) {
          await tx.query('insert into order_lines values ($1, $2, $3, $4)', [id, sku, quantity, price]);
        }
        return id;
      }),
    cancel: (id) => db.query("update orders set status = 'cancelled' where id = $1", [id]),
    list: async ({ status = null } = {}) => (await db.query(SELECT_ORDERS, [status])).rows,
    sales: async () => (await db.query(SELECT_SALES)).rows,
    count: async () => (await db.query('select count(*) from orders')).rows[0].count,
    clear: () => db.exec('truncate orders, order_lines'),
    close: () => db.close(),
  };
}
