import Decimal from 'decimal.js';
import { sorted } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

const rows = (...pairs) => pairs.map(([a, b]) => ({ a, b }));
const byLength = (a, b) => a.length - b.length;

describe('several keys', () => {
  table('later ones break ties', sorted({ by: ['a', (row) => row.b] }), {
    yes: [rows([1, 8], [1, 9], [2, 0]), rows([1, 1], [1, 1]), []],
    no: [rows([1, 9], [1, 8]), rows([2, 0], [1, 1]), [{ a: 1, b: 1 }, { a: 2 }], rows([1, 1], [2, 'x'])],
  });
  table('the outer options are defaults', sorted({ by: ['a', { by: 'b', descending: false }], descending: true }), {
    yes: [rows([2, 1], [2, 2], [1, 0])],
    no: [rows([1, 1], [2, 1]), rows([2, 2], [2, 1])],
  });
  table(
    "a key's compare replaces the outer numeric",
    sorted({ by: [{ by: 'a', compare: byLength }, 'b'], numeric: true }),
    {
      yes: [rows(['z', '9'], ['a', '10'], ['aa', '1'])],
      no: [rows(['a', '10'], ['z', '9'])],
    },
  );
  table('two nulls are a tie', sorted({ by: ['a', 'b'], nulls: 'last' }), {
    yes: [rows([1, 9], [null, 1], [undefined, 2], [null, null])],
    no: [rows([null, 2], [null, 1])],
  });
  fails(
    'the key is named',
    (that) => that(rows([1, 9], [1, 8])).toMatchPattern(sorted({ by: ['a', 'b'] })),
    '"b"',
    '[1]',
  );
});

table('numeric', sorted({ numeric: true }), {
  yes: [['-1', '9.00', 9, 10n, new Decimal('10.5'), '1e2']],
  no: [['10.00', '100.00', '9.00'], ['9007199254740993', '9007199254740992'], ['x'], [1 / 0], [null], [new Date(0)]],
});

for (const descending of [false, true]) {
  const values = descending ? [2, 1] : [1, 2];
  table(`nulls first, descending: ${descending}`, sorted({ nulls: 'first', descending }), {
    yes: [[null, undefined, ...values], [null], values],
    no: [
      [...values, null],
      [null, ...values.toReversed()],
      [null, Number.NaN],
    ],
  });
  table(`nulls last, descending: ${descending}`, sorted({ nulls: 'last', descending }), {
    yes: [[...values, null]],
    no: [
      [null, ...values],
      [values[0], null, values[1]],
    ],
  });
}
table('compare is spared the nulls', sorted({ nulls: 'last', compare: byLength }), { yes: [['b', 'aa', null]] });
table('a missing key is no null', sorted({ by: 'a', nulls: 'last' }), { no: [[{ a: 1 }, {}]] });
fails('a null suggests the option', (that) => that([1, null]).toMatchPattern(sorted()), 'nulls');

refuses('no keys', () => sorted({ by: [] }), 'the option by');
refuses('a key without by', () => sorted({ by: [{ descending: true }] }), 'by');
refuses('an unknown option of a key', () => sorted({ by: [{ by: 'a', desc: true }] }), '"desc"');
refuses('another end', () => sorted({ nulls: 'end' }), "'last'");
refuses('numeric beside compare', () => sorted({ numeric: true, compare: byLength }), 'one or the other');
