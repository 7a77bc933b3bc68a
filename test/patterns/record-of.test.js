import { anyNumber, anyString, mismatches, recordOf } from 'expect-unordered';
import { fails, passes, refuses, table } from '../support/verdicts.js';

const stock = recordOf(/^sku/, anyNumber());

table('a plain object', stock, {
  yes: [{}, { sku1: 1, sku2: 2 }, Object.assign(Object.create(null), { sku: 1 })],
  no: [{ sku1: 1, other: 2 }, { sku1: 1, sku2: '2' }, { sku: undefined }, { [Symbol('sku')]: 1 }],
});
table('a Map', stock, {
  yes: [new Map(), new Map([['sku', 1]])],
  no: [new Map([['other', 1]]), new Map([['sku', '1']])],
});
table('nothing else', stock, { no: [[], new Set(), new Date(0), new Headers(), new (class Shelf {})(), null, 'sku'] });
table("a Map's keys may be objects", recordOf({ id: anyNumber() }, 1), {
  yes: [new Map([[{ id: 1 }, 1]])],
  no: [new Map([[{ id: 'a' }, 1]])],
});
table('options reach the values', recordOf(anyString(), { a: 1 }), {
  options: { partial: true },
  yes: [{ k: { a: 1, b: 1 } }],
});
table('and not the keys', recordOf('a', 'a'), {
  options: { whitespace: 'trim' },
  yes: [{ a: ' a' }],
  no: [{ ' a': 'a' }],
});
table('an ignored key is not checked', stock, { options: { except: 'value.note' }, yes: [{ sku: 1, note: 'x' }] });
table('paths go through its keys', recordOf(/./, 1), {
  options: { within: { 'value.a': 1 } },
  yes: [{ a: 2 }],
  no: [{ b: 2 }],
});
fails('the wrong kind is told', (that) => that([]).toMatchPattern(stock), 'a plain object or a Map');
passes('an iterator is read when the pattern is built', (that) => {
  const source = [1];
  const pattern = recordOf('a', source.values());
  source.push(2);
  that({ a: [1].values() }).toMatchPattern(pattern);
});

test('each wrong key and each wrong value is a mismatch', () => {
  expect(mismatches({ other: 1, sku1: 1, sku2: 'x' }, stock)).toMatchObject([
    { path: ['other'], message: expect.stringContaining('the key does not match /^sku/') },
    { path: ['sku2'], received: 'x' },
  ]);
  expect(mismatches(1, stock)).toMatchObject([{ path: [], kind: 'type' }]);
});

refuses('one argument', () => recordOf(anyNumber()), 'recordOf(anyString(), anyNumber())');
refuses('three arguments', () => recordOf(/a/, 1, { partial: true }), 'recordOf takes');
