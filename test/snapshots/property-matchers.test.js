import { randomUUID } from 'node:crypto';
import { anyNumber, anyUuid, partial, recent, satisfies, unordered } from 'expect-unordered';

test('a pattern is recorded by its name, at any depth', () => {
  const user = { id: randomUUID(), name: 'Ada', seen: { at: new Date() }, tags: ['b', 'a'] };
  expect(user).toMatchInlineSnapshot(
    { id: anyUuid(), seen: { at: recent('1m') }, tags: unordered(['a', 'b']) },
    `
    {
      "id": anyUuid(),
      "name": "Ada",
      "seen": {
        "at": recent(…),
      },
      "tags": unordered(…),
    }
  `,
  );
});

test('as an item of a list, in place of a primitive or an object', () => {
  expect({ list: [randomUUID(), { id: randomUUID(), n: 1 }] }).toMatchInlineSnapshot(
    { list: [anyUuid(), partial({ n: 1 })] },
    `
    {
      "list": [
        anyUuid(),
        partial(…),
      ],
    }
  `,
  );
});

test('at several places, and after it has failed elsewhere', () => {
  const id = anyUuid();
  expect({ id: 'none' }).not.toEqual({ id });
  expect({ a: randomUUID(), b: randomUUID() }).toMatchInlineSnapshot(
    { a: id, b: id },
    `
    {
      "a": anyUuid(),
      "b": anyUuid(),
    }
  `,
  );
});

test("inside one of the runner's matchers", () => {
  expect({ list: ['a', 5, 'b'] }).toMatchInlineSnapshot(
    { list: expect.arrayContaining([anyNumber({ min: 1 })]) },
    `
    {
      "list": ArrayContaining [
        anyNumber(…),
      ],
    }
  `,
  );
});

test('beside a predicate that makes assertions of its own', () => {
  const isEven = (n) => {
    expect(n).toBeGreaterThan(0);
    expect(n % 2).toBe(0);
    return true;
  };
  expect({ a: Math.random(), b: 2 }).toMatchInlineSnapshot(
    { a: anyNumber({ max: 1 }), b: satisfies(isEven) },
    `
    {
      "a": anyNumber(…),
      "b": satisfies(…),
    }
  `,
  );
});
