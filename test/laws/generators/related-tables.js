// Tables whose rows look alike and differ mostly in what they refer to. An id is a string such as 'user:3', so that
// the naive side can know one without following paths. It may also stand inside a longer string, or in a key.
import { inText } from 'expect-unordered';
import { listOf } from '../../support/data.js';

export const ID = /(?:user|team|site):\w+/g;
export const DURATION = /\d+ms/g;
export const LABELS = ['user', 'team', 'site'];

export const OPTIONS = {
  strict: true,
  ignoreOrder: ['users', 'links', 'teams', 'sites', 'notes', '**.friends', '**.shifts'],
  mask: [/At$/, inText(DURATION)],
  ids: {
    user: ['users.id', /^(from|to|friends|route|who)$/, inText(/user:\w+/)],
    team: ['teams.id', '**.team', inText(/team:\w+/)],
    site: ['sites.id', inText(/site:\w+/)],
  },
  nameBy: { site: 'name' },
};

export const isUnorderedKey = (key) => ['users', 'links', 'teams', 'sites', 'notes', 'friends', 'shifts'].includes(key);
export const labelOf = (id) => id.split(':')[0];

class Follows {}
class Blocks {}

/** Any rows, with nested lists of both kinds, null references and references to nobody. */
function irregular(draw, users, teams) {
  const user = () => (draw.chance(0.1) ? null : draw.pick(users));
  const shift = () => ({ who: user(), friends: draw.list(0, 2, user) });
  return {
    users: users.slice(draw.integer(0, 1)).map((id) => ({
      id,
      ...(draw.chance(0.2) && { name: 'Ada' }),
      ...(draw.chance(0.3) && { friends: draw.list(0, 2, user) }),
    })),
    links: draw.list(0, 5, () => ({ from: user(), to: user(), seenAt: draw.fraction() })),
    teams: teams.map((id) => ({ id, shifts: draw.list(0, 2, shift), route: draw.list(0, 2, user) })),
    owner: draw.chance(0.3) ? { who: user(), team: draw.pick(teams) } : null,
  };
}

/** Every user has as many links of each kind as any other, so counting links tells none apart. */
function regular(draw, users, teams) {
  const pairs = () => draw.shuffle(users).map((to, at) => [users[at], to]);
  const link = draw.pick([([from, to]) => ({ from, to }), (friends) => ({ friends })]);
  return {
    users: users.map((id) => ({ id })),
    links: listOf(draw.integer(1, 2), pairs).flat().map(link),
    teams: draw.chance(0.3) ? teams.map((id) => ({ id, shifts: [{ friends: draw.shuffle(users).slice(0, 2) }] })) : [],
  };
}

/** Sentences that mention ids, and objects that are keyed by them. A site has a name, unless its row is missing. */
function inTextAndKeys(draw, users, teams) {
  const sites = ['site:0', 'site:1'];
  const id = () => draw.pick(draw.pick([users, users, users, teams, sites]));
  const duration = () => `${draw.integer(1, 99)}ms`;
  const text = () =>
    draw.pick([id, () => `/${id()}`, () => `${id()} ${id()}`, () => `${id()} ${duration()}`, duration])();
  const keyed = (value) => Object.fromEntries(draw.list(0, 3, () => [draw.pick([id(), `/${id()}`, 'all']), value()]));
  const plain = () => draw.pick([null, null, 'x', id()]);
  return {
    sites: sites.slice(draw.integer(0, 2)).map((site, at) => ({ id: site, name: ['Oslo', 'Lyon'][at] })),
    notes: draw.list(0, 4, () => (draw.chance(0.3) ? keyed(plain) : text())),
    byId: keyed(() => (draw.chance(0.3) ? keyed(plain) : plain())),
  };
}

export function relatedTables(draw, mostUsers) {
  const users = listOf(draw.integer(2, mostUsers), (n) => `user:${n}`);
  const teams = listOf(draw.integer(1, 2), (n) => `team:${n}`);
  const onlyUsers = () => ({ users: users.map((id) => ({ id })), links: [] });
  const makeTables = draw.pick([irregular, regular, irregular, regular, onlyUsers]);
  const tables = makeTables(draw, users, teams);
  if (draw.chance(0.3))
    tables.links = tables.links.map((row) => Object.assign(new (draw.pick([Follows, Blocks]))(), row));
  return makeTables === onlyUsers || draw.chance(0.4) ? { ...tables, ...inTextAndKeys(draw, users, teams) } : tables;
}

/** A copy in which `change` has replaced each primitive and each key, and `arrange` each list whose order is hidden. */
export function rewritten(value, change, arrange = (items) => items, key = undefined) {
  if (Array.isArray(value)) {
    const items = value.map((item) => rewritten(item, change, arrange));
    return isUnorderedKey(key) ? arrange(items) : items;
  }
  if (typeof value !== 'object' || value === null) return change(value, key);
  const entries = Object.entries(value).map(([name, part]) => [change(name), rewritten(part, change, arrange, name)]);
  return Object.assign(new value.constructor(), Object.fromEntries(arrange(entries)));
}

/** For `rewritten`: replaces each id with the result of `rename`, and each masked value with that of `remask`. */
export const changing =
  (rename, remask = (masked) => masked) =>
  (leaf, key) => {
    if (key?.endsWith('At')) return remask(leaf);
    if (typeof leaf !== 'string') return leaf;
    return leaf.replace(ID, rename).replace(DURATION, (text) => `${remask(Number.parseInt(text, 10))}ms`);
  };

/** JSON that also shows classes. */
export const textOf = (value) =>
  JSON.stringify(value, (_, part) =>
    [Object, Array, String, Number, undefined].includes(part?.constructor)
      ? part
      : [part.constructor.name, { ...part }],
  );

export const idsIn = (value) => textOf(value).match(ID) ?? [];

/** The same tables in another order, with other ids and other masked values. */
export function disguised(draw, value) {
  const names = draw.shuffle([...new Set(idsIn(value))]);
  const change = changing(
    (id) => `${labelOf(id)}:new${names.indexOf(id)}`,
    (masked) => masked + 1,
  );
  return rewritten(value, change, (items) => draw.shuffle(items));
}

/** Swaps two references to users, or the two sites. The tables may or may not be the same as before. */
export function rewired(draw, value) {
  if (value.sites?.length === 2 && draw.chance(0.5))
    return { ...value, sites: value.sites.map((site, at) => ({ ...site, id: value.sites[1 - at].id })) };
  const users = idsIn(value).filter((id) => labelOf(id) === 'user');
  const [a, b] = draw.shuffle([...users.keys()]);
  if (b !== undefined) [users[a], users[b]] = [users[b], users[a]];
  return rewritten(
    value,
    changing((id) => (labelOf(id) === 'user' ? users.shift() : id)),
  );
}
