// What becomes of an error, or a promise, from a user's predicate, transform or check.
import {
  anyOf,
  conformsTo,
  containingNone,
  definePattern,
  mismatches,
  noneOf,
  satisfies,
  sorted,
  unique,
  via,
} from 'expect-unordered';
import { failsBothWays, messageOf, mocks, passes, refuses } from '../support/verdicts.js';

const CALLERS = {
  'satisfies: the predicate': (call) => satisfies(call),
  'via: the transform': (call) => via(call, 1),
  'the check of "mine"': (call) => definePattern('mine', call),
  'conformsTo: the schema': (call) => conformsTo({ '~standard': { validate: call } }),
  'sorted: by': (call) => sorted({ by: call }),
  'sorted: compare': (call) => sorted({ compare: call }),
  'unique: by': (call) => unique({ by: call }),
};
const raise = () => {
  throw new Error('out of ink');
};
const value = [1, 2];

for (const [caller, make] of Object.entries(CALLERS)) {
  describe(caller, () => {
    const pattern = make(raise);
    failsBothWays('an error counts against the test', (that) => that(value).toMatchPattern(pattern), 'out of ink');
    failsBothWays('under noneOf', (that) => that(value).toMatchPattern(noneOf([pattern])), 'out of ink');
    failsBothWays(
      'under two of those',
      (that) => that(value).toMatchPattern(noneOf([noneOf([pattern])])),
      'out of ink',
    );
    failsBothWays('under toContainNone', (that) => that([value]).toContainNone([pattern]), 'out of ink');
    failsBothWays(
      'under containingNone',
      (that) => that([value]).toMatchPattern(containingNone([pattern])),
      'out of ink',
    );
    test('the mismatch names what threw', () => {
      expect(mismatches(value, pattern)).toMatchObject([{ message: expect.stringContaining(`${caller} threw`) }]);
    });
    refuses('a promise', (that) => that(value).toMatchPattern(make(async () => true)), `${caller} returned a promise`);
  });
}

const isLong = satisfies((text) => text.length > 3);

passes('an error on an item not meant for it does no harm', (that) =>
  that([null, 'long']).toMatchUnordered([isLong, null]),
);
passes('nor does one in an alternative', (that) => that(null).toMatchPattern(anyOf([isLong, null])));
refuses(
  'a promise that rejects is not left unhandled',
  (that) => that(1).toMatchPattern(satisfies(async () => raise())),
  'promise',
);
// biome-ignore lint/suspicious/noThenProperty: a query builder is such a thenable, and calling it would run the query.
refuses('a thenable is not started', (that) => that(1).toMatchPattern(satisfies(() => ({ then: raise }))), 'promise');
refuses(
  'a usage error inside a predicate stays one',
  (that) => that(1).toMatchPattern(satisfies(() => mismatches(1, 1, { nope: 1 }))),
  'nope',
);

for (const thrown of ['out of ink', null]) {
  failsBothWays(
    `throwing ${thrown}`,
    (that) =>
      that(1).toMatchPattern(
        satisfies(() => {
          throw thrown;
        }),
      ),
    `${thrown}`,
  );
}

test("a predicate's own endless recursion is its error", async () => {
  const dive = (depth) => dive(depth + 1) > 0;
  expect(await messageOf(() => expect(1).toMatchPattern(satisfies(dive)))).toContain('call stack');
});

test("a pattern cannot see the runner's own .not", () => {
  expect({ text: null }).not.toEqual({ text: isLong });
});

test('noneOf blames a predicate only for an error of its own', () => {
  const found = mismatches([null, 1], [anyOf([isLong, null]), noneOf([1])]);
  expect(found).toMatchObject([{ path: [1], message: expect.not.stringContaining('threw') }]);
  expect(mismatches(null, noneOf([isLong]))).toMatchObject([{ message: expect.stringContaining('threw') }]);
});

test('a promise that nobody will await is given a handler for its rejection', () => {
  const promise = Promise.resolve();
  const then = mocks.fn();
  expect(() =>
    mismatches(
      1,
      satisfies(() => Object.assign(promise, { then })),
    ),
  ).toThrow('promise');
  expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
});
