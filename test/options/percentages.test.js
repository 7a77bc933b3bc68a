import { near } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, refuses, table, tellsApart } from '../support/verdicts.js';

const options = { within: '10%' };

table('is a share of the expected value', 100, { options, yes: [90, 110], no: [89.9, 110.1, '100', 100n] });
table('of its size', -100, { options, yes: [-90, -110], no: [-111, 100] });
table('forgives rounding', 1, { options, yes: [1.1, 0.9] });
table('of zero is nothing', 0, { options, yes: [-0], no: [1e-300] });
table('of infinity too', Number.POSITIVE_INFINITY, { options, yes: [1 / 0], no: [Number.MAX_VALUE] });
table('of the largest number', Number.MAX_VALUE, { options, yes: [1.7e308], no: [1e308, 1 / 0] });
table('of a bigint is exact', 10n ** 30n, { options, yes: [11n * 10n ** 29n], no: [11n * 10n ** 29n + 1n] });
table('in a typed array', Float64Array.of(10), { options, yes: [Float64Array.of(11)], no: [Float64Array.of(12)] });
table('never applies to a date', new Date(1000), { options, no: [new Date(1001)] });
table(
  'gives way to a later number',
  { a: 100, b: 100 },
  {
    options: { within: { value: '10%', 'value.b': 1, '**': '1s' } },
    yes: [{ a: 110, b: 101 }],
    no: [{ a: 100, b: 102 }],
  },
);
table('in near', near(200, '0.5%'), { yes: [201], no: [202, 200n] });
table('in near, with a bigint', near(200n, '0.5%'), { yes: [199n], no: [198n, 200] });
refuses('in near, not with a date', () => near(new Date(0), '1%'), 'a duration');

tellsApart(
  'in long lists',
  (n) => 1.09 * (-2) ** n,
  (n) => (-2) ** n,
  options,
);

for (const within of [0.001, '1%']) {
  for (const edge of [Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE]) {
    fails(`${edge} is found in a long list, within ${within}`, (that) =>
      that([...listOf(30, (n) => n + 1), edge]).toContainNone([...listOf(30, (n) => n + 99), edge], { within }),
    );
  }
}
