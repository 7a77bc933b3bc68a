import { anyString, exact, satisfies } from 'expect-unordered';
import { invoices, listOf, shuffle } from '../support/data.js';
import { fails, failsBothWays, messageOf, passes, refuses } from '../support/verdicts.js';

passes('none of the items', (that) => that([1, 2, 3]).toContainNone([4, 5]));
passes('an empty received list', (that) => that([]).toContainNone([1]));
passes('no forbidden items', (that) => that([undefined]).toContainNone([]));
fails(
  'the last of several is there',
  (that) => that([...'abc']).toContainNone([...'xyb']),
  'received[1]',
  /forbidden "b"$/m,
);
fails('the first received item', (that) => that([...'abc']).toContainNone(['a']), 'received[0]');
fails(
  'every place of a forbidden item is shown',
  (that) => that([...'aba']).toContainNone([/a/]),
  'received[0]',
  'received[2]',
  /\/a\/.*"a"/,
);
passes('among many rows', (that) => that(shuffle(invoices(60))).toContainNone(listOf(30, (id) => ({ id }))));
fails(
  'one among many rows',
  (that) => that(shuffle(invoices(60))).toContainNone([...listOf(30, (id) => ({ id })), { id: 1044 }]),
  '1044',
);
fails('inner lists in any order, by option', (that) => that([[1, 2]]).toContainNone([[2, 1]], { ignoreOrder: true }));

describe('partial is on by default', () => {
  fails('other keys do not hide a row', (that) => that(invoices(9)).toContainNone([{ id: 1007 }]), '1007');
  fails('at any depth', (that) => that(invoices(3)).toContainNone([{ customer: { city: 'Leeds' } }]), 'received[2]');
  fails('beside other options', (that) =>
    that([{ a: ' x', b: 1 }]).toContainNone([{ a: 'x' }], { whitespace: 'trim' }),
  );
  passes('every listed key must match', (that) => that(invoices(3)).toContainNone([{ id: 1000, state: 'settled' }]));
  passes('partial: false turns it off', (that) => that(invoices(3)).toContainNone([{ id: 1000 }], { partial: false }));
  passes('so does exact', (that) => that(invoices(3)).toContainNone([exact({ id: 1000 })]));
});

describe('a key listed as undefined', () => {
  fails('matches a missing key', (that) => that([{ id: 1 }]).toContainNone([{ id: 1, owner: undefined }]));
  fails('matches one that holds undefined', (that) =>
    that([{ owner: undefined }]).toContainNone([{ owner: undefined }]),
  );
  fails('in a Map too', (that) => that([new Map()]).toContainNone([new Map([['owner', undefined]])]));
  fails('where an object key is missing too', (that) =>
    that([new Map([[{ id: 2 }, 1]])]).toContainNone([new Map([[{ id: 1 }, undefined]])]),
  );
  passes('an equal object key is not missing', (that) =>
    that([new Map([[{ id: 1 }, 1]])]).toContainNone([new Map([[{ id: 1 }, undefined]])]),
  );
  test('a predicate that throws on a key does not show that the key is there', async () => {
    const forbidden = new Map([[satisfies((key) => key.name.length > 0), undefined]]);
    await messageOf(() => expect([new Map([[{}, 1]])]).toContainNone([forbidden]));
  });
  fails('under only too', (that) => that([{ id: 1 }]).toContainNone([{ owner: undefined }], { only: 'owner' }));
  passes('matches no value', (that) =>
    that([{ owner: null }, new Map([['owner', 1]])]).toContainNone([
      { owner: undefined },
      new Map([['owner', undefined]]),
    ]),
  );
  passes('another value matches no missing key', (that) =>
    that([{}, new Map()]).toContainNone([{ owner: 1 }, new Map([['owner', 1]])]),
  );
  passes('differs from a missing key under strict', (that) =>
    that([{}, new Map()]).toContainNone([{ owner: undefined }, new Map([['owner', undefined]])], { strict: true }),
  );
});

describe('forms', () => {
  passes('a bare item', (that) => that([1, 2]).toContainNone(3));
  fails('a bare item that is there', (that) => that([1, 2]).toContainNone(2));
  fails('a bare row', (that) => that(invoices(2)).toContainNone({ id: 1001 }));
  fails('a bare pattern', (that) => that([1, 'a']).toContainNone(anyString()));
  fails('in a Set', (that) => that(new Set([1, 2])).toContainNone([2]));
  fails('in an iterator', (that) => that([1, 2].values()).toContainNone([2]), 'received[1]');
  fails('given as a Set', (that) => that([1, 2]).toContainNone(new Set([9, 2])));
  fails('given as an iterator', (that) => that([1, 2]).toContainNone([9, 2].values()));
  refuses('a bare undefined', (that) => that([]).toContainNone(undefined), 'toContainNone([undefined])');
  refuses('inOrder', (that) => that([]).toContainNone([1], { inOrder: true }), 'no option "inOrder"');
});

describe('the wrong kind of value', () => {
  const keyed = {
    'an object': { rows: [{ id: 7 }] },
    'a Map': new Map(),
    Headers: new Headers(),
    URLSearchParams: new URLSearchParams(),
    FormData: new FormData(),
  };
  for (const [name, value] of Object.entries(keyed)) {
    failsBothWays(name, (that) => that(value).toContainNone({ id: 7 }), 'expected a list', '{ key: absent() }');
  }
  for (const value of [undefined, null, 5, 'abc']) {
    failsBothWays(`${value}`, (that) => that(value).toContainNone(['z']), 'expected a list');
  }
});

test('.not means "at least one"', async () => {
  expect([1, 2]).not.toContainNone([2, 9]);
  expect(await messageOf(() => expect([11]).not.toContainNone([99]))).toMatch(/At least one.*\n.*99.*\n.*11/);
});
