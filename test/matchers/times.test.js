import { anyOf, containing, each, noneOf, satisfies } from 'expect-unordered';
import { listOf, shuffle } from '../support/data.js';
import { fails, failsBothWays, messageOf, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const repeated = (length) => [...'x'.repeat(length), 'y'];
const COUNTS = [
  [2, [2], [0, 1, 3]],
  [{}, [1, 3], [0]],
  [{ min: 2 }, [2, 3], [1]],
  [{ max: 2 }, [1, 2], [0, 3]],
  [{ min: 0, max: 1 }, [0, 1], [2]],
];
for (const [times, yes, no] of COUNTS)
  table(`times: ${JSON.stringify(times)}`, containing('x', { times }), {
    yes: yes.map(repeated),
    no: no.map(repeated),
  });

passes('one received item may count for several', (that) => that(['ab']).toContainAll([/a/, /b/, /a/], { times: 1 }));
fails('each item has the count', (that) => that([1, 1, 2]).toContainAll([1, 2], { times: 2 }), /2 times, received 1/);
fails('a failure tells which matched', (that) => that([7, 0, 7]).toContainAll(7, { times: 1 }), '[0]', '[2]');
passes('no items', (that) => that([1]).toContainAll([], { times: 2 }));
passes('any iterable', (that) => that(new Set([{ a: 1 }, { a: 1 }]).values()).toContainAll({ a: 1 }, { times: 2 }));
passes("a Map's items", (that) => that(new Map(Object.entries({ a: 1, b: 1 }))).toContainAll([[/./, 1]], { times: 2 }));
passes('under the options', (that) =>
  that([{ n: '1.0', a: 1 }, { n: 1 }]).toContainAll({ n: 1 }, { times: 2, numeric: true, partial: true }),
);
passes('beside inOrder: false', (that) => that([1]).toContainAll(1, { times: 1, inOrder: false }));
failsBothWays('what is no list', (that) => that(undefined).toContainAll([1], { times: { min: 0, max: 1 } }));
test('under .not the counts are told', async () => {
  expect(await messageOf(() => expect([7, 0, 7]).not.toContainAll(7, { times: 2 }))).toMatch(/2 times.*\[0\].*\[2\]/);
});

describe('in long lists', () => {
  const rows = shuffle(listOf(600, (n) => ({ group: n % 50 })));
  const groups = listOf(50, (group) => ({ group }));
  passes('equal rows are each counted', (that) => that(rows).toContainAll(groups, { times: 12 }));
  fails('one too many', (that) => that([...rows, { group: 49 }]).toContainAll(groups, { times: 12 }), '13');
  passes('under a tolerance', (that) => that(rows).toContainAll(groups.slice(1, -1), { times: 36, within: 1 }));
  tellsApart(
    'as a pattern',
    (n) => [n, 'x', n],
    (n) => containing(n, { times: 2 }),
  );
  fails('a row that lacks the item fits min: 0', (that) =>
    that(listOf(30, (n) => [n])).toContainNone(listOf(30, (n) => containing(-n - 1, { times: { min: 0, max: 1 } }))),
  );
});

describe('a predicate that throws while counting', () => {
  const long = satisfies((item) => item.length > 1);
  for (const times of [1, 2, { min: 0, max: 5 }])
    failsBothWays(`${JSON.stringify(times)}`, (that) => that(['ab', null]).toContainAll(long, { times }));
  failsBothWays('under noneOf', (that) => that(['ab', null]).toMatchPattern(noneOf([containing(long, { times: 1 })])));
});

describe('usage errors', () => {
  const given = (options) => (that) => that([1]).toContainAll(1, options);
  for (const times of [0, { max: 0 }, { min: 0, max: 0 }]) refuses('none', given({ times }), 'toContainNone');
  for (const times of [-1, 1.5, '1', 1n, null, [1], 1 / 0, { min: 0.5 }, { least: 1 }, { min: 3, max: 2 }])
    refuses('no count', given({ times }), 'times');
  refuses('could never fail', given({ times: { min: 0 } }), 'never fail');
  refuses('beside inOrder', given({ times: 1, inOrder: 'start' }), 'inOrder');
  refuses('on entries', (that) => that({ a: 1 }).toContainAll({ a: 1 }, { times: 1 }), 'times');
  failsBothWays('which in a list counts against the test', (that) =>
    that([{ a: 1 }]).toMatchPattern(each(containing({ a: 1 }, { times: 1 }))),
  );
  refuses('on toContainNone', (that) => that([1]).toContainNone(2, { times: 1 }), 'no option "times"');
  refuses('when the pattern is built', () => containing(1, { times: 0 }), 'containingNone');
});

failsBothWays('an error while counting is not forgotten when the same large item is counted again', (that) => {
  const cells = Array.from({ length: 500 }, (_, at) => at);
  const item = { cells, name: satisfies((name) => name.length > 0) };
  const rows = [
    { cells, name: null },
    { cells, name: 'a' },
  ];
  that(rows).toMatchPattern(anyOf([containing([item], { times: 5 }), containing([item], { times: 1 })]));
});
