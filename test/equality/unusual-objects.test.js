// One case for each rule that an object of some library needs. The zoo tries the libraries themselves.
import { createSecretKey } from 'node:crypto';
import { inspect } from 'node:util';
import { Long } from 'bson';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { Amount, exit, Left, PairRow, Reference, Right, suppressedError } from '../support/instances.js';
import { fails, failsBothWays, messageOf, passes, table, tellsApart } from '../support/verdicts.js';

dayjs.extend(utc);

describe('an object that is iterable only for yield*', () => {
  tellsApart('is compared by its keys', (n) => new Left(n));
  for (const options of [{}, { partial: true }]) {
    table('and by its class', new Left(1), { options, no: [new Right(1)] });
    table('or by its prototype', exit(0, 1), { options, yes: [exit(0, 1)], no: [exit(1, 1)] });
  }
  failsBothWays('is no list', (that) => that(new Left(1)).toContainNone([2]));
});

describe('a row whose items repeat its keys', () => {
  tellsApart('is compared by key', (n) => new PairRow({ n }));
  table('so that a path leaves out the pair too', new PairRow({ n: 1, at: 1 }), {
    options: { except: 'value.at' },
    yes: [new PairRow({ n: 1, at: 2 })],
    no: [new PairRow({ n: 2, at: 1 })],
  });
});

describe('an object that only poses as a list', () => {
  const iterableOf = (...items) => ({ [Symbol.iterator]: items[Symbol.iterator].bind(items) });
  table('an iterable plain object is no empty object', {}, { no: [iterableOf(1)] });
  table('nor an array', [1], { no: [iterableOf(1)] });
  passes('but a list matcher reads it', (that) => that(iterableOf(2, 1)).toMatchUnordered([1, 2]));
  table('what inherits from Array is no array', [], { no: [Object.create(Array.prototype)] });
});

describe('a value object among the internals of an instance', () => {
  const [ann, bo] = [new Reference('ann', 'follows', 'bo'), new Reference('bo', 'follows', 'ann')];
  fails('keeps its order', (that) => that(ann).toMatchUnordered(bo, { deep: true }), 'segments');
  fails('takes no tolerance', (that) => that(new Reference(1)).toMatchPattern(new Reference(2), { within: 5 }));
  passes('unless a path goes there', (that) => that(ann).toMatchPattern(bo, { ignoreOrder: '_path.segments' }));
});

describe('a KeyObject', () => {
  const keyOf = (n) => createSecretKey(Buffer.from(`s3cr3t ${n}`));
  tellsApart('is compared by the key', keyOf);
  test('which no message prints', async () => {
    const message = await messageOf(() => expect(keyOf(1)).toMatchPattern(keyOf(2)));
    expect(message).not.toMatch(new RegExp(`s3cr3t|${Buffer.from('s3cr3t').toString('hex')}`));
  });
});

table('a SuppressedError', suppressedError(1, 2), {
  yes: [suppressedError(1, 2)],
  no: [suppressedError(3, 2), suppressedError(1, 3)],
});

describe('one instant at two UTC offsets', () => {
  const at = (offset) => dayjs.utc(0).utcOffset(offset);
  table('matches', at(60), { yes: [at(540)] });
  table('but not under strict', at(60), { options: { strict: true }, yes: [at(60)], no: [at(540)] });
  fails(
    'where the message names the offset',
    (that) => that(at(540)).toMatchPattern(at(60), { strict: true }),
    'utcOffset()',
  );
});

table(
  'a plain object reads the keys of a decimal',
  { low: 42, high: 0, unsigned: false },
  { yes: [Long.fromInt(42)], no: [Long.fromInt(43)] },
);

describe("Node's hook for printing", () => {
  const printable = (n) => ({ n, [inspect.custom]: () => 'printable' });
  table('is no data', printable(1), { yes: [printable(1), { n: 1 }], no: [printable(2)] });
  table('except under strict', printable(1), { options: { strict: true }, no: [printable(1)] });
});

test('json follows a toJSON that was added to bigints', () => {
  expect({ id: '7' }).not.toMatchPattern({ id: 7n }, { json: true });
  Object.defineProperty(BigInt.prototype, 'toJSON', { value: BigInt.prototype.toString, configurable: true });
  try {
    expect({ id: '7' }).toMatchPattern({ id: 7n }, { json: true });
  } finally {
    delete BigInt.prototype.toJSON;
  }
});

fails(
  'two amounts that print alike are told apart by their currency',
  (that) => that(new Amount(5, 'JPY')).toMatchPattern(new Amount(5, 'EUR')),
  '.currency',
);

describe('a keyless instance whose toJSON gives an array', () => {
  class Pair {
    #items;
    constructor(items) {
      this.#items = items;
    }
    toJSON() {
      return this.#items;
    }
  }
  table('is compared by its items', new Pair([1, 2]), {
    yes: [new Pair([1, 2])],
    no: [new Pair([1, 3]), new Pair([1])],
  });
  const pageWith = (keys) => new Pair(Object.assign([1], keys));
  table('and by the keys that the expected array has beside them', pageWith({ total: 1 }), {
    yes: [pageWith({ total: 1, more: true })],
    no: [pageWith({ total: 2 })],
  });
});
