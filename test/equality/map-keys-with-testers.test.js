import { fails, passes } from '../support/verdicts.js';

expect.addEqualityTesters([
  (a, b) => (typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined),
  (a, b) => (a === 13 && b === 13 ? false : undefined),
]);

const mapOf = (entries) => new Map(Object.entries(entries));

passes('a wildcard leaves its own key to the entry that needs it', (that) =>
  that(mapOf({ a: 1, A: 2 })).toMatchPattern(mapOf({ a: expect.any(Number), A: 1 })),
);
fails(
  'entries are still one-to-one',
  (that) => that(mapOf({ a: 1, A: 2 })).toMatchPattern(mapOf({ a: 1, A: 1 })),
  'received 2',
);
fails(
  'a key that a tester keeps from matching itself',
  (that) => that(new Map([[13, 0]])).toMatchPattern(new Map([[13, 0]])),
  'missing key',
);
