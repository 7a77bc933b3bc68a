// Each failure's message is kept in gallery/, the same under both runners. UPDATE_GOLDENS=1 rewrites them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  allOf,
  anyNumber,
  anyOf,
  anyString,
  anyUuid,
  conformsTo,
  definePattern,
  each,
  instanceOf,
  jsonString,
  matchers,
  near,
  noneOf,
  recordOf,
  satisfies,
  sorted,
  subsetOf,
  unique,
  unordered,
} from 'expect-unordered';
import { z } from 'zod';
import { invoice, invoices, listOf, shuffle } from '../support/data.js';
import { messageOf } from '../support/verdicts.js';

const GALLERY = new URL('./gallery/', import.meta.url);

/** Shuffled invoices, after an edit. */
function spoilt(length, edit) {
  const rows = invoices(length);
  edit(rows);
  return shuffle(rows);
}

const setAll = (rows, fields) => rows.map((row) => Object.assign(row, fields));

const everyRow = (change) =>
  expect(shuffle(invoices(200).map((row) => ({ ...row, ...change(row) })))).toMatchUnordered(invoices(200));

const teams = (score) =>
  listOf(5, (team) => ({
    slug: `team-${team}`,
    players: listOf(4, (player) => ({
      name: `player-${team}-${player}`,
      stats: { games: 9, score: team === 3 && player === 1 ? score : 20 },
    })),
  }));

class Vault {
  #code = 1;
  opens(code) {
    return code === this.#code;
  }
}

