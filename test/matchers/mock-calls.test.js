import { mock as nodeMock } from 'node:test';
import {
  allOf,
  anyOf,
  anyString,
  anyValue,
  containing,
  containingNone,
  definePattern,
  each,
  exact,
  noneOf,
  ordered,
  partial,
  ref,
  satisfies,
  sorted,
  subsetOf,
  unique,
  unordered,
  withOptions,
} from 'expect-unordered';
import sinon from 'sinon';
import { listOf, shuffle } from '../support/data.js';
import { fails, failsBothWays, mocks, passes, refuses } from '../support/verdicts.js';

function calling(mock, calls) {
  for (const args of calls) mock(...args);
  return mock;
}
const called = (...calls) => calling(mocks.fn(), calls);
const notify = () => called(['sms', { to: [2, 1] }], ['mail', { to: [3] }], ['sms', { to: [4] }]);

describe.each([
  ["the runner's mock", () => mocks.fn()],
  ["the runner's spy", () => mocks.spyOn({ send() {} }, 'send')],
  ["node:test's mock", () => nodeMock.fn()],
  ["Sinon's spy", () => sinon.spy()],
  ["Sinon's stub", () => sinon.stub()],
  ["Sinon's fake", () => sinon.fake()],
])('%s', (_, make) => {
  const mock = () => calling(make(), [[1], [2, { n: 3 }]]);
  passes('is the list of its calls', (that) => that(mock()).toMatchUnordered([[2, { n: 3 }], [1]]));
  passes('under strict too', (that) => that(mock()).toMatchUnordered([[2, { n: 3 }], [1]], { strict: true }));
  passes('or an empty list', (that) => that(make()).toMatchUnordered([]));
  fails('a call is missing', (that) => that(mock()).toContainAll([[2]]));
  fails('a forbidden call', (that) => that(mock()).toContainNone([[2]]));
});

describe('arguments keep their order', () => {
  const pay = () => called(['bo', 'ada']);
  for (const options of [{}, { deep: true }, { ignoreOrder: true }, { ignoreOrder: '[]' }, { ignoreOrder: '**' }]) {
    fails(JSON.stringify(options), (that) => that(pay()).toMatchUnordered([['ada', 'bo']], options));
  }
  fails('inside logic', (that) => that(pay()).toMatchUnordered([anyOf([['ada', 'bo']])], { deep: true }));
  passes('in a forbidden call', (that) => that(pay()).toContainNone([['ada', 'bo']], { ignoreOrder: true }));
  passes('unless unordered stands for the call', (that) => that(pay()).toMatchUnordered([unordered(['ada', 'bo'])]));
  passes('deep reaches inside one', (that) => that(called([[1, 2]])).toMatchUnordered([[[2, 1]]], { deep: true }));
  fails('and only deep does', (that) => that(called([[1, 2]])).toMatchUnordered([[[2, 1]]]));
});

describe('the number of arguments', () => {
  fails('counts', (that) => that(called(['a', 1])).toMatchUnordered([['a']]));
  fails('a trailing undefined too', (that) => that(called(['a', undefined])).toMatchUnordered([['a']]));
  passes('may be greater under partial', (that) => that(notify()).toContainAll([['sms']], { partial: true, times: 2 }));
  passes('or inside partial', (that) => that(notify()).toContainAll([partial(['mail'])]));
  fails('but not less', (that) => that(called(['a'])).toMatchUnordered([['a', undefined]], { partial: true }));
  fails('a list in an argument keeps its length', (that) =>
    that(called([[1, 2]])).toContainAll([[[1]]], { partial: true }),
  );
  for (const call of [['mail'], ordered(['mail']), unordered(['mail'])]) {
    fails(`a forbidden call may list fewer: ${call}`, (that) => that(notify()).toContainNone([call]));
  }
  passes('unless it is exact', (that) => that(notify()).toContainNone([exact(['mail'])]));
  fails('arrays that no mock holds keep their length', (that) =>
    that(notify().mock.calls).toContainAll([['mail']], { partial: true }),
  );
});

