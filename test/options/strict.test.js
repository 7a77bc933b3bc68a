import { runInNewContext } from 'node:vm';
import { anyString } from 'expect-unordered';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const options = { strict: true };

class Point {
  x = 1;
}
class Pixel extends Point {}
class Stack extends Array {}
class Registry extends Map {}
class Day extends Date {}
class Refusal extends Error {}
const Namesake = class Point {
  x = 1;
};

describe('classes must agree', () => {
  table('an instance', new Point(), { options, yes: [new Point()], no: [{ x: 1 }, new Pixel(), new Namesake()] });
  table(
    'a plain object',
    { x: 1 },
    { options, yes: [{ x: 1 }, Object.assign(Object.create(null), { x: 1 })], no: [new Point()] },
  );
  table('an array', [1], { options, yes: [[1]], no: [Stack.of(1)] });
  table('a Map', new Map(), { options, yes: [new Map()], no: [new Registry()] });
  table('a Date', new Date(0), { options, yes: [new Date(0)], no: [new Day(0)] });
  table('an Error', new Error('e'), { options, yes: [new Error('e')], no: [new Refusal('e')] });
  table('a Buffer', Buffer.of(1), { options, yes: [Buffer.of(1)], no: [Uint8Array.of(1)] });
  table(
    'under partial too',
    { x: 1 },
    { options: { ...options, partial: true }, yes: [{ x: 1, y: 2 }], no: [new Point(), new Map([['x', 1]])] },
  );
  table('not without it', [{ x: 1 }, [1], new Map(), new Date(0), new Error('e')], {
    options: { strict: false },
    yes: [[new Point(), Stack.of(1), new Registry(), new Day(0), new Refusal('e')]],
  });
});

describe('realms do not count', () => {
  for (const source of [
    '({ a: [1] })',
    'new Date(1)',
    'new Set([1])',
    'new Map([[1, 2]])',
    '/a/g',
    'new TypeError("e")',
    'Uint8Array.of(1)',
    'new ArrayBuffer(1)',
    'Object(1)',
  ]) {
    const builtIns = { Date, Set, Map, TypeError, Uint8Array, ArrayBuffer, Object };
    passes(source, (that) => that(runInNewContext(source)).toMatchPattern(runInNewContext(source, builtIns), options));
  }
  passes('a clone', (that) =>
    that(structuredClone({ a: [new Date(1)] })).toMatchPattern({ a: [new Date(1)] }, options),
  );
  passes('a list given directly', (that) => that(runInNewContext('[1, 2]')).toMatchUnordered([2, 1], options));
});

describe('undefined differs from a missing key', () => {
  table('expected holds it', { a: undefined }, { options, yes: [{ a: undefined }], no: [{}] });
  table('expected lacks it', {}, { options, yes: [{}], no: [{ a: undefined }] });
});

describe('a RegExp matches only a RegExp', () => {
  table('and no string', /a/, { options, yes: [/a/], no: ['a', /a/i] });
  table('a pattern still matches strings', anyString(), { options, yes: ['a'] });
});

describe("an array's other properties count", () => {
  const tagged = (items, total) => Object.assign(items, { total });
  table('on the expected side', tagged([1], 5), {
    options,
    yes: [tagged([1], 5)],
    no: [[1], tagged([1], 6), tagged([2], 5)],
  });
  table('on the received side', [1], {
    options,
    no: [tagged([1], 5), ...['01', '1x', 'x1', '-1', Symbol('s')].map((key) => Object.assign([1], { [key]: 1 }))],
  });
  table('unless partial allows them', [1], { options: { ...options, partial: true }, yes: [tagged([1], 5)] });
  fails('in any order too', (that) => that(tagged([1, 2], 5)).toMatchUnordered([2, 1], options), 'total');
  passes('where the items are not among them', (that) =>
    that([...'abcdefghijkl']).toMatchUnordered([...'lkjihgfedcba'], options),
  );
  fails(
    'a wrong item and a wrong property are both told',
    (that) => that(tagged([77], 5)).toMatchPattern(tagged([88], 6), options),
    '77',
    'total',
  );
});

tellsApart('RegExps', (n) => new RegExp(`a{${n}}`), undefined, options);

describe('a function with keys', () => {
  const handler = Object.assign(() => {}, { a: 1 });
  table('is read under partial', { a: 1 }, { options: { partial: true }, yes: [handler] });
  table('but is no plain object', { a: 1 }, { options: { partial: true, strict: true }, no: [handler] });
});