const FAILURES = {
  'one-wrong-field': () =>
    expect(spoilt(200, (rows) => Object.assign(rows[42].customer, { city: 'Lille' }))).toMatchUnordered(invoices(200)),
  'wrong-id': () => expect(spoilt(50, (rows) => Object.assign(rows[7], { id: 4711 }))).toMatchUnordered(invoices(50)),
  'three-wrong-rows': () =>
    expect(
      spoilt(200, (rows) => {
        rows[5].amount = 0;
        rows[80].state = 'void';
        delete rows[150].customer.name;
      }),
    ).toMatchUnordered(invoices(200)),
  'wrong-column': () =>
    expect(spoilt(200, (rows) => setAll(rows, { currency: 'USD' }))).toMatchUnordered(invoices(200)),
  'wrong-column-and-one-odd-row': () =>
    expect(
      spoilt(3000, (rows) => {
        setAll(rows, { currency: 'USD' });
        rows[2133].state = 'void';
        rows[2900].currency = null;
      }),
    ).toMatchUnordered(invoices(3000)),
  'ids-off-by-one': () => expect(spoilt(200, (rows) => rows.map((row) => row.id++))).toMatchUnordered(invoices(200)),
  'extra-column': () => expect(spoilt(40, (rows) => setAll(rows, { deletedAt: null }))).toMatchUnordered(invoices(40)),
  'time-zone': () => everyRow(({ issuedAt }) => ({ issuedAt: new Date(+issuedAt + 7_200_000) })),
  'cents-for-units': () => everyRow(({ amount }) => ({ amount: amount * 100 })),
  'rounding-noise': () => everyRow(({ amount }) => ({ amount: (amount / 49) * 49 })),
  'numbers-as-text': () => everyRow(({ amount }) => ({ amount: amount.toFixed(2) })),
  'one-branch-is-wrong': () => everyRow(({ customer }) => (customer.city === 'Brno' ? { amount: 0 } : {})),
  'renamed-column': () =>
    expect(invoices(200).map(({ issuedAt, ...row }) => ({ ...row, issued_at: issuedAt }))).toMatchUnordered(
      invoices(200),
    ),
  'filter-too-strict': () =>
    expect(invoices(200).filter(({ state }) => state !== 'draft')).toMatchUnordered(invoices(200)),
  'join-fans-out': () => expect(shuffle(invoices(20).flatMap((row) => [row, row, row]))).toMatchUnordered(invoices(20)),
  'another-page': () => expect(shuffle(invoices(30).slice(10))).toMatchUnordered(invoices(20)),
  'two-bugs': () =>
    expect(
      invoices(200).flatMap((row) => (row.state === 'settled' ? [] : { ...row, amount: row.amount + 5 })),
    ).toMatchUnordered(invoices(200)),
  'error-in-place-of-data': () =>
    expect({ status: 500, body: { error: 'connection refused' } }).toMatchPartial({ status: 200, body: { data: [] } }),
  'moved-part': () => expect({ data: { order: { id: 4, total: 9 } } }).toMatchPartial({ order: { id: 4 } }),
  'short-list': () => expect(invoices(3)).toContainAll([{ state: 'void' }], { partial: true }),
  'several-lines': () => {
    const config = (port, level) =>
      `name: shop\nserver:\n  host: a.test\n  port: ${port}\nlog:\n  file: out.log\n  level: ${level}\n`;
    expect({ config: config(80, 'warn') }).toMatchPattern({ config: config(443, 'info') });
  },
  'look-alike-items': () => expect(['Gene\u0300ve', 'p\u0430ypal', 1]).toMatchUnordered(['Gen\u00e8ve', 'paypal', '1']),
  'missing-row': () => expect(spoilt(200, (rows) => rows.splice(99, 1))).toMatchUnordered(invoices(200)),
  'doubled-row': () => expect(spoilt(20, (rows) => rows.push(invoice(4)))).toMatchUnordered(invoices(20)),
  'empty-result': () => expect([]).toMatchUnordered(invoices(500)),
  'wrong-counts': () => expect(['nut', 'bolt', 'bolt']).toMatchUnordered(['nut', 'nut', 'bolt']),
  'wrong-counts-of-rows': () =>
    expect([{ sku: 'nut' }, { sku: 'bolt' }, { sku: 'bolt' }]).toMatchUnordered([
      { sku: 'nut' },
      { sku: 'nut' },
      { sku: 'bolt' },
    ]),
  'two-patterns-one-item': () => expect(['admin-eu', 'guest']).toMatchUnordered([/^admin/, /-eu$/]),
  'nothing-in-common': () => expect([{ a: 1 }, { colour: 'teal' }]).toMatchUnordered([{ a: 1 }, { weight: 80 }]),
  'everything-wrong': () => expect(listOf(3000, (i) => `a${i}`)).toMatchUnordered(listOf(3000, (i) => i)),
  'nested-lists': () => expect(shuffle(teams(21))).toMatchUnordered(teams(20), { deep: true }),
  'item-missing-from-every-row': () =>
    expect(spoilt(30, (rows) => rows.map((row) => row.labels.pop()))).toMatchUnordered(invoices(30)),
  'object-containing': () =>
    expect(shuffle(invoices(40))).toMatchUnordered(
      listOf(40, (i) => expect.objectContaining({ id: 1000 + i, currency: i === 9 ? 'CHF' : 'EUR' })),
    ),
  'satisfied-parts-are-left-out': () =>
    expect([{ id: 5, seen: 111, price: 9.99, name: 'Ann' }]).toMatchUnordered(
      [{ id: expect.any(Number), seen: 222, price: 10, name: 'Anne' }],
      { except: 'seen', within: { price: 0.1 } },
    ),
  'wrong-order': () => expect({ steps: ['mix', 'bake', 'cool'] }).toMatchPartial({ steps: ['bake', 'mix', 'cool'] }),
  'inserted-into-ordered-list': () =>
    expect([...invoices(3), { id: 'extra' }, ...invoices(100).slice(3)]).toMatchPattern(invoices(100)),
  'dropped-and-changed-in-ordered-list': () =>
    expect({
      rows: invoices(60).flatMap((row, at) => (at === 4 ? [] : at === 30 ? { ...row, amount: 1 } : row)),
    }).toMatchPattern({ rows: invoices(60) }),
  'wrong-order-of-rows': () =>
    expect(invoices(50).with(20, invoice(21)).with(21, invoice(20))).toMatchPattern(invoices(50)),
  'many-dropped-from-ordered-list': () =>
    expect(listOf(1000, Number).filter((n) => n % 10 !== 0)).toMatchPattern(listOf(1000, Number)),
  'list-inside-an-object': () =>
    expect({ rows: shuffle(invoices(30)).slice(1) }).toMatchUnordered({ rows: invoices(30) }),
  'long-url': () =>
    expect([new URL(`https://shop.test/${'x/'.repeat(200)}cart`)]).toMatchUnordered([
      new URL(`https://shop.test/${'x/'.repeat(200)}home`),
    ]),
  'hint-number-for-a-list-of-dates': () => expect([new Date(2000)]).toMatchUnordered([new Date(0)], { within: 5000 }),
  'not-match-partial': () =>
    expect({ log: listOf(500, String), state: 'paid' }).not.toMatchPartial({ state: 'paid' }, { except: 'stat' }),
  'look-alikes': () =>
    expect({ count: '1', total: 5n, at: new Date(0), name: 'Rene\u0301', note: 'a\u00a0b', zero: -0 }).toMatchPattern({
      count: 1,
      total: 5,
      at: '1970-01-01T00:00:00.000Z',
      name: 'Ren\u00e9',
      note: 'a b',
      zero: 0,
    }),
  'long-string': () =>
    expect({ body: `${'lorem '.repeat(900)}apple${' ipsum'.repeat(900)}` }).toMatchPattern({
      body: `${'lorem '.repeat(900)}pear${' ipsum'.repeat(900)}`,
    }),
  'long-buffer': () =>
    expect({ file: Uint8Array.from(listOf(900, (i) => (i === 700 ? 1 : 0))) }).toMatchPattern({
      file: new Uint8Array(900),
    }),
  'control-characters': () => expect({ 'key\u001b[2J': 'bell\u0007\r\n' }).toMatchPattern({ 'key\u001b[2J': 'quiet' }),
  'many-wrong-fields': () =>
    expect(Object.fromEntries(listOf(80, (i) => [`field${i}`, i]))).toMatchPattern(
      Object.fromEntries(listOf(80, (i) => [`field${i}`, -i - 1])),
    ),
  'maps-and-sets': () =>
    expect({
      stock: new Map([
        ['nut', 4],
        ['bolt', 2],
      ]),
      tags: new Set(['new', 'sale']),
    }).toMatchPattern({
      stock: new Map([
        ['nut', 5],
        ['screw', 2],
      ]),
      tags: new Set(['new', 'gift']),
    }),
  'wrong-error': () =>
    expect({ error: new RangeError('too long', { cause: 7 }) }).toMatchPattern({ error: new RangeError('too short') }),
  'strict-class': () =>
    expect({
      at: new (class Point {
        x = 1;
      })(),
    }).toMatchPattern({ at: { x: 1 } }, { strict: true }),
  'hint-path-selects-nothing': () =>
    expect({ id: 4, updatedAt: 111 }).toMatchPattern({ id: 4, updatedAt: 222 }, { except: 'updated_at' }),
  'hint-number-for-dates': () => expect({ at: new Date(2000) }).toMatchPattern({ at: new Date(0) }, { within: 5000 }),
  'hint-identity': () => expect({ vault: new Vault() }).toMatchPattern({ vault: new Vault() }),
  'hint-absent': () => expect({ id: 1 }).toMatchPartial({ deletedAt: undefined }),
  'hint-await': () => expect(Promise.resolve([1])).toMatchUnordered([1]),
  'hint-await-inside': () => expect({ user: Promise.resolve({ id: 1 }) }).toMatchPartial({ user: { id: 1 } }),
  'wrong-kind': () => expect({ rows: [{ id: 7 }] }).toContainNone({ id: 7 }),
  'contain-closest-row': () =>
    expect(shuffle(invoices(300))).toContainAll([invoice(5), { ...invoice(123), state: 'void' }]),
  'contain-missing-item': () => expect([5, 6, 7]).toContainAll([5, 404]),
  'contain-too-few': () => expect([{ sku: 'nut' }, { sku: 'bolt' }]).toContainAll([{ sku: 'nut' }, { sku: 'nut' }]),
  'contain-out-of-order': () =>
    expect(['open', 'close', 'auth']).toContainAll(['open', 'auth', 'close'], { inOrder: true }),
  'contain-none': () =>
    expect([
      { id: 1, role: 'guest' },
      { id: 2, role: 'admin' },
    ]).toContainNone([{ role: 'admin' }]),
  'not-contain-all': () => expect(shuffle(invoices(300))).not.toContainAll([{ id: 1077 }], { partial: true }),
  'not-contain-none': () => expect(['guest']).not.toContainNone(['admin', 'root']),
  'not-match': () => expect([2, 1]).not.toMatchUnordered([1, 2]),
  'value-patterns': () =>
    expect({ id: 'u-17', age: -1, total: 10.4, size: 3, role: 'root', error: new Error('x'), next: 5 }).toMatchPattern({
      id: anyUuid(),
      age: anyNumber({ min: 0 }),
      total: near(10, 0.1),
      size: satisfies((n) => n % 2 === 0, 'an even number'),
      role: noneOf(['root']),
      error: instanceOf(TypeError),
      next: anyOf([null, anyString()]),
    }),
  'list-patterns': () =>
    expect({ ids: [1, 3, 2, 3], scopes: ['read', 'purge'], found: [], stock: { nut: 1, bolt: '2' } }).toMatchPattern({
      ids: allOf([sorted(), unique()]),
      scopes: subsetOf(['read', 'write']),
      found: each(anyString()),
      stock: recordOf(anyString(), anyNumber()),
    }),
  'each-row': () => expect(invoices(30)).toMatchPattern(each({ id: anyUuid() }, { partial: true })),
  'closest-alternative': () =>
    expect({ shape: { kind: 'circle', radius: '2' } }).toMatchPattern({
      shape: anyOf([
        { kind: 'square', side: 2 },
        { kind: 'circle', radius: 2 },
      ]),
    }),
  'json-string': () =>
    expect({ body: '{"ids":[2,3]}' }).toMatchPattern({ body: jsonString({ ids: unordered([1, 2]) }) }),
  schema: () =>
    expect({ user: { age: 'ten' } }).toMatchPattern({
      user: conformsTo(z.object({ age: z.number('must be a number') })),
    }),
  'own-pattern': () =>
    expect({ page: { total: 5, items: [] } }).toMatchPattern({
      page: definePattern('a page', () => [{ path: ['total'], message: 'is not the number of items' }]),
    }),
  'predicate-throws': () =>
    expect([{ name: null }]).toContainNone([
      {
        name: satisfies(() => {
          throw new Error('no name');
        }, 'a short name'),
      },
    ]),
  'change-none': () => expect(() => {}).toChangeValue(() => ({ items: ['tea'] })),
  'change-by': () => {
    const cart = ['tea'];
    expect(() => cart.push('jam', 'oats')).toChangeValue(() => cart.length, { by: 1 });
  },
  'change-to': () => {
    const order = { state: 'draft' };
    expect(() => Object.assign(order, { state: 'void' })).toChangeValue(() => order.state, { to: 'sent' });
  },
  'change-not': () => {
    const cart = { items: ['tea'] };
    expect(() => cart.items.push('jam')).not.toChangeValue(() => cart);
  },
  'runner-without-a-diff': () => {
    throw new Error(
      matchers.toMatchUnordered.call({}, [{ id: 1, city: 'Lille' }], [{ id: 1, city: 'Lyon' }]).message(),
    );
  },
};

test.each(Object.keys(FAILURES))('%s', async (name) => {
  const message = `${await messageOf(FAILURES[name])}\n`;
  const file = new URL(`${name}.txt`, GALLERY);
  if (process.env.UPDATE_GOLDENS) writeFileSync(file, message);
  expect(message).toBe(readFileSync(file, 'utf8'));
});

test('the gallery holds no other file', () => {
  expect(readdirSync(GALLERY).sort()).toEqual(
    Object.keys(FAILURES)
      .map((name) => `${name}.txt`)
      .sort(),
  );
});
