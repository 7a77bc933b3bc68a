import { anyNumber } from 'expect-unordered';
import { invoice, invoices } from '../support/data.js';
import { fails, failsBothWays, passes, refuses } from '../support/verdicts.js';

passes('some keys at two depths', (that) => that(invoice(0)).toMatchPartial({ id: 1000, customer: { city: 'Lyon' } }));
passes('some keys of each row', (that) => that(invoices(2)).toMatchPartial([{ id: 1000 }, { id: 1001 }]));
fails(
  'a wrong nested value',
  (that) => that(invoice(0)).toMatchPartial({ customer: { city: 'Oulu' } }),
  '.customer.city',
  'Oulu',
  'Lyon',
);
fails('rows in another order', (that) => that(invoices(2)).toMatchPartial([{ id: 1001 }, { id: 1000 }]));
fails('fewer rows', (that) => that(invoices(2)).toMatchPartial([{ id: 1000 }]));
passes('with other options', (that) =>
  that(invoices(2)).toMatchPartial([{ id: 1001 }, { id: 1000 }], { ignoreOrder: true }),
);
passes('partial: true is no contradiction', (that) => that({ a: 1, b: 2 }).toMatchPartial({ a: 1 }, { partial: true }));
passes('nor is partial: undefined', (that) => that({ a: 1, b: 2 }).toMatchPartial({ a: 1 }, { partial: undefined }));
fails('an expected array matches no Set', (that) => that(new Set([1])).toMatchPartial([1]));
passes("a runner's matcher at the root", (that) => that({ a: 1 }).toMatchPartial(expect.objectContaining({ a: 1 })));
fails("a runner's matcher at the root is asked", (that) =>
  that({ a: 1 }).toMatchPartial(expect.objectContaining({ a: 2 })),
);

describe('the wrong kind of value', () => {
  for (const value of [undefined, null, 0, 'text', true]) {
    failsBothWays(`${value} for an empty object`, (that) => that(value).toMatchPartial({}), 'an object');
  }
  failsBothWays('a primitive for a Map', (that) => that(1).toMatchPartial(new Map()), 'an object');
  failsBothWays('an object for a list', (that) => that({ rows: [] }).toMatchPartial([]), 'a list');
  failsBothWays('a string for a list', (that) => that('a').toMatchPartial(['a']), 'a list');
  fails('an object for a Map is a plain mismatch', (that) => that({}).toMatchPartial(new Map()));
  fails('so is a primitive for a primitive', (that) => that(1).toMatchPartial(2));
  fails('or for a pattern', (that) => that('1').toMatchPartial(anyNumber()));
  fails('or for a RegExp', (that) => that(1).toMatchPartial(/1/));
  passes('a RegExp at the root', (that) => that('abc').toMatchPartial(/b/));
  passes('a string for a Date, under json', (that) =>
    that('1970-01-01T00:00:00.000Z').toMatchPartial(new Date(0), { json: true }),
  );
});

refuses(
  'partial: false',
  (that) => that({}).toMatchPartial({}, { partial: false }),
  'toMatchPartial',
  'partial: false',
  'toMatchPattern',
);
refuses('deep', (that) => that({}).toMatchPartial({}, { deep: true }), 'no option "deep"');
