import { withOptions } from 'expect-unordered';
import { passes, refuses, table, tellsApart } from '../support/verdicts.js';

table(
  'its paths start at the pattern',
  { a: withOptions({ id: 1 }, { except: 'id' }), id: 1 },
  { yes: [{ a: { id: 2 }, id: 1 }], no: [{ a: { id: 1 }, id: 2 }] },
);
table('and not at the root', withOptions({ id: 1 }, { except: 'value.id' }), { no: [{ id: 2 }] });
table('an array matches only an array', withOptions([1], { ignoreOrder: true }), { yes: [[1]], no: [new Set([1])] });

describe('its switches override the outer ones', () => {
  const switches = [
    ['partial', true, false, { a: 1 }, { a: 1, b: 1 }],
    ['json', true, false, new Date(0), new Date(0).toISOString()],
    ['strict', false, true, {}, { a: undefined }],
    ['whitespace', 'squish', 'trim', 'a b', 'a  b'],
  ];
  for (const [name, loose, tight, expected, value] of switches) {
    table(`${name}, loosened`, withOptions(expected, { [name]: loose }), { options: { [name]: tight }, yes: [value] });
    table(`${name}, tightened`, withOptions(expected, { [name]: tight }), { options: { [name]: loose }, no: [value] });
    table(`${name}, inherited`, withOptions(expected, { [name]: undefined }), {
      options: { [name]: loose },
      yes: [value],
    });
  }
});

table('its except adds to the outer one', withOptions({ a: 1, b: 1, c: 1 }, { except: 'a' }), {
  options: { except: 'value.b' },
  yes: [{ a: 2, b: 2, c: 1 }],
  no: [{ a: 1, b: 1, c: 2 }],
});
table('so does its ignoreOrder', withOptions({ a: [1, 2], b: [1, 2] }, { ignoreOrder: 'a' }), {
  options: { ignoreOrder: 'value.b' },
  yes: [{ a: [2, 1], b: [2, 1] }],
});

passes('an iterator is read when the pattern is built', (that) => {
  const source = [1];
  const pattern = withOptions(source.values(), {});
  source.push(2);
  that([1].values()).toMatchPattern(pattern);
});

describe('rows that each have options of their own', () => {
  const optionsOf = (n) => [{ whitespace: 'trim' }, { whitespace: 'squish' }, { json: true }, {}][n % 4];
  const textOf = (n) => [` a ${n}`, `a  ${n}`, { toJSON: () => `a ${n}` }, `a ${n}`][n % 4];
  tellsApart('strings', textOf, (n) => withOptions(`a ${n}`, optionsOf(n)));
  tellsApart(
    'tolerances',
    (n) => n * 100 + (n % 4) ** 3,
    (n) => withOptions(n * 100, { within: (n % 4) ** 3 }),
  );
});

refuses(
  'a misspelt option',
  () => withOptions(1, { withn: 1 }),
  'withOptions has no option "withn"',
  'Did you mean "within"?',
);
refuses('a malformed path', () => withOptions(1, { except: 'a[0]' }), 'withOptions: the path');
