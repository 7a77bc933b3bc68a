import { conformsTo, mismatches, via } from 'expect-unordered';
import * as v from 'valibot';
import { z } from 'zod';
import { fails, failsBothWays, passes, refuses, table } from '../support/verdicts.js';

const LIBRARIES = {
  zod: {
    order: z.object({ id: z.number(), lines: z.array(z.object({ sku: z.string('a sku is text') })) }),
    text: z.string(),
    asynchronous: z.string().refine(async () => true),
  },
  valibot: {
    order: v.object({ id: v.number(), lines: v.array(v.object({ sku: v.string('a sku is text') })) }),
    text: v.string(),
    asynchronous: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
};

for (const [vendor, { order, text, asynchronous }] of Object.entries(LIBRARIES)) {
  describe(vendor, () => {
    table('the schema decides', conformsTo(order), {
      yes: [{ id: 1, lines: [{ sku: 'a' }] }],
      no: [{ id: '1', lines: [] }, { id: 1 }, null],
    });
    table('and sees the raw value', conformsTo(text), { options: { json: true }, yes: ['a'], no: [new Date(0)] });
    passes('in any order', (that) =>
      that(['a', { id: 1, lines: [] }]).toMatchUnordered([conformsTo(order), conformsTo(text)]),
    );
    fails(
      'a failure has the path, the issue and the value',
      (that) => that({ id: 1, lines: [{ sku: 77 }] }).toMatchPattern(conformsTo(order)),
      '.lines[0].sku',
      'a sku is text (received 77)',
    );
    fails('an issue without a path', (that) => that(77).toMatchPattern(conformsTo(text)), '(received 77)');
    fails(
      'a missing key names the library',
      (that) => that({}).toMatchPattern({ a: conformsTo(text) }),
      `a ${vendor} schema`,
    );
    test('each issue is a mismatch', () => {
      expect(
        mismatches({ order: { id: 'x', lines: [{ sku: 'a' }, { sku: 2 }] } }, { order: conformsTo(order) }),
      ).toMatchObject([
        { path: ['order', 'id'], kind: 'pattern' },
        { path: ['order', 'lines', 1, 'sku'], kind: 'pattern' },
      ]);
    });
    refuses('an asynchronous schema', (that) => that('a').toMatchPattern(conformsTo(asynchronous)), 'promise');
  });
}

const standard = (validate) => ({ '~standard': { version: 1, validate } });

table(
  'a schema that is a function, as in ArkType',
  conformsTo(
    Object.assign(
      () => {},
      standard((value) => (value === 1 ? { value } : { issues: [{ message: 'not one' }] })),
    ),
  ),
  { yes: [1], no: [2] },
);
table('a failure that lists no issue', conformsTo(standard(() => ({ issues: [] }))), { no: [1] });

for (const [at, schema] of [undefined, {}, { parse() {} }, { '~standard': {} }].entries()) {
  refuses(`no schema ${at + 1}`, () => conformsTo(schema), 'conformsTo: the schema must be a Standard Schema');
}

fails(
  'an issue at the root shows what via gave the schema',
  (that) => that('77').toMatchPattern(via(Number, conformsTo(z.string()))),
  '(received 77)',
);

describe('a Zod transform that throws, which Zod reports as a promise', () => {
  const json = () => conformsTo(z.string().transform((text) => JSON.parse(text)));
  failsBothWays('counts against the test', (that) => that('plain').toMatchPattern(json()));
  passes('on an item that was not meant for it', (that) => that(['plain', '{}']).toMatchUnordered([json(), 'plain']));
  passes('in either order', (that) => that(['{}', 'plain']).toMatchUnordered([json(), 'plain']));
});
