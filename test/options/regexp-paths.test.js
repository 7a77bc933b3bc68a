import { withOptions } from 'expect-unordered';
import { fails, refuses, table, tellsApart } from '../support/verdicts.js';

table(
  'every key that it finds a match in, at any depth',
  { lines: [{ n: 1 }] },
  {
    options: { except: /At$/ },
    yes: [{ paidAt: 1, lines: [{ n: 1, sentAt: {} }] }],
    no: [
      { Attempt: 1, lines: [{ n: 1 }] },
      { [Symbol('paidAt')]: 1, lines: [{ n: 1 }] },
    ],
  },
);
table('no position', [1], { options: { except: /^\d/ }, no: [[2]] });
table("a Map's string keys", new Map(), {
  options: { except: /1/ },
  yes: [new Map([['1', 0]])],
  no: [new Map([[1, 0]])],
});
table('beside other paths', {}, { options: { except: [/^a/, 'value.b'] }, yes: [{ a: 1, b: 1 }], no: [{ c: 1 }] });
table(
  'in an inner array it is one step',
  { deep: {} },
  { options: { except: [['value', /^a/]] }, yes: [{ a: 1, deep: {} }], no: [{ deep: { a: 1 } }] },
);
table(
  'it starts at its pattern',
  { a: withOptions({}, { except: /^x/ }) },
  { yes: [{ a: { x: 1 } }], no: [{ a: {}, x: 1 }] },
);
table(
  'for ignoreOrder',
  { userIds: [1, 2], at: [1, 2] },
  { options: { ignoreOrder: /Ids$/ }, yes: [{ userIds: [2, 1], at: [1, 2] }], no: [{ userIds: [1, 2], at: [2, 1] }] },
);
table(
  'for numeric',
  { netSum: 1, zip: 1 },
  { options: { numeric: /Sum$/ }, yes: [{ netSum: '1', zip: 1 }], no: [{ netSum: 1, zip: '1' }] },
);
table(
  'one step of only',
  { shipTo: 1, n: 1 },
  { options: { only: [['value', /^ship/]] }, yes: [{ shipTo: 1 }], no: [{ shipTo: 2 }, { shipTo: 1, shipBy: 1 }, {}] },
);

test('its lastIndex neither counts nor changes', () => {
  const except = Object.assign(/At$/g, { lastIndex: 3 });
  expect({ aAt: 1, bAt: 1 }).toMatchPattern({}, { except });
  expect(except.lastIndex).toBe(3);
});

const under = (options) => (that) => that({ a: 1 }).toMatchPattern({ a: 2 }, options);
refuses('only refuses any depth', under({ only: /a/ }), 'any depth');
refuses('also in a list of paths', under({ only: ['a', /a/] }), 'any depth');
refuses('and a step that finds no key', under({ only: [[/b/]] }), 'would compare nothing');
fails('elsewhere that is told', under({ except: /b/ }), 'selects nothing');

tellsApart(
  'in long lists',
  (n) => ({ n, [`k${n}At`]: 1 }),
  (n) => ({ n, otherAt: n }),
  { except: /At$/ },
);
tellsApart(
  'under only',
  (n) => ({ ab: n, b: 1 }),
  (n) => ({ ab: n, b: 2 }),
  { only: [['value', /^a/]] },
);