describe('among many calls', () => {
  const mock = () => called(...shuffle(listOf(200, (n) => [n % 10, Math.floor(n / 10), { n }])));
  const firstTwo = listOf(200, (n) => [n % 10, Math.floor(n / 10)]);
  const options = { partial: true, deep: true };
  passes('by their first arguments', (that) => that(mock()).toMatchUnordered(firstTwo, options));
  fails('one has them swapped', (that) => that(mock()).toMatchUnordered(firstTwo.with(21, [2, 1]), options));
  fails('one is forbidden', (that) =>
    that(mock()).toContainNone([...listOf(50, (n) => unordered([-1 - n])), unordered([19, 9])]),
  );
  passes('rows that only their mocks tell apart', (that) =>
    that(shuffle(listOf(40, (n) => ({ log: called([n, 'x']) })))).toMatchUnordered(
      listOf(40, (n) => ({ log: containing([[n]], { partial: true }) })),
    ),
  );
});

describe('list patterns', () => {
  const PATTERNS = [
    ordered([[1], [2]]),
    unordered([[2], [1]]),
    containing([[1], [2]], { inOrder: true }),
    containingNone([[0]]),
    subsetOf([[1], [2], [3]]),
    each([anyOf([1, 2])]),
    sorted({ by: ([n]) => n }),
    unique(),
  ];
  for (const pattern of PATTERNS) {
    passes(`${pattern}`, (that) => that({ log: called([1], [2]) }).toMatchPattern({ log: pattern }));
    fails(`${pattern} on other calls`, (that) => that({ log: called([2], [0], [0]) }).toMatchPattern({ log: pattern }));
  }
  fails('each needs a call', (that) => that(called()).toMatchPattern(each([anyString()])), 'at least 1 call');
  passes('refs link calls', (that) =>
    that(called(['open', 7], ['close', 7])).toMatchUnordered([
      ['close', ref('id')],
      ['open', ref('id')],
    ]),
  );
});

describe('what may stand for a call', () => {
  const CALLS = [
    anyValue(),
    satisfies(([n]) => n === 1),
    containing([1]),
    each(1),
    noneOf([[2]]),
    allOf([[1]]),
    withOptions([1.1], { within: 1 }),
  ];
  for (const call of CALLS) passes(`${call}`, (that) => that(called([1])).toMatchUnordered([call]));

  const NO_CALLS = [
    'sms',
    { to: 1 },
    partial({ to: 1 }),
    anyString(),
    anyOf([['a'], 'b']),
    expect.objectContaining({}),
    definePattern('each', () => {}),
  ];
  NO_CALLS.forEach((call, at) => {
    for (const matcher of ['toMatchUnordered', 'toContainAll', 'toContainNone']) {
      refuses(`${matcher}, no call ${at}`, (that) => that(called())[matcher]([call]), `${matcher}([[`);
    }
  });
  refuses('a bare argument', (that) => that(notify()).toContainNone('sms'), 'toContainNone([["sms"]])');
  refuses(
    'a call outside a list',
    (that) => that(notify()).toContainAll(containing(['sms'])),
    'toContainAll([containing(',
  );
  refuses('an object', (that) => that(notify()).toMatchUnordered({ to: 1 }), '[[{ to: 1 }]]');
  refuses('in each', (that) => that(notify()).toMatchPattern(each('sms')), 'each(["sms"])');
  refuses('in subsetOf', (that) => that(notify()).toMatchPattern(subsetOf(['sms'])), 'subsetOf([["sms"]])');
});

failsBothWays(
  'a near miss in an argument',
  (that) => that(called(['pay', 7])).toContainNone([['pay', '7']]),
  'numeric:',
);
failsBothWays('a function that is no mock', (that) => that(() => {}).toContainNone([[1]]), 'wrong kind');

test('as data, a mock matches itself alone', () => {
  const mock = called([1]);
  expect({ mock }).toMatchPattern({ mock });
  expect({ mock }).not.toMatchUnordered({ mock: called([1]) });
  expect({ mock }).not.toMatchUnordered({ mock: [[1]] });
  expect(mock).not.toMatchPattern([[1]]);
});
