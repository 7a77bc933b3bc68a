// A snapshot must fail where a comparison would. The values here avoid only what docs/snapshots.md lists under
// "What a copy cannot show", and the examples at the end pin that list.
import assert from 'node:assert';
import { createSecretKey } from 'node:crypto';
import { inspect } from 'node:util';
import { Decimal128, Long, ObjectId } from 'bson';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import Decimal from 'decimal.js';
import { mismatches, stable } from 'expect-unordered';
import Immutable from 'immutable';
import ipaddr from 'ipaddr.js';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import * as I from '../support/instances.js';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';

dayjs.extend(utc);

class Created {}
class Deleted {}

const PRIMITIVES = [0, -0, Number.NaN, '0', '', 0n, false, null, undefined];

/** Each makes a value from two numbers, which are 0, 1 or 2. */
const LEAVES = [
  (m, n) => PRIMITIVES[3 * m + n],
  (m, n) => [Math.min, Math.max, Symbol.iterator][(m + n) % 3],
  (m, n) => new Date(m === 2 ? Number.NaN : n),
  (m, n) => new RegExp(`${m}`, ['', 'g', 'i'][n]),
  (m, n) => Object([n, `${n}`, BigInt(n)][m]),
  (m, n) => [Uint8Array, Int8Array, Float64Array][m].of(n),
  (m, n) => Uint8Array.of(m, n).buffer,
  (m, n) => new URL(`https://a.test/${m}#${n}`),
  (m, n) => new URLSearchParams(`a=${m}&a=${n}`),
  (m, n) => new Headers({ [`h${m}`]: n }),
  (m, n) => new Intl.Locale(`${['en', 'fr', 'de'][m]}-u-cu-${['eur', 'usd', 'jpy'][n]}`),
  (m, n) => new Decimal(`${m}.${n}`),
  (m, n) => Decimal128.fromString(`${m}.${n}`),
  (m, n) => new ObjectId(`${m}${n}`.repeat(12)),
  (m, n) => ipaddr.parse(`1.1.${m}.${n}`),
  (m, n) => DateTime.fromMillis(m, { zone: `utc+${n}` }),
  (m, n) => Temporal.Duration.from({ days: m, hours: n }),
  (m, n) => new I.Amount(m, ['EUR', 'JPY', undefined][n]),
  (m, n) => new I.Measure(m, n),
  (m, n) => new I.Length(m, n),
  (m, n) => new I.Word(`${m}${n}`),
  (m, n) => new I.Coupon(m, n),
  (m, n) => new I.Sku(`${m}${n}`),
  (m, n) => new I.Ticket(`t${m}`, n),
  (m, n) => new I.Reference(`${m}`, `${n}`),
  (m, n) => I.chainOf(0, 0, m, 0, 0, n),
];

/** Each holds two values. `n` is 0, 1 or 2. Classes differ only where `isStrict`. */
const CONTAINERS = [
  (a, b) => [a, b],
  (a, b, n) => ({ a, [['b', 'c', Symbol.for('b')][n]]: b }),
  (a, b) => new Set([[a], [b]]),
  (a, b, n) => new Map([[[a], b]]).set(n, 0),
  (a, b, n) => Object.assign(new [Error, TypeError, RangeError][n]('no', { cause: a }), { b }),
  (a, b) => Immutable.List([a, b]),
  (a, b) => Immutable.OrderedMap({ a, b }),
  (a, b, n, isStrict) => Object.assign(new [Object, Created, Deleted][isStrict ? n : 0](), { a, b }),
  (a, b) => new I.Outcome(a, b),
  (a, b) => new I.Envelope(a, b),
  (a, b) => new I.Ticket({ a }, b),
  (a, b) => new I.Link(a, b),
  (a, b) => new I.HttpError([a, b]),
  (a, b) => I.suppressedError(a, b),
  (a, b, n) => new [I.Left, I.Right, I.Left][n]([a, b]),
  (a, b, n) => I.exit(n % 2, [a, b]),
  (a, b) => new I.PairRow({ a, b }),
];

/** A function that makes values of one shape. It takes its numbers from `next`. */
function shapeOf(draw, depth, isStrict) {
  if (depth === 0 || draw.chance(0.2)) {
    const make = draw.pick(LEAVES);
    return (next) => make(next(), next());
  }
  const make = draw.pick(CONTAINERS);
  const first = draw.apart(() => shapeOf(draw, depth - 1, isStrict));
  const second = draw.chance(0.5) ? first : draw.apart(() => shapeOf(draw, depth - 1, isStrict));
  return (next) => make(first(next), second(next), next(), isStrict);
}

/** The numbers for two values. Those of the second are the same, or have one changed, or two neighbours swapped. */
function twoSources(draw, count) {
  const numbers = Array.from({ length: count }, () => draw.integer(0, 2));
  const at = draw.integer(0, count - 2);
  const changed = draw.pick([
    numbers.with(at, draw.integer(0, 2)),
    numbers.with(at + 1, draw.integer(0, 2)),
    numbers.toSpliced(at, 2, numbers[at + 1], numbers[at]),
  ]);
  return [numbers, changed].map((list) => () => list.shift());
}

const printedCopy = (value, options) => inspect(stable({ value }, options), { depth: null });
const areToldApart = (a, b, options) => mismatches({ value: a }, { value: b }, options).length > 0;

law(
  'two values that a comparison tells apart never give one copy',
  drawn((draw) => {
    const options = { strict: draw.chance(0.3), ignoreOrder: draw.chance(0.5) };
    const make = shapeOf(draw, draw.integer(0, 2), options.strict);
    let count = 0;
    make(() => 0 * count++);
    return [...twoSources(draw, count).map(make), options];
  }),
  ([a, b, options]) => {
    const differ = areToldApart(a, b, options) || areToldApart(b, a, options);
    if (differ) assert.notStrictEqual(printedCopy(a, options), printedCopy(b, options));
    return differ;
  },
  BOTH_VERDICTS,
);

describe('what a copy cannot show', () => {
  class Sealed {
    constructor(hidden) {
      this.hidden = hidden;
    }
    toJSON() {
      return 'text';
    }
  }
  const loop = (target) => {
    const outer = { n: 1, inner: { n: 2 } };
    outer.inner.back = target === 'outer' ? outer : outer.inner;
    return outer;
  };

  for (const [title, a, b, options] of [
    ['a class, without strict', new I.Link(1, 2), { value: 1, next: 2 }],
    ['a built-in class', new Headers({ a: '1' }), { a: '1' }, { strict: true }],
    ['an instance apart from its text', new URL('https://a.test/'), 'https://a.test/', { strict: true }],
    ['the keys behind one text', new Sealed(1), new Sealed(2)],
    ['a flag of a decimal', Long.fromInt(5, true), Long.fromInt(5, false)],
    ['the target of a cycle', loop('outer'), loop('inner')],
    ['the secret of a KeyObject', createSecretKey('aaaa'), createSecretKey('bbbb')],
    ["an array's other keys", Object.assign([1], { total: 1 }), Object.assign([1], { total: 2 })],
    ["an instant's UTC offset", dayjs.utc(0).utcOffset(540), dayjs.utc(0), { strict: true }],
  ]) {
    test(title, () => {
      expect(areToldApart(a, b, options)).toBe(true);
      expect(printedCopy(a, options)).toBe(printedCopy(b, options));
    });
  }
});
