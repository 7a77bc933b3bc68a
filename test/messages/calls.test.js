// Messages about a mock speak of calls and arguments, counted from 1.
import { each, ordered } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, messageOf, mocks } from '../support/verdicts.js';

function called(...calls) {
  const mock = mocks.fn().mockName('send');
  for (const args of calls) mock(...args);
  return mock;
}

const SMS = ['sms', { n: 1 }];
const MAIL = ['mail', { n: 2 }];

fails(
  'a wrong argument',
  (that) => that(called(SMS, MAIL)).toMatchUnordered([['mail', { n: 3 }], SMS]),
  '1 of 2 calls of send match.',
  'call 2 of send is closest to expected call 1:\n  argument 2: .n: expected 3, received 2',
);
fails(
  'a mock inside other data',
  (that) => that({ log: called(SMS) }).toMatchPattern({ log: ordered([['sms', { n: 5 }]]) }),
  '.log, call 1 of send, argument 2: .n: expected 5, received 1',
);
fails(
  'a missing call',
  (that) => that(called(SMS)).toContainAll([[7], SMS]),
  'expected call 1 is missing from the calls of send: [7]',
  'the calls of send are [["sms", { n: 1 }]]',
);
fails(
  'a repeated call',
  (that) => that(called(SMS, SMS)).toMatchUnordered([SMS]),
  'Expected 1 call of send, received 2.',
  'a repeat of call 1',
);
fails('an extra argument', (that) => that(called(['a', 5])).toMatchUnordered([['a']]), 'argument 2 is unexpected: 5');
fails('a missing argument', (that) => that(called(['a'])).toMatchUnordered([['a', 5]]), 'argument 2 is missing');
fails(
  'calls in another order',
  (that) => that(called(SMS, MAIL)).toContainAll([MAIL, SMS], { inOrder: true }),
  /expected call 2 .* does not come after\s+expected call 1 .*first found at call 2/s,
);
fails('a forbidden call', (that) => that(called(SMS, MAIL)).toContainNone([['mail']]), 'call 2 of send matches');
fails(
  'one argument that is wrong in every call',
  (that) => that(called(...listOf(6, (n) => [n, 'eur']))).toMatchPattern(each([expect.any(Number), 'EUR'])),
  'all 6 calls of send differ at argument 2: only the letter case differs',
);

test('a mock without a name has none in the message', async () => {
  const mock = mocks.fn();
  mock(1);
  expect(await messageOf(() => expect(mock).toMatchUnordered([]))).toContain('call 1 is unexpected: [1]');
});

test('swapped arguments get no advice to free their order', async () => {
  const message = await messageOf(() => expect(called(['bo', 'ada'])).toMatchUnordered([['ada', 'bo']]));
  expect(message).toContain('the right arguments in the wrong order');
  expect(message).not.toMatch(/deep|ignoreOrder|unordered\(/);
});

test('under .not, the calls are shown', async () => {
  expect(await messageOf(() => expect(called([1])).not.toMatchUnordered([[1]]))).toContain('the calls of send: [[1]]');
});
