import { drawn } from '../harness/draw.js';

const NAMES = ['id', 'name', 'city', 'total', 'tags', 'owner', 'lines', 'state', 'note', 'size'];

/** Each gives the nth value of its type, and how a message shows it. */
const LEAVES = [
  (n) => [n, `${n}`],
  (n) => [`w${n}`, `"w${n}"`],
  (n) => [n + 0.5, `${n}.5`],
  (n) => [BigInt(n), `${n}n`],
  (n) => [new Date(n * 1000), new Date(n * 1000).toISOString()],
];

/** A shape is a leaf, or has an entry for each of its keys or positions. */
function shapeOf(draw, depth) {
  if (depth === 0 || !draw.chance(0.3)) return { leaf: draw.pick(LEAVES), most: draw.pick([1, 3, 500]) };
  if (draw.chance(0.6)) return recordShape(draw, depth - 1, 1);
  const item = shapeOf(draw, depth - 1);
  return { entries: [0, 1, 2].slice(0, draw.integer(1, 3)).map((at) => [at, item]), isList: true };
}

function recordShape(draw, depth, least) {
  const names = draw.shuffle(NAMES).slice(0, draw.integer(least, least + 3));
  return { entries: names.map((name) => [name, draw.apart(() => shapeOf(draw, depth))]) };
}

/** Two equal values of a shape, and for each leaf of the first a function that spoils it. */
function twinsOf(draw, { leaf, most, entries, isList }, path, spoilers, put) {
  if (leaf) {
    const n = 100 + draw.integer(0, most);
    spoilers.push(() => {
      const [value, shown] = draw.pick([leaf, leaf, ...LEAVES])(7777);
      put(value);
      return [path, shown, leaf(n)[1]];
    });
    return [leaf(n)[0], leaf(n)[0]];
  }
  const twins = isList ? [[], []] : [{}, {}];
  for (const [key, shape] of entries) {
    const inner = `${path}${isList ? `[${key}]` : `.${key}`}`;
    [twins[0][key], twins[1][key]] = twinsOf(draw, shape, inner, spoilers, (value) => {
      twins[0][key] = value;
    });
  }
  return twins;
}

/** Shuffled rows with one wrong leaf, and the `words` that the message must have. */
export const spoiltRows = () =>
  drawn((draw) => {
    const shape = recordShape(draw, 2, 2);
    const spoilers = [];
    const row = () => twinsOf(draw, shape, '', spoilers);
    const rows = [row(), ...draw.list(0, draw.pick([2, 4, 12, 20]), row)];
    const words = draw.pick(spoilers)();
    const [received, expected] = [0, 1].map((side) => draw.shuffle(rows.map((twins) => twins[side])));
    return { received, matcher: 'toMatchUnordered', expected, words };
  });
