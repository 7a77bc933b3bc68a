import { fails, passes } from '../support/verdicts.js';

expect.addEqualityTesters([
  (a, b) => (typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined),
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
