import { inspect } from 'node:util';
import { ObjectId } from 'bson';
import { inText, stable } from 'expect-unordered';

class Created {
  constructor(id) {
    this.id = id;
  }
}
class Deleted extends Created {}

const STRICT = { strict: true, ignoreOrder: true };
const print = (value, options) => inspect(stable(value, options), { depth: null, breakLength: 200, compact: 10 });

test('the runner prints the class as it would without stable', () => {
  class Page extends Array {}
  expect(stable({ event: new Deleted(1), page: Page.of(1) }, STRICT)).toMatchInlineSnapshot(`
    {
      "event": Deleted {
        "id": 1,
      },
      "page": Page [
        1,
      ],
    }
  `);
});

test('without strict, no class shows', () => expect(stable([new Deleted(1)])).toStrictEqual([{ id: 1 }]));

test('toEqual overlooks the class of a copy, and toStrictEqual does not', () => {
  expect(stable(new Deleted(1), STRICT)).toEqual({ id: 1 });
  expect(stable(new Deleted(1), STRICT)).toStrictEqual(stable(new Deleted(1), STRICT));
  expect(stable(new Deleted(1), STRICT)).not.toStrictEqual(stable(new Created(1), STRICT));
});

test("the copy has none of the class's methods, which would miss their state", () => {
  class Account {
    #pin = 1;
    name = 'Ada';
    toJSON() {
      return this.#pin;
    }
  }
  expect(stable(new Account(), STRICT).toJSON).toBeUndefined();
});

test('every kind of container keeps the name', () => {
  class HttpError extends Error {}
  class Registry extends Map {}
  class Tags extends Set {}
  class Bag {
    *[Symbol.iterator]() {}
  }
  const values = [new HttpError(), new Registry(), new Tags(), new Bag(), Object.assign(new Created(), { a1: 1 })];
  const names = stable(values, { strict: true, ids: { n: inText(/\d/) } }).map((copy) => copy.constructor.name);
  expect(names).toEqual(['HttpError', 'Registry', 'Tags', 'Bag', 'Created']);
  expect([...stable(new Tags([2, 1]), STRICT)]).toEqual([1, 2]);
});

test('it reaches the keys of a Map', () => {
  expect(print(new Map([[new Deleted(1), 0]]), STRICT)).toBe('Map(1) { Deleted { id: 1 } => 0 }');
});

test('built-ins, classes without a name and what becomes a text are as without strict', () => {
  const builtIns = [new TypeError('no'), new Headers({ a: '1' }), [1].values(), Object.create(null), new Set([1])];
  const values = [...builtIns, new (class {})(), new ObjectId(), new Date(0)];
  expect(stable(values, { strict: true })).toStrictEqual(stable(values));
});

describe('the name decides the order only where all else is equal', () => {
  test('so it comes after the keys', () => {
    expect(print([new Deleted(1), new Created(1), { id: 1 }, new Deleted(0)], STRICT)).toBe(
      '[ Deleted { id: 0 }, { id: 1 }, Created { id: 1 }, Deleted { id: 1 } ]',
    );
  });

  test('also after the keys that follow an instance', () => {
    const rows = [new Created(1), new Deleted(1)].map((event, at) => ({ event, n: -at - 1 }));
    expect(stable(rows, STRICT).map(({ n }) => n)).toEqual([-2, -1]);
  });

  test('and after the references', () => {
    const users = ['Ada', 'Bo'].map((name, id) => ({ id, name }));
    const options = { ...STRICT, ids: { user: '**.id' } };
    for (const events of [
      [new Deleted(0), new Created(1)],
      [new Created(0), new Deleted(1)],
    ]) {
      expect(stable({ events, users }, options)).toEqual(stable({ events, users }, { ...options, strict: false }));
    }
  });

  test('where it also tells look-alike ids apart', () => {
    const options = { ...STRICT, ids: { n: ['events.id', 'seen'] } };
    const [first, second] = [
      { events: [new Deleted(1), new Created(2)], seen: [1, 2] },
      { events: [new Created(1), new Deleted(2)], seen: [1, 2] },
    ].map((value) => print(value, options));
    expect(first).toBe(second);
  });
});
