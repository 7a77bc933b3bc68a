import { definePattern, mismatches, unordered } from 'expect-unordered';
import { fails, failsBothWays, passes, refuses, table } from '../support/verdicts.js';

const returning = (result) => definePattern('a thing of mine', () => result);

describe('what the check returns', () => {
  for (const result of [undefined, null, []])
    passes(`${JSON.stringify(result)} is a match`, (that) => that(1).toMatchPattern(returning(result)));
  fails(
    'a string',
    (that) => that({ a: 1 }).toMatchPattern({ a: returning('too small') }),
    '.a',
    'too small',
    'a thing of mine',
  );
  fails('an empty string', (that) => that(1).toMatchPattern(returning('')));
  fails(
    'a path into a list',
    (that) => that({ a: [{ b: 1 }] }).toMatchPattern(returning([{ message: 'too small', path: ['a', 0, 'b'] }])),
    '.a[0].b',
  );

  fails(
    'an item on the path is named by its id',
    (that) => that([{ id: 41 }]).toMatchPattern(returning([{ message: 'bad', path: [0, 'id'] }])),
    '(id: 41)',
  );

  test('a list of strings and messages, with paths relative to the value', () => {
    const pattern = returning(['one', { message: 'two' }, { message: 'three', path: ['b', 0] }]);
    expect(mismatches({ a: { b: [7] } }, { a: pattern })).toMatchObject([
      { path: ['a'], kind: 'pattern', message: 'one' },
      { path: ['a'], kind: 'pattern', message: 'two' },
      { path: ['a', 'b', 0], kind: 'pattern', message: 'three', received: 7 },
    ]);
  });

  test('a path may lead nowhere, or through a getter that throws', () => {
    const value = {
      n: 1,
      get broken() {
        throw new Error('not loaded');
      },
    };
    const paths = [['n', 'toFixed'], ['gone', 'x'], ['broken']];
    const found = mismatches(value, returning(paths.map((path) => ({ message: 'bad', path }))));
    expect(found).toStrictEqual(paths.map((path) => ({ path, kind: 'pattern', message: 'bad' })));
  });

  const wrong = [
    [true, 'true'],
    [false, 'false'],
    [0, '0'],
    [{ message: 'bad' }, 'an object'],
    [['fine', 5], 'a list that holds 5'],
    [[null], 'a list that holds null'],
    [[{ path: [] }], 'a list that holds an object'],
    [[{ message: 'bad', path: 'a' }], 'a list that holds an object'],
  ];
  for (const [result, words] of wrong) {
    refuses(
      `${JSON.stringify(result)} is a usage error`,
      (that) => that(1).toMatchPattern(returning(result)),
      `"a thing of mine" returned ${words}.`,
      'satisfies()',
    );
  }
});

describe('context.mismatches', () => {
  const pageOf = (items) =>
    definePattern('a page', (page, context) => context.mismatches(page.items, items, ['items']));
  const firstOf = (item) => definePattern('a head', (list, { mismatches: compare }) => compare(list[0], item, [0]));
  const like = (expected) => definePattern('the same', (value, context) => context.mismatches(value, expected));

  table('compares a part', pageOf(unordered([1, 2])), { yes: [{ items: [2, 1] }], no: [{ items: [2, 3] }] });
  table('under the switches in force', like({ a: 1 }), {
    options: { partial: true },
    yes: [{ a: 1, b: 1 }],
    no: [{ a: 2 }],
  });
  table('and the paths', pageOf([{ id: 1, a: 1 }]), {
    options: { except: 'value.items.id' },
    yes: [{ items: [{ id: 2, a: 1 }] }],
    no: [{ items: [{ id: 1, a: 2 }] }],
  });
  table('a number in its path is a position', firstOf({ id: 1 }), {
    options: { except: 'value[].id' },
    yes: [[{ id: 2 }]],
  });
  fails(
    'a failure reads like any other',
    (that) => that({ page: { items: [{ n: 11 }] } }).toMatchPattern({ page: pageOf([{ n: 22 }]) }),
    /\.n: expected 22, received 11$/m,
  );

  test('its mismatches keep their kind and values, at their full path', () => {
    expect(mismatches({ page: { items: [1] } }, { page: pageOf([2]) })).toMatchObject([
      { path: ['page', 'items', 0], kind: 'value', expected: 2, received: 1 },
    ]);
  });

  test('the check sees paths relative to its value, and may drop mismatches', () => {
    const seen = [];
    const lenient = definePattern(
      'lenient',
      (value, context) => void seen.push(...context.mismatches(value.a, { b: 2 }, ['a'])),
    );
    expect(mismatches({ x: { a: { b: 1 } }, y: 1 }, { x: lenient, y: 2 })).toMatchObject([{ path: ['y'] }]);
    expect(new Set(seen.map(({ path }) => path.join()))).toEqual(new Set(['a,b']));
  });

  const edits = {
    'its message': [(each) => Object.assign(each, { message: 'reworded' }), { path: ['a', 'b'], message: 'reworded' }],
    'a step of its path': [(each) => each.path.splice(1, 1, 'z'), { path: ['a', 'z'] }],
    'the length of its path': [(each) => each.path.push('z'), { path: ['a', 'b', 'z'] }],
  };
  for (const [name, [edit, result]] of Object.entries(edits)) {
    test(`the check may change ${name}`, () => {
      const pattern = definePattern('edited', (value, context) =>
        context.mismatches(value, { a: { b: 2 } }).filter(edit),
      );
      expect(mismatches({ a: { b: 1 } }, pattern)).toMatchObject([result]);
    });
  }

  const broken = {
    get a() {
      throw new Error('not loaded');
    },
  };
  failsBothWays(
    "a getter's error inside it is the check's",
    (that) => that(broken).toMatchPattern(like({ a: 1 })),
    'not loaded',
  );
  test('and a comparison that it cut short is not taken for a match', () => {
    const pattern = like({ a: 1 });
    expect([broken, broken]).not.toEqual(unordered([pattern, pattern]));
    expect(mismatches([broken, broken], [pattern, pattern])).toHaveLength(2);
  });
  refuses(
    'a path that is a string',
    (that) => that(1).toMatchPattern(definePattern('x', (value, context) => context.mismatches(value, 1, 'a'))),
    'context.mismatches: the path must be an array',
  );
});

test('the context gives nothing but mismatches', () => {
  expect(1).toMatchPattern(
    definePattern('x', (_, context) => Object.keys(context).filter((key) => key !== 'mismatches')),
  );
});

refuses('no description', () => definePattern(() => {}), 'definePattern: the description must be a string');
refuses('no check', () => definePattern('mine'), 'definePattern: the check must be a function');
