// Advice says what differs before it names an option, and never undoes what the test asked for.
import { exact, ordered, withOptions } from 'expect-unordered';
import { fails, messageOf } from '../support/verdicts.js';

const advisesNothing = (title, body) =>
  test(title, async () => expect(await messageOf(body)).not.toMatch(/intended|ignoreOrder|inOrder|absent\(/));

fails(
  'a leaked key is named before the option that would allow it',
  (that) => that([{ id: 1, hash: 'x' }]).toMatchUnordered([{ id: 1 }]),
  'Only extra keys differ at .hash. If that is intended, use partial: true.',
);
fails(
  'a wrong order is named beside another bug',
  (that) => that({ tags: [1, 2], n: 1 }).toMatchPattern({ tags: [2, 1], n: 2 }),
  'The lists at .tags differ only in their order. If that is intended',
);

describe('nothing is advised against', () => {
  class Point {
    x = 1;
  }
  advisesNothing('inOrder', () => expect([1, 2]).toContainAll([2, 1], { inOrder: true }));
  advisesNothing('ordered', () => expect({ a: [1, 2] }).toMatchPattern({ a: ordered([2, 1]) }));
  advisesNothing('ordered at the root', () => expect([1, 2]).toMatchPattern(ordered([2, 1])));
  advisesNothing('exact', () => expect({ a: [1, 2] }).toMatchPattern(exact({ a: [2, 1] })));
  advisesNothing('ignoreOrder: false', () => expect([1, 2]).toMatchPattern([2, 1], { ignoreOrder: false }));
  advisesNothing('partial: false', () => expect({ a: 1 }).toMatchPattern({}, { partial: false }));
  advisesNothing('strict, for a class', () => expect(new Point()).toMatchPattern({ x: 1 }, { strict: true }));
  advisesNothing('strict, for an extra key', () => expect({ a: undefined }).toMatchPattern({}, { strict: true }));
  advisesNothing('strict, for a missing key', () => expect({}).toMatchPattern({ a: undefined }, { strict: true }));
  advisesNothing('strict in a pattern', () =>
    expect([new Point()]).toMatchPattern([withOptions({ x: 1 }, { strict: true })]),
  );
});

fails(
  'strict does not hide advice that has nothing to do with it',
  (that) => that({ a: 'X' }).toMatchPattern({ a: 'x' }, { strict: true }),
  "use ignoreCase: 'a'",
);
