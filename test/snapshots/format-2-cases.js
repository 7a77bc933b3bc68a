// The text of each file in format-2/. A seed picks the order of the input and its ids, which must not show.
import { inText, stable } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { changedCopies } from './format-changes.js';
import { byName, lines, print, tables } from './print.js';

const uuidsOf = (count, seed) =>
  shuffle(
    listOf(count, (n) => `${`${seed}${n}`.padStart(8, 'a')}-0000-4000-8000-00000000000${n}`),
    seed,
  );
const shuffledObject = (entries, seed) => Object.fromEntries(shuffle(entries, seed));

/** Texts and objects with ids in their keys, among the kinds that stand beside them in the order. */
function textsInOrder(seed) {
  const [a, b, c, d] = uuidsOf(4, seed);
  const values = [
    ...['z', `took ${seed}ms`, a, d, new Date(0)],
    ...[`/${a}`, `/${b}`, `/${a}/x`, `${a}/`, `${a} ${b}`, `${b} ${a}`, `a ${c} ${seed}ms`],
    ...[{ z: 1 }, { [`${seed}ms`]: 1 }, { [a]: 1 }, { [b]: 1 }, { [c]: 0 }, { [`/${a}`]: 0 }, Math.max],
    shuffledObject(
      [a, b, c, 'all'].map((key, at) => [key, at >> 1]),
      seed,
    ),
    new Map(
      shuffle(
        [a, b, 'all'].map((key) => [key, 1]),
        seed,
      ),
    ),
  ];
  const options = { ignoreOrder: true, ids: { id: inText('uuid') }, mask: inText(/\d+ms/) };
  return lines(stable(shuffle(values, seed), options).map(print));
}

function whatIsFound(seed) {
  const [uuid] = uuidsOf(1, seed);
  const day = `203${seed}-05-02`;
  const texts = {
    uuid: `x${uuid}x ${uuid.toUpperCase()} f${uuid}f`,
    dates: `${day}, ${day} 09:00, ${day}T09:00:00.123456Z, ${day}T09:00+05, ${day}T09:00-0530, ${day}T09:00:01-05:30`,
    'dates before something else': `${day}T25:00, ${day}T09:00:61, ${day}T09, ${day}Z, ${day}T09:00 +05:30`,
    'no dates': '2031-02-30, 12031-05-02, 2031-05-021, 20310502, 2031-5-2',
  };
  return byName(stable(texts, { mask: [inText('uuid'), inText('isoDate')] }));
}

function names(seed) {
  const ids = uuidsOf(8, seed);
  const users = ['Bo', 'Ada', 10, 9, 2n].map((name, n) => ({ id: ids[n], name }));
  const orders = [0, 0, 1, 2, 3, 5, 5, 6, 6, 7].map((n) => ({ userId: ids[n], total: n === 6 ? 1 : 5 }));
  const options = {
    ignoreOrder: true,
    ids: { user: ['users.id', 'orders.userId', inText('uuid')] },
    nameBy: { user: 'name' },
  };
  const links = [0, 1, 5].map((n) => `/users/${ids[n]}`);
  return tables(
    stable({ users: shuffle(users, seed), orders: shuffle(orders, seed), links: shuffle(links, seed) }, options),
  );
}

function classes(seed) {
  class Created {}
  class Deleted {}
  class Page extends Array {}
  const [a, b, c, d] = uuidsOf(4, seed);
  const of = (Class, fields) => Object.assign(new Class(), fields);
  const value = {
    events: [
      ...[of(Deleted, { n: 0 }), of(Deleted, { n: 1 }), of(Created, { n: 1 }), { n: 1 }, Page.of(1), [1]],
      ...[of(Deleted, { id: a }), of(Created, { id: b }), of(Deleted, { id: c }), of(Created, { id: d })],
    ],
    users: [{ id: a, name: 'Ada' }, { id: b, name: 'Bo' }, { id: c }, { id: d }],
  };
  const shuffled = { events: shuffle(value.events, seed), users: shuffle(value.users, seed) };
  return tables(stable(shuffled, { strict: true, ignoreOrder: true, ids: { user: '**.id' } }));
}

export const CASES = { changed: changedCopies, texts: textsInOrder, found: whatIsFound, names, classes };
