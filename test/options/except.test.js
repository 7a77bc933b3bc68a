import { anyNumber, each, jsonString, recordOf, satisfies, via } from 'expect-unordered';
import { fails, messageOf, passes, table, tellsApart } from '../support/verdicts.js';

const options = { except: 'value.id' };
const map = (fields) => new Map(Object.entries(fields));

table(
  'a key that expected has',
  { id: 1, a: 1 },
  {
    options,
    yes: [{ id: 2, a: 1 }, { a: 1 }, { id: { any: 'thing' }, a: 1 }],
    no: [{ id: 1, a: 2 }, { id: 1 }, { a: 1, b: 1 }, { id: 1, a: 1, b: 1 }],
  },
);
table(
  'a key that expected lacks',
  { a: 1 },
  { options, yes: [{ id: 2, a: 1 }, { a: 1 }], no: [{ id: 2, a: 1, b: 1 }] },
);
table('a key of a Map', map({ id: 1, a: 1 }), {
  options,
  yes: [map({ id: 2, a: 1 }), map({ a: 1 })],
  no: [map({ id: 1, a: 2 })],
});
table('a key that an expected Map lacks', map({ a: 1 }), {
  options,
  yes: [map({ id: 2, a: 1 })],
  no: [map({ b: 2, a: 1 })],
});
table('under strict', { id: undefined, a: 1 }, { options: { ...options, strict: true }, yes: [{ a: 1 }] });
table('under partial', { id: 1, a: 1 }, { options: { ...options, partial: true }, yes: [{ a: 1, b: 1 }] });
table('a pattern there is not asked', { id: satisfies(() => false) }, { options, yes: [{ id: 1 }] });
table('lists keep their length', [{ id: 1 }], { options, yes: [[{ id: 2 }]], no: [[], [{ id: 1 }, { id: 1 }]] });
table('the items themselves', [1, 2], { options: { except: 'value.*' }, yes: [[3, { a: 4 }]], no: [[1]] });

passes('several paths', (that) =>
  that({ a: 1, b: 1, c: 1 }).toMatchPattern({ a: 2, b: 2, c: 1 }, { except: ['a', 'b'] }),
);
fails('no paths', (that) => that({ a: 1 }).toMatchPattern({ a: 2 }, { except: [] }));
passes('wins over only', (that) =>
  that({ a: 1, b: 1 }).toMatchPattern({ a: 2, b: 1 }, { only: ['a', 'b'], except: 'a' }),
);
passes('wins below only', (that) =>
  that({ a: { x: 1, y: 1 } }).toMatchPattern({ a: { x: 2, y: 1 } }, { only: 'a', except: 'a.x' }),
);
passes('wins above only', (that) =>
  that({ a: { x: 1 }, b: 1 }).toMatchPattern({ a: { x: 2 }, b: 1 }, { only: ['a.x', 'b'], except: 'a' }),
);
passes('an ignored getter is not read', (that) => {
  const row = () => ({
    a: 1,
    get lazy() {
      throw new Error('not loaded');
    },
  });
  that(row()).toMatchPattern(row(), { except: 'lazy' });
});

tellsApart(
  'rows whose ids are all new',
  (n) => ({ id: n, n }),
  (n) => ({ id: -n, n }),
  options,
);
tellsApart(
  'rows that lack the key on one side',
  (n) => ({ id: n, [`key${n}`]: true }),
  (n) => ({ [`key${n}`]: true }),
  options,
);

describe('a path that selects nothing', () => {
  passes('is allowed', (that) => that({ a: 1 }).toMatchPattern({ a: 1 }, { except: 'nowhere' }));
  fails(
    'is mentioned in a failure',
    (that) => that({ seenAt: 1 }).toMatchPattern({ seenAt: 2 }, { except: 'seenat' }),
    '"seenat" in except selects nothing',
  );

  const isMentioned = async (received, expected, more) => {
    const message = await messageOf(() =>
      expect({ value: received, wrong: 1 }).toMatchPattern({ value: expected, wrong: 2 }, { ...options, ...more }),
    );
    return message.includes('selects nothing');
  };
  const selecting = {
    'on both sides': [{ id: 1 }, { id: 2 }],
    'on the received side': [[{}, { id: 1 }], null],
    'on the expected side': [null, new Set([{ id: 1 }])],
    'in a Map': [map({ id: 1 }), null],
    'inside each': [null, each({ id: 1 })],
    'inside recordOf': [null, recordOf('a', anyNumber())],
    'inside jsonString': ['{"id":1}', jsonString({})],
    'inside via': [1, via((id) => ({ id }), {})],
    'through toJSON': [{ toJSON: () => ({ id: 1 }) }, null, { json: true }],
  };
  for (const [where, sides] of Object.entries(selecting)) {
    test(`is not one that selects something ${where}`, async () => expect(await isMentioned(...sides)).toBe(false));
  }
  test('is found in a cycle', async () => {
    const loop = [];
    loop.push(loop);
    expect(await isMentioned(loop, null)).toBe(true);
  });
});
