import { ObjectId } from 'bson';
import { inText, stable } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { propagates, refuses } from '../support/verdicts.js';
import { copies } from './copies.js';

const ids = { user: ['users.id', 'orders.userId'] };
const OPTIONS = { ignoreOrder: true, ids, nameBy: { user: 'name' } };
const idsOf = (users, options) => stable({ users }, { ...OPTIONS, ...options }).users.map(({ id }) => id);
const named = (...names) => names.map((name, id) => ({ id, name }));

copies(
  'an id takes the name of its own row, also where it comes first',
  { orders: [{ userId: 1 }, { userId: 1 }], users: named('Ada', 'Bo') },
  OPTIONS,
  {
    orders: [{ userId: '<user:Bo>' }, { userId: '<user:Bo>' }],
    users: [
      { id: '<user:Ada>', name: 'Ada' },
      { id: '<user:Bo>', name: 'Bo' },
    ],
  },
);

test('an id without a row is numbered, and comes after those with names', () => {
  const orders = [8, 9, 0, 9].map((userId) => ({ userId, name: 'not an own row' }));
  const copy = stable({ orders, users: named('Ada') }, OPTIONS);
  expect(copy.orders.map(({ userId }) => userId)).toEqual(['<user:Ada>', '<user>', '<user#1>', '<user#1>']);
});

test('names sort as values do', () => {
  expect(idsOf(named('b', 10, 3n, 'B', 9))).toEqual(['<user:9>', '<user:10>', '<user:3>', '<user:B>', '<user:b>']);
});

test('a function is given the row', () => {
  const nameBy = { user: ({ name, id }) => `${name} ${id}`, other: undefined };
  expect(idsOf(named('Guest', 'Guest'), { nameBy })).toEqual(['<user:Guest 0>', '<user:Guest 1>']);
});

test('a row may occur twice, and a row without an id needs no name', () => {
  expect(idsOf([...named('Ada'), ...named('Ada'), { id: null }])).toEqual([null, '<user:Ada>', '<user:Ada>']);
});

test('two labels may use one name', () => {
  const options = { ids: { user: 'user.id', team: 'team.id' }, nameBy: { user: 'name', team: 'name' } };
  const { user, team } = stable({ user: { id: 1, name: 'A' }, team: { id: 1, name: 'A' } }, options);
  expect([user.id, team.id]).toEqual(['<user:A>', '<team:A>']);
});

describe('the name is read', () => {
  test('from a getter', () => {
    class User {
      id = new ObjectId();
      get name() {
        return 'Ada';
      }
    }
    expect(idsOf([new User()])).toEqual(['<user:Ada>']);
  });

  test('from what toJSON shows', () => {
    class User {
      toJSON() {
        return { id: 1, name: 'Ada' };
      }
    }
    expect(idsOf([new User()])).toEqual(['<user:Ada>']);
  });

  test('from a Map', () => {
    const [user] = stable({ users: [new Map(Object.entries({ id: 1, name: 'Ada' }))] }, OPTIONS).users;
    expect(user.get('id')).toBe('<user:Ada>');
  });

  test('after transform', () => {
    expect(idsOf(named('Ada'), { transform: [['users.name', (name) => name.toUpperCase()]] })).toEqual(['<user:ADA>']);
    expect(idsOf([[1, 'Ada']], { transform: [['users[]', ([id, name]) => ({ id, name })]] })).toEqual(['<user:Ada>']);
  });

  test('from a key that the copy leaves out', () => {
    expect(idsOf(named('Ada'), { except: 'users.name' })).toEqual(['<user:Ada>']);
  });

  test('without what inText hides', () => {
    expect(idsOf(named('ada+1712@a.test'), { mask: inText(/\d+/) })).toEqual(['<user:ada+<masked>@a.test>']);
  });
});

copies(
  'a name also stands in text and in keys',
  { byId: { u1: { id: 'u1', name: 'Ada' } }, self: '/users/u1' },
  { ids: { user: [inText(/u\d/), 'byId.*.id'] }, nameBy: { user: 'name' } },
  { byId: { '<user:Ada>': { id: '<user:Ada>', name: 'Ada' } }, self: '/users/<user:Ada>' },
);

describe('one change to 40 users and 90 orders changes no other row', () => {
  function rowsOf(seed, change) {
    const users = listOf(40, (n) => ({ id: `${seed}/${n}`, name: `name ${n}` }));
    const orders = listOf(90, (n) => ({ userId: users[n % 30].id, total: 100 + (n % 7) }));
    change(users, orders);
    const copy = stable({ users: shuffle(users, seed), orders: shuffle(orders, seed) }, OPTIONS);
    return [...copy.users, ...copy.orders].map((row) => JSON.stringify(row));
  }

  for (const [title, change, changed] of [
    ['a new order', (users, orders) => orders.push({ userId: users[35].id, total: 1 }), /"total":1,/],
    ['a new user', (users) => users.push({ id: 'new', name: 'Ada' }), /Ada/],
    ['an order less', (_users, orders) => orders.shift(), /"total":100,"userId":"<user:name 0>"/],
    ['another name', (users) => Object.assign(users[3], { name: 'Ada' }), /Ada|name 3>/],
  ]) {
    test(title, () => {
      const [before, after] = [rowsOf(1, () => {}), rowsOf(2, change)];
      expect(after).not.toEqual(before);
      expect(after.filter((row) => !changed.test(row))).toEqual(before.filter((row) => !changed.test(row)));
    });
  }
});

propagates("a function's error", (_that, raise) => idsOf(named('Ada'), { nameBy: { user: raise } }));

describe('a usage error', () => {
  for (const [title, users, options, says] of [
    ['two ids with one name', named('Ada', 'Ada'), {}, 'two ids of "user" the name "Ada"'],
    ['two names that print alike', named(1, '1'), {}, 'two ids of "user"'],
    ['one id with two names', [...named('Ada'), ...named('Bo')], {}, 'two names, "Ada" and "Bo"'],
    ['a row without the key', [{ id: 1, nmae: 'Ada' }], {}, 'no key "name". Did you mean "nmae"?'],
    ['null as a name', named(null), {}, 'its key "name" holds null'],
    ['NaN as a name', named(Number.NaN), {}, 'holds NaN'],
    ['an object as a name', named({}), {}, 'holds an object'],
    ['a function that returns nothing', named('Ada'), { nameBy: { user() {} } }, 'returned undefined'],
    ['a label that ids lacks', [], { nameBy: { usr: 'name' } }, 'which ids lacks. Did you mean "user"?'],
    ['a label that every object inherits', [], { nameBy: { toString: 'name' } }, 'which ids lacks'],
    ['a label without a path', [], { ids: { user: inText('uuid') } }, 'no path to the rows'],
    ['a key without a label', [], { nameBy: 'name' }, 'keys by label'],
    ['a list of keys', [], { nameBy: { user: ['a', 'b'] } }, 'a key or a function of the row'],
  ]) {
    refuses(title, () => idsOf(users, options), says);
  }
});
