// Runs inside each runner. The baseline is the runner's own toEqual on the same tables, which hides and sorts nothing.
import { randomUUID } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import { inText, stable } from 'expect-unordered';
import { listOf, shuffle } from '../test/support/data.js';
import { median, record } from './record.js';

const SIZES = [5000, 15_000, 50_000];
const ROUNDS = 5;
const TEN_MINUTES = 600_000;

const byPath = {
  ignoreOrder: true,
  mask: /At$/,
  ids: { user: ['users.id', 'orders.userId'], order: 'orders.id' },
};
const withInText = {
  ignoreOrder: true,
  mask: [/At$/, inText(/\d+ms/)],
  ids: { user: ['users.id', 'orders.userId', inText('uuid')], order: ['orders.id', inText(/ord_\d+/)] },
};
const OPTIONS = {
  'paths alone': byPath,
  inText: withInText,
  'inText and nameBy': { ...withInText, nameBy: { user: 'name' } },
};

/** A quarter of the rows are users, and the others are their orders. Many orders differ only in their ids. */
function tablesOf(size) {
  const users = listOf(size / 4, (n) => ({ id: randomUUID(), name: `user ${n}`, joinedAt: new Date(n) }));
  const orders = listOf(size - users.length, (n) => {
    const [id, userId] = [`ord_${n}`, users[n % users.length].id];
    return { id, userId, total: n % 7, self: `/users/${userId}/orders/${id}`, log: `took ${n % 90}ms` };
  });
  const balances = Object.fromEntries(shuffle(users).map(({ id }, n) => [id, n % 5]));
  return { users: shuffle(users), orders: shuffle(orders), balances };
}

test(
  'stable',
  () => {
    const runs = SIZES.flatMap((size) => {
      const tables = tablesOf(size);
      const equal = stable(tables);
      return [
        ...Object.entries(OPTIONS).map(([name, options]) => ({ name, size, run: () => stable(tables, options) })),
        { name: 'toEqual', size, run: () => expect(tables).toEqual(equal) },
      ];
    });
    // They take turns, so that a slow moment of the machine hits them all. The first round only warms up.
    const rounds = listOf(1 + ROUNDS, () =>
      runs.map(({ run }) => {
        const start = performance.now();
        run();
        return performance.now() - start;
      }),
    ).slice(1);
    for (const [at, { name, size }] of runs.entries())
      record({ name, size, ms: median(rounds.map((times) => times[at])) });
  },
  TEN_MINUTES,
);
