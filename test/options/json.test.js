import {
  anyIsoDate,
  containing,
  containingNone,
  each,
  instanceOf,
  recordOf,
  sorted,
  subsetOf,
  unordered,
} from 'expect-unordered';
import { failsBothWays, passes, table, tellsApart } from '../support/verdicts.js';

const options = { json: true };
const EPOCH = '1970-01-01T00:00:00.000Z';

class Wrapped {
  #json;
  constructor(json) {
    this.#json = json;
  }
  toJSON() {
    return this.#json;
  }
}

table('an expected Date', new Date(0), {
  options,
  yes: [EPOCH, new Date(0), new Wrapped(EPOCH)],
  no: ['1970-01-01T00:00:00Z', '1970-01-01', 0, new Date(1)],
});
table('an expected string', EPOCH, { options, yes: [new Date(0)], no: [new Date(1)] });
table('not by default', new Date(0), { no: [EPOCH] });
table('nor on the received side', EPOCH, { options: { json: false }, no: [new Date(0)] });
table('an invalid Date is null', null, { options, yes: [new Date(Number.NaN)], no: [new Date(0)] });
table(
  'a result that is an object',
  { at: EPOCH },
  {
    options,
    yes: [new Wrapped({ at: new Date(0) }), { hidden: 1, toJSON: () => ({ at: EPOCH }) }],
    no: [new Wrapped({ at: EPOCH, more: 1 })],
  },
);
table('on the expected side', new Wrapped([1, 2]), { options, yes: [[1, 2]], no: [[2, 1]] });
table(
  'a result that is undefined is a missing key',
  { a: new Wrapped(undefined) },
  { options, yes: [{}, { b: new Wrapped(undefined) }], no: [{ a: null }] },
);
table('but only under json', {}, { no: [{ a: new Wrapped(undefined) }] });
table('a RegExp sees the result', /^1970/, { options, yes: [new Date(0)], no: [new Date(1e12)] });
table('nothing else is serialised', [null, {}, '1'], {
  options,
  no: [
    [Number.NaN, {}, '1'],
    [null, new Map(), '1'],
    [null, {}, 1n],
    [undefined, {}, '1'],
  ],
});
table('a toJSON that is no function is a key', { toJSON: 1 }, { options, yes: [{ toJSON: 1 }], no: [{ toJSON: 2 }] });
table("not a Map's keys", new Map([[new Date(0), 1]]), {
  options,
  yes: [new Map([[new Date(0), 1]])],
  no: [new Map([[EPOCH, 1]])],
});
table('a pattern that judges one value sees it raw', anyIsoDate(), { options, yes: [EPOCH], no: [new Date(0)] });
table('so does instanceOf', instanceOf(Date), { options, yes: [new Date(0)], no: [EPOCH] });
table("and a runner's matcher", expect.any(Date), { options, yes: [new Date(0)], no: [EPOCH] });
table('a pattern is not itself serialised', { a: anyIsoDate() }, { options, yes: [{ a: EPOCH }], no: [{}] });

describe('what serialises to a container is looked into', () => {
  const patterns = {
    unordered: unordered([2, 1]),
    containing: containing([2]),
    containingNone: containingNone([3]),
    subsetOf: subsetOf([1, 2]),
    each: each(expect.any(Number)),
    sorted: sorted(),
  };
  for (const [name, pattern] of Object.entries(patterns)) {
    table(`by ${name}`, pattern, { options, yes: [new Wrapped([1, 2])], no: [new Wrapped([3, 'x'])] });
    table(`not by ${name} without json`, pattern, { no: [new Wrapped([1, 2])] });
  }
  table('by recordOf', recordOf('a', 1), { options, yes: [new Wrapped({ a: 1 })], no: [new Wrapped({ a: 2 })] });
  passes('by toMatchUnordered', (that) => that(new Wrapped([1, 2])).toMatchUnordered([2, 1], options));
  passes('by toMatchPartial', (that) => that(new Wrapped([1, 2])).toMatchPartial([1, 2], options));
  passes('by toContainAll', (that) => that(new Wrapped([1, 2])).toContainAll([2], options));
  passes('by toContainNone', (that) => that(new Wrapped([1, 2])).toContainNone([3], options));
  passes('a Buffer is a list already', (that) => that(Buffer.of(1, 2)).toMatchUnordered([2, 1], options));
  failsBothWays('a Date is no object', (that) => that(new Date(0)).toMatchPartial({}, options), 'an object');
});

tellsApart(
  'Dates against strings',
  (n) => new Date(n).toISOString(),
  (n) => new Date(n),
  options,
);
tellsApart(
  'strings against Dates',
  (n) => new Date(n),
  (n) => new Date(n).toISOString(),
  options,
);
tellsApart(
  'models against plain rows',
  (n) => new Wrapped({ n, gone: new Wrapped(undefined) }),
  (n) => ({ n }),
  options,
);
tellsApart(
  'rows that differ in their keys',
  (n) => ({ [`key${n}`]: 1, gone: new Wrapped(undefined) }),
  (n) => ({ [`key${n}`]: 1 }),
  options,
);
