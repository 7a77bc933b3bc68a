import { anyNumber, exact, partial, unordered } from 'expect-unordered';
import { refuses, table, tellsApart } from '../support/verdicts.js';

const loosenings = [
  [{ partial: true }, { a: { b: 1 } }, { a: { b: 1, c: 1 } }],
  [{ ignoreOrder: true }, [1, 2], [2, 1]],
  [{ ignoreOrder: 'value' }, [1, 2], [2, 1]],
  [{ except: '**.id' }, { id: 1 }, { id: 2 }],
  [{ only: 'value.a' }, { a: 1, b: 1 }, { a: 1, b: 2 }],
  [{ within: 1 }, 1, 2],
  [{ within: '1s' }, new Date(0), new Date(1)],
  [{ whitespace: 'trim' }, 'a', ' a'],
  [{ json: true }, new Date(0), new Date(0).toISOString()],
];
for (const [options, expected, loose] of loosenings) {
  describe(JSON.stringify(options), () => {
    table('is in force outside', expected, { options, yes: [loose] });
    table('and off inside', exact(expected), { options, yes: [expected], no: [loose] });
  });
}
table('strict stays on', exact({}), { options: { strict: true }, yes: [{}], no: [{ a: undefined }] });
table('and is not turned on', exact({}), { yes: [{ a: undefined }] });
table('patterns inside still work', exact([anyNumber(), /a/, unordered([1, 2]), partial({})]), {
  yes: [[1, 'abc', [2, 1], { a: 1 }]],
});
tellsApart(
  'beside loosened rows',
  (n) => ` ${n}`,
  (n) => (n % 2 ? exact(` ${n}`) : `${n}`),
  { whitespace: 'trim' },
);

refuses('options', () => exact({}, { strict: true }), 'exact takes no options', 'withOptions');
