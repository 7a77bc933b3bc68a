// Assertions with text in every place that a message quotes: long, many-lined, and full of escape sequences.
import * as real from 'expect-unordered';
import { drawn } from '../harness/draw.js';
import { errorOf } from './values.js';

const PIECES = [
  'a',
  '\nforged',
  '\r',
  '\0',
  '\u001b[2J',
  '\u001b[95m',
  '\u001b]0;title\u0007',
  '\u009b',
  '\u007f',
  '\u2028',
  '\t',
  '"',
  '😀',
  '\b',
];

function textOf(draw) {
  const text = draw.list(1, 3, () => draw.pick(PIECES)).join('');
  return draw.chance(0.15) ? text.repeat(draw.pick([30, 700])) : text;
}

const named = (name, value) => Object.defineProperty(value, 'name', { value: name });

const LEAVES = [
  (text) => text,
  (text) => text,
  (text) => Symbol(text),
  (text) => Object(text),
  (text) => named(text, () => {}),
  (text) => Object.assign(new (named(text, class {}))(), { a: 1 }),
  (text) => Object.assign(errorOf(Error, text), { name: text }),
  (text) => new RegExp(text.replaceAll('[', '')),
  (text) => new URLSearchParams([[text, text]]),
  (text) => ({ id: text, a: text.length }),
  (text) => ({ toJSON: () => text }),
];

const PATTERNS = [
  (text) => real.satisfies(() => false, text),
  (text) => real.satisfies(named(text, () => false)),
  (text) =>
    real.via(() => {
      throw errorOf(Error, text);
    }, 1),
  (text) =>
    real.satisfies(() => {
      throw text;
    }),
  (text) => real.definePattern(text, () => [text, { message: text, path: [text] }]),
  (text) =>
    real.conformsTo({
      '~standard': { version: 1, vendor: text, validate: () => ({ issues: [{ message: text, path: [text] }] }) },
    }),
  (text) => real.anyString({ startsWith: text }),
  (text) => real.jsonString(text),
  (text) => real.sorted({ by: text }),
  (text) => real.noneOf([text, real.anyString()]),
  (text) => real.recordOf(text, text),
  (text) => real.instanceOf(named(text, class {})),
  (text) => real.withOptions(text, { except: [[text]], ignoreOrder: [[Symbol(text)]] }),
  (text) => expect.stringContaining(text),
  (text) => expect.objectContaining({ [text]: text }),
  (text) => expect.any(named(text, class {})),
];

/** A received and an expected value that have the same frame and, mostly, different leaves. */
function pairOf(draw, depth) {
  if (depth === 0 || draw.chance(0.2)) {
    const [make, text] = [draw.pick(LEAVES), textOf(draw)];
    return [
      make(text),
      draw.pick([make, make, draw.pick(LEAVES), draw.pick(PATTERNS)])(draw.chance(0.3) ? text : textOf(draw)),
    ];
  }
  const entries = draw.list(1, draw.chance(0.05) ? 40 : 3, () => [textOf(draw), pairOf(draw, depth - 1)]);
  const build = draw.pick([
    Object.fromEntries,
    (pairs) => pairs.map(([, item]) => item),
    (pairs) => new Map(pairs),
    (pairs) => new Set(pairs.map(([, item]) => item)),
    (pairs) => Object.fromEntries(pairs.map(([key, item]) => [Symbol.for(key.slice(0, 9)), item])),
  ]);
  return [0, 1].map((side) => build(entries.filter(() => !draw.chance(0.1)).map(([key, pair]) => [key, pair[side]])));
}

export const onHostileText = () =>
  drawn((draw) => {
    const pairs = draw.list(1, 2, () => pairOf(draw, draw.integer(0, 2)));
    const [received, expected] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const matcher = draw.pick([
      'toMatchPattern',
      'toMatchUnordered',
      'toMatchPartial',
      'toContainAll',
      'toContainNone',
    ]);
    return { received, matcher, expected, options: { json: draw.chance(0.1) } };
  });
