import { mismatches, ordered, unordered } from 'expect-unordered';
import { fails, refuses, table, tellsApart } from '../support/verdicts.js';

describe('unordered', () => {
  table('a list', unordered([1, 2, 2]), {
    yes: [[2, 1, 2], Int8Array.of(2, 2, 1), [2, 1, 2].values()],
    no: [[1, 2], [1, 1, 2], null, '122', {}],
  });
  table('the lists of an object', unordered({ a: { b: [1, 2] } }), {
    yes: [{ a: { b: [2, 1] } }],
    no: [{ a: { b: new Set([1, 2]) } }, null],
  });
  table('only inside it', [unordered([1, 2]), [3, 4]], {
    yes: [
      [
        [2, 1],
        [3, 4],
      ],
    ],
    no: [
      [
        [1, 2],
        [4, 3],
      ],
    ],
  });
  table('inner lists keep their order', unordered([[1, 2]]), { no: [[[2, 1]]] });
  table('unless deep is set', unordered([[1, 2]], { deep: true }), { yes: [[[2, 1]]] });
  table('or ignoreOrder is, above', unordered([[1, 2]]), { options: { ignoreOrder: true }, yes: [[[2, 1]]] });
  table('under strict, the same container', unordered(new Set([1, 2])), {
    options: { strict: true },
    yes: [new Set([2, 1])],
    no: [[1, 2]],
  });
  fails(
    'what is no list is told',
    (that) => that({ a: 5 }).toMatchPattern({ a: unordered([5]) }),
    'expected a list, received 5',
  );
  tellsApart(
    'in rows',
    (n) => new Set([n, 'x']),
    (n) => unordered(['x', n]),
  );
  test('another container is a mismatch of type', () => {
    expect(mismatches(new Set(), unordered([], { strict: true }))).toMatchObject([{ kind: 'type' }]);
    expect(mismatches(1, unordered([]))).toMatchObject([{ kind: 'type' }]);
  });
  refuses('a primitive', () => unordered('ab'), 'unordered: the expected value must be a list');
});

describe('ordered', () => {
  table('any list, in this order', ordered([1, 2]), {
    yes: [[1, 2], new Set([1, 2]), Int8Array.of(1, 2), [1, 2].values()],
    no: [[2, 1], new Set([2, 1]), [1], [1, 2, 3], '12', null],
  });
  table('given as any iterable', ordered(Int8Array.of(1, 2)), { yes: [[1, 2]], no: [[2, 1]] });
  table('whatever ignoreOrder says about it', ordered([[1, 2], 3]), {
    options: { ignoreOrder: true },
    yes: [[[2, 1], 3]],
    no: [[3, [1, 2]]],
  });
  table('even its own', ordered([[1, 2], 3], { ignoreOrder: true }), { yes: [[[2, 1], 3]], no: [[3, [1, 2]]] });
  table('under strict, the same container', ordered([1]), {
    options: { strict: true },
    yes: [[1]],
    no: [new Set([1])],
  });
  tellsApart(
    'in rows',
    (n) => new Set([n, n + 1]),
    (n) => ordered([n, n + 1]),
  );
  for (const list of [undefined, 'ab', { a: [] }, new Map()])
    refuses(`${list}`, () => ordered(list), 'ordered: the first argument must be a list');
  refuses('deep', () => ordered([], { deep: true }), 'ordered has no option "deep"');
});

for (const [name, make] of Object.entries({ unordered, ordered })) {
  test(`${name} reads an iterator when it is built`, () => {
    const source = [1];
    const pattern = make(source.values());
    source.push(2);
    expect([[1], [1]]).toMatchPattern([pattern, pattern]);
  });
}

test('a missing item and an extra one are both mismatches', () => {
  expect(
    mismatches([1, 2], unordered([3, 1]))
      .map(({ kind }) => kind)
      .sort(),
  ).toEqual(['missing', 'unexpected']);
});
