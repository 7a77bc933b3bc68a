import assert from 'node:assert';
import { mismatches, stable } from 'expect-unordered';
import {
  changing,
  disguised,
  idsIn,
  LABELS,
  labelOf,
  OPTIONS,
  relatedTables,
  rewired,
  rewritten,
  textOf,
} from './generators/related-tables.js';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { naiveCopy } from './naive/stable.js';

const copyOf = (tables) => textOf(stable(tables, OPTIONS));

const permutations = (items) =>
  items.length <= 1
    ? [items]
    : items.flatMap((first, at) => permutations(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));

/** The tables with each id replaced by its position in `ids`, masked and sorted in the plainest way. */
function spelt(tables, ids) {
  const change = changing(
    (id) => `${labelOf(id)}:${ids.indexOf(id)}`,
    () => 0,
  );
  return textOf(rewritten(tables, change, (items) => items.sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1))));
}

/** Brute force: whether some one-to-one renaming makes one into the other. */
function areAlike(a, b) {
  const idsByLabel = (tables) =>
    LABELS.map((label) => [...new Set(idsIn(tables))].filter((id) => labelOf(id) === label));
  const target = spelt(b, idsByLabel(b).flat());
  const orders = idsByLabel(a).reduce(
    (starts, ids) => starts.flatMap((start) => permutations(ids).map((end) => [...start, ...end])),
    [[]],
  );
  return orders.some((ids) => spelt(a, ids) === target);
}

law(
  'two tables have the same copy exactly when a renaming and an order make one into the other',
  drawn((draw) => {
    const tables = relatedTables(draw, 4);
    return [tables, disguised(draw, rewired(draw, tables))];
  }),
  ([a, b]) => {
    const expected = areAlike(a, b);
    assert.strictEqual(copyOf(a) === copyOf(b), expected);
    return expected;
  },
  BOTH_VERDICTS,
);

law(
  'tables too large for brute force keep their copy in any disguise',
  drawn((draw) => {
    const tables = relatedTables(draw, 40);
    return [tables, disguised(draw, tables)];
  }),
  ([a, b]) => assert.strictEqual(copyOf(a), copyOf(b)),
);

law(
  'the copy is the one that the manual defines',
  drawn((draw) => relatedTables(draw, 7)),
  (tables) => assert.strictEqual(copyOf(tables), textOf(naiveCopy(tables))),
);

const LEAVES = [0, -0, 1, Number.NaN, '1', '', 1n, true, null, undefined, Math.min, Math.max];

/** Values of every kind, from so few parts that two are often equal. */
function anyValue(draw, depth) {
  const some = () => draw.list(0, 2, () => anyValue(draw, depth - 1));
  const keyed = () => some().map((value) => [draw.pick(['a', 'b']), value]);
  const leaves = [
    () => draw.pick(LEAVES),
    () => new Date(draw.pick([0, Number.NaN])),
    () => Uint8Array.of(draw.integer(0, 1)),
  ];
  const containers = [some, () => new Set(some()), () => new Map(keyed()), () => Object.fromEntries(keyed())];
  return draw.pick(depth === 0 ? leaves : [leaves[0], ...containers])();
}

function reversed(value) {
  const entries = (pairs) => [...pairs].reverse().map(([key, part]) => [key, reversed(part)]);
  if (Array.isArray(value)) return value.map(reversed).reverse();
  if (value instanceof Set) return new Set(reversed([...value]));
  if (value instanceof Map) return new Map(entries(value));
  return value?.constructor === Object ? Object.fromEntries(entries(Object.entries(value))) : value;
}

/** A copy with nothing left to the order of a Set, a Map or keys. */
function inOrder(copy) {
  if (copy instanceof Set || copy instanceof Map || Array.isArray(copy))
    return [copy.constructor.name, ...[...copy].map(inOrder)];
  return copy?.constructor === Object ? ['Object', ...Object.entries(copy).map(inOrder)] : copy;
}

const areEqual = (a, b, options) => mismatches(a, b, { strict: true, ...options }).length === 0;

law(
  'values of any kind have the same copy exactly when they match in any order',
  drawn((draw) => {
    const items = draw.list(1, 6, () => anyValue(draw, 3));
    const changed = draw.chance(0.5) ? items.with(0, anyValue(draw, 1)) : items;
    return [items, draw.shuffle(reversed(changed))];
  }),
  ([a, b]) => {
    const expected = areEqual(a, b, { ignoreOrder: true });
    const [first, second] = [a, b].map((value) => inOrder(stable(value, { ignoreOrder: true })));
    assert.strictEqual(areEqual(first, second), expected);
    return expected;
  },
  BOTH_VERDICTS,
);
