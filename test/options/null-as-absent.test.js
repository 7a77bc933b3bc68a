import { absent, anyValue, containing, exact, optional, partial, withOptions } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, table, tellsApart } from '../support/verdicts.js';

const options = { nullAsAbsent: true };
const NOTHINGS = [{ a: null }, { a: undefined }, {}];

for (const others of [{}, { partial: true }, { strict: true }, { only: ['value.a', 'value.*'] }]) {
  for (const nothing of NOTHINGS.slice(0, 2)) {
    table(`${nothing.a}, beside ${Object.keys(others)}`, nothing, {
      options: { ...options, ...others },
      yes: NOTHINGS,
      no: [{ a: 0 }, { a: '' }, { a: false }, { a: {} }],
    });
  }
}
table('a missing key', {}, { options: { ...options, strict: true }, yes: NOTHINGS, no: [{ a: 0 }, null] });
table('a value', { a: 1 }, { options, no: NOTHINGS });
table('absent', { a: absent() }, { options: { ...options, strict: true }, yes: NOTHINGS, no: [{ a: 0 }] });
table('optional', { a: optional(1) }, { options, yes: [...NOTHINGS, { a: 1 }], no: [{ a: 2 }] });
table('other patterns still need the key', { a: anyValue() }, { options, yes: [{ a: null }], no: [{}] });
table('entries of an object', containing({ a: null }), { options, yes: NOTHINGS, no: [{ a: 0 }] });
table('not items', [null], { options, no: [[undefined], []] });
table('nor absent as an item', [absent()], { options, no: [[null]] });
table("not a Map's entries", new Map([['a', null]]), { options, no: [new Map(), new Map([['a', undefined]])] });
table('nor where a plain object reads them', partial({ a: null }), { options, no: [new Map()] });
table('nor its keys', new Map([[withOptions(null, options), 1]]), { no: [new Map([[undefined, 1]])] });
table('a pattern in a key has its say', new Map([[withOptions({ a: null }, options), 1]]), {
  yes: [new Map([[{}, 1]])],
  no: [new Map([[{ a: 0 }, 1]])],
});
table('and so has one under a key of a key', new Map([[{ a: withOptions(null, options) }, 1]]), {
  yes: [new Map([[{ a: undefined }, 1]])],
});
table('but the objects in them', new Map([['k', { a: null }]]), { options, yes: [new Map([['k', {}]])] });
table(
  'at and below a path',
  { deep: {} },
  {
    options: { nullAsAbsent: ['value.a', 'value.deep'] },
    yes: [{ a: null, deep: { b: null } }],
    no: [{ b: null, deep: {} }],
  },
);
table('after json', {}, { options: { ...options, json: true }, yes: [{ a: new Date(Number.NaN) }] });
table('exact switches it off', exact({ a: null }), { options, no: [{}] });
table('so does false', withOptions({}, { nullAsAbsent: false }), {
  options: { nullAsAbsent: 'value.a' },
  no: [{ a: null }],
});

tellsApart(
  'in long lists',
  (n) => ({ n, ...NOTHINGS[n % 3] }),
  (n) => ({ n, ...NOTHINGS[n % 2] }),
  options,
);
tellsApart(
  'whose keys are the data',
  (n) => ({ [n]: 1, [n + 1]: null }),
  (n) => ({ [n]: 1, gone: null }),
  options,
);
fails('a forbidden null is found in a row without the key', (that) =>
  that(listOf(40, (n) => (n === 7 ? { n } : { n, owner: n }))).toContainNone([{ owner: null }], options),
);
