// Received values. They come from small pools and shared shapes, so that items often equal or resemble each other.
import { Address, Amount, Bag, Box, Id, Moment, Row, Serial, Token } from './classes.js';

export const SYMBOL = Symbol('s');
export const KEYS = ['a', 'b', 'c', 'd', SYMBOL];
const START = Date.UTC(2025, 0, 1);
const WORDS = ['x', 'y', 'x y', ' x', 'x  y ', 'X', 'y\n', '', '1', 'z', 'x\ty', 'Y', 'y\r\n', 'ß', 'SS', 'y\r'];
const ODDITIES = [null, undefined, true, false, -0, 0, Number.NaN, 1 / 0, -1 / 0, 1n, '1', SYMBOL, Math.abs, Math.max];
const TOKENS = [new Token(), new Token(), new Token()];

/** Each makes the nth value of its type. */
const LEAVES = [
  (n) => n,
  (n) => n,
  (n) => WORDS[n] ?? `w ${n}`,
  (n) => WORDS[n] ?? `w ${n}`,
  (n) => (n - 4) / 10,
  (n) => 2 ** 40 + n / 2,
  (n) => BigInt(n - 2),
  (n) => 2n ** 64n + BigInt(n),
  (n) => new Date(START + n * 500),
  (n) => new Date(START + n * 500).toISOString(),
  (n) => new Moment(START + n * 500),
  (n) => ODDITIES[n % ODDITIES.length],
  (n) => [undefined, null, n][n % 3],
  (n) => [`${n}`, `${n - 1}.0`, `${n}e-1`, ` ${n}`][n % 4],
  (n) => new Amount(9 * n - 6, n % 5 === 4 ? 'CHF' : 'EUR'),
];

const RARE_LEAVES = [
  (n) => new Id(`w ${n}`),
  (n) => new Box(n),
  (n) => new Serial([n % 3, Math.floor(n / 3)], n % 4 ? 'x' : 'X'),
  (n) => new Address([n % 3, Math.floor(n / 3)]),
  (n) => Object(n % 2 ? n : `w ${n}`),
  (n) => new RegExp(`x{${n >> 1}}`, n % 2 ? 'g' : ''),
  (n) => Uint8Array.of(n % 3, n),
  (n) => Float64Array.of(n / 2),
  (n) => (n % 4 ? new Date(n) : new Date(Number.NaN)),
  (n) => TOKENS[n % TOKENS.length],
  (n) => JSON.stringify({ a: n % 3, b: [n, 1] }),
  (n) => ` ${new Date(START + n * 500).toISOString()}`,
];

function leafShape(draw, leaves) {
  if (leaves) return () => draw.pick(leaves)();
  const make = draw.pick(draw.chance(0.2) ? RARE_LEAVES : LEAVES);
  const most = draw.pick([1, 2, 5, 13, 40]);
  return () => make(draw.integer(0, most));
}

function fieldsShape(draw, depth, leaves) {
  const fields = draw.list(1, 4, () => [draw.pick(KEYS), shapeOf(draw, depth - 1, leaves), draw.chance(0.2) ? 0.5 : 0]);
  return () => fields.filter(([, , gaps]) => !draw.chance(gaps)).map(([key, make]) => [key, make()]);
}

function itemsShape(draw, depth, leaves) {
  const make = shapeOf(draw, depth - 1, leaves);
  const [min, max] = draw.pick([[0, 3], [2, 2], [1, 4], [0, 2], depth === 1 && draw.chance(0.2) ? [9, 11] : [1, 1]]);
  return () => draw.list(min, max, make);
}

const wrap = (shape, build) => (draw, depth, leaves) => {
  const make = shape(draw, depth, leaves);
  return () => build(make());
};

const record = wrap(fieldsShape, Object.fromEntries);
const array = wrap(itemsShape, (items) => items);

const CONTAINERS = [
  record,
  record,
  record,
  record,
  array,
  array,
  array,
  wrap(itemsShape, (items) => new Set(items)),
  wrap(fieldsShape, (entries) => new Map(entries)),
  wrap(itemsShape, (items) => new Map(items.map((item, at) => [item, at % 2]))),
  wrap(record, (fields) => new Row(Reflect.ownKeys(fields).length > 0 ? fields : { a: 0 })),
  wrap(record, ({ a, b, ...fields }) =>
    Object.assign(errorOf(b === undefined ? Error : TypeError, typeof a === 'string' ? a : 'x', b), fields),
  ),
  wrap(itemsShape, (items) => new Bag(items)),
];

export function errorOf(Class, message, cause) {
  // Capturing a stack would take longer than all the rest of a case.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new Class(message, cause === undefined ? {} : { cause });
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}

/** `leaves` may list the functions that make its leaves. */
export const containerShape = (draw, depth, leaves) => draw.apart(() => draw.pick(CONTAINERS)(draw, depth, leaves));

/** A function that makes values of one shape, or of a mix of two. */
function shapeOf(draw, depth, leaves) {
  const one = () =>
    depth > 0 && draw.chance(0.25 + depth / 5) ? containerShape(draw, depth, leaves) : leafShape(draw, leaves);
  const first = draw.apart(one);
  if (!draw.chance(0.15)) return first;
  const second = draw.apart(one);
  return () => (draw.chance(0.4) ? second() : first());
}

export const anyValue = (draw, depth = 1) => draw.apart(() => shapeOf(draw, depth)());

/** Long enough for the index, and now and then for a bucket to be split again. Some items are there twice. */
export function longList(draw, leaves) {
  const make = shapeOf(draw, draw.pick([1, 1, 2, 2]), leaves);
  const items = draw.chance(0.1) ? draw.list(20, 36, make) : draw.list(9, 13, make);
  return draw.chance(0.2) ? [...items, ...items.slice(0, 3)] : items;
}
