import { satisfies } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

const isEven = (n) => n % 2 === 0;

table('true and false', satisfies(isEven), { yes: [2], no: [3] });
table(
  'a nullish result is a mismatch',
  satisfies((value) => value?.ok),
  { yes: [{ ok: true }], no: [{ ok: null }, null] },
);
fails(
  'a failure shows the description',
  (that) => that(3).toMatchPattern(satisfies(isEven, 'an even number')),
  'an even number',
  '3',
);
fails("or else the predicate's name", (that) => that(3).toMatchPattern(satisfies(isEven)), 'satisfies(isEven)');
fails(
  'or else its source, on one line',
  (that) =>
    that(3).toMatchPattern(
      satisfies((n) => {
        return n > 10;
      }),
    ),
  '{ return n > 10; }',
);

test('the predicate is given the value and nothing else', () => {
  const value = { toJSON: () => 1 };
  expect([value]).toMatchPattern([satisfies((...given) => given.length === 1 && given[0] === value)], { json: true });
});

for (const result of [1, 0, '', 'yes', [], {}]) {
  refuses(
    `a predicate that returns ${JSON.stringify(result)}`,
    (that) => that(1).toMatchPattern(satisfies(() => result)),
    'must return true or false',
  );
}
refuses('no predicate', () => satisfies(true), 'satisfies: the predicate must be a function');
refuses('a description that is no string', () => satisfies(isEven, 5), 'satisfies: the description must be a string');
