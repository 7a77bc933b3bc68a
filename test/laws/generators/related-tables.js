// Tables whose rows look alike and differ mostly in what they refer to. An id is a string such as 'user:3', so that
// the naive side can know one without following paths.
import { listOf } from '../../support/data.js';

export const OPTIONS = {
  ignoreOrder: ['users', 'links', 'teams', '**.friends', '**.shifts'],
  mask: /At$/,
  ids: { user: ['users.id', /^(from|to|friends|route|who)$/], team: ['teams.id', '**.team'] },
};

export const isUnorderedKey = (key) => ['users', 'links', 'teams', 'friends', 'shifts'].includes(key);
export const labelOf = (value) => (typeof value === 'string' ? /^(\w+):/.exec(value)?.[1] : undefined);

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

export function relatedTables(draw, mostUsers) {
  const users = listOf(draw.integer(2, mostUsers), (n) => `user:${n}`);
  const teams = listOf(draw.integer(1, 2), (n) => `team:${n}`);
  return draw.pick([irregular, regular])(draw, users, teams);
}

/** A copy in which `change` has replaced each primitive, and `arrange` each list whose order is hidden. */
export function rewritten(value, change, arrange, key) {
  if (Array.isArray(value)) {
    const items = value.map((item) => rewritten(item, change, arrange));
    return isUnorderedKey(key) ? arrange(items) : items;
  }
  if (typeof value !== 'object' || value === null) return change(value, key);
  const entries = Object.entries(value).map(([name, part]) => [name, rewritten(part, change, arrange, name)]);
  return Object.fromEntries(arrange(entries));
}

export function idsIn(value) {
  const ids = [];
  rewritten(
    value,
    (leaf) => labelOf(leaf) && ids.push(leaf),
    (items) => items,
  );
  return ids;
}

/** The same tables in another order, with other ids and other masked values. */
export function disguised(draw, value) {
  const names = draw.shuffle([...new Set(idsIn(value))]);
  const change = (leaf, key) => {
    if (key?.endsWith('At')) return leaf + 1;
    return labelOf(leaf) ? `${labelOf(leaf)}:new${names.indexOf(leaf)}` : leaf;
  };
  return rewritten(value, change, (items) => draw.shuffle(items));
}

/** Swaps two references. Every id still occurs as often, and the tables may or may not be the same as before. */
export function rewired(draw, value) {
  const users = idsIn(value).filter((id) => labelOf(id) === 'user');
  const [a, b] = draw.shuffle([...users.keys()]);
  if (b !== undefined) [users[a], users[b]] = [users[b], users[a]];
  return rewritten(
    value,
    (leaf) => (labelOf(leaf) === 'user' ? users.shift() : leaf),
    (items) => items,
  );
}
