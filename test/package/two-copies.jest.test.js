// Jest loads the setup as CommonJS while a test imports the ES module, so the two builds meet.
import { createRequire } from 'node:module';
import * as esm from 'expect-unordered';
import { assertMatch } from 'expect-unordered/assert';
import { fails, passes, refuses } from '../support/verdicts.js';

const cjs = createRequire(import.meta.url)('expect-unordered');

test('these are two copies', () => {
  expect(cjs.unordered).not.toBe(esm.unordered);
});

test('assertMatch takes patterns of the other copy', () => {
  expect(() => assertMatch({ tags: [1, 2] }, { tags: cjs.unordered([2, 3]), gone: cjs.absent() })).toThrow(/\.tags/);
  assertMatch({ tags: [1, 2] }, { tags: cjs.unordered([2, 1]), gone: cjs.absent() });
});

describe.each([
  ['ESM inside CommonJS', cjs, esm],
  ['CommonJS inside ESM', esm, cjs],
])('%s', (_, outer, inner) => {
  passes('options reach in', (that) =>
    that([{ id: 1, name: 'Ada' }]).toMatchPattern(outer.each(inner.anyOf([{ id: 1 }])), { partial: true }),
  );
  passes('a missing key is seen as missing', (that) =>
    that({}).toMatchPattern(outer.exact({ a: inner.absent(), b: inner.optional(1) }), { strict: true }),
  );
  passes('a one-shot iterator gives both its items', (that) =>
    that([1, 2].values()).toMatchPattern(outer.allOf([outer.containing([1]), inner.containing([2])])),
  );
  fails(
    'a failure is pinpointed',
    (that) => that([{ id: 1, at: { x: 1 } }]).toMatchPattern(outer.unordered([{ id: 1, at: inner.partial({ x: 2 }) }])),
    '.at.x: expected 2, received 1',
  );
  fails(
    'a missing key is named',
    (that) => that({ at: {} }).toMatchPattern(outer.exact({ at: inner.partial({ x: 2 }) })),
    /\.at\.x: .*missing/,
  );
  refuses(
    'a usage error inside a check is no mismatch',
    (that) => that(1).toMatchPattern(outer.satisfies(() => inner.anyOf([]))),
    'anyOf',
  );
});
