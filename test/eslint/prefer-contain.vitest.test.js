import { fixes, leaves, suggests, testRule } from './tester.js';

const containing = (items) => `expect(a).toEqual(expect.arrayContaining(${items}))`;
const having = (fields) => `expect.objectContaining(${fields})`;
const some = (predicate) => `expect(a.some(${predicate})).toBe(true)`;
const all = (item, more = '') => `expect(a).toContainAll([${item}], { partial: true${more} })`;

const IS_ONE = '(x) => x.n === 1';
const SOME = all('{ n: 1 }');
const NONE = 'expect(a).toContainNone([{ n: 1 }])';
const times = (count) => all('{ n: 1 }', `, times: ${count}`);

testRule('prefer-contain', [
  // arrayContaining
  ...['[b]', "[1, -1, '1', `2`, null]", '[{ id: 1, b }, { id: 2, b }]', '[[1], [1, b], { a: 1 }, { a: 1, b: 2 }]'].map(
    (items) => fixes(containing(items), `expect(a).toContainAll(${items})`),
  ),
  ...['[1, 1]', '[1, b]', '[...b]', 'b', '[{ id: b }, { id: 1 }]', '[{ a: 1, b }, { a: 1 }]', '[/a/, "a"]'].map(
    (items) => suggests('sharing', containing(items), `expect(a).toContainAll(${items})`),
  ),
  suggests('empty', containing('[]'), 'expect(a).toContainAll([])'),
  suggests('subset', 'expect(a).toMatchObject(expect.arrayContaining([b]))', 'expect(a).toContainAll([b])'),
  fixes('await expect.poll(f).toStrictEqual(expect.arrayContaining<N>([1]))', 'await expect.poll(f).toContainAll([1])'),
  fixes(
    'expect(a).toEqual(\n  expect.arrayContaining(\n    // first\n    [1],\n  ), // last\n)',
    'expect(a).toContainAll(\n  // first\n    [1], // last\n)',
  ),
  fixes('expect(a).not.toEqual(expect.arrayContaining([1]))', 'expect(a).toContainNone([1])'),
  fixes('expect(a).toEqual(expect.not.arrayContaining([b]))', 'expect(a).toContainNone([b], { partial: false })'),
  fixes('expect(a).not.toEqual(expect.not.arrayContaining([1]))', 'expect(a).toContainAll([1])'),
  suggests(
    'meaning',
    'expect(a).not.toEqual(expect.arrayContaining(b))',
    'expect(a).toContainNone(b, { partial: false })',
  ),
  leaves('expect(a).not.toEqual(expect.arrayContaining([1, 2]))'),
  leaves('expect(a).toEqual({ b: expect.arrayContaining([1]) })'),
  leaves('expect(a).toHaveBeenCalledWith(expect.arrayContaining([1]))'),
  leaves(`expect(a).toHaveLength(1); ${containing('[1]')}`),

  // arrayContaining of objectContainings
  ...[
    `[${having('{ id: 1, b }')}, ${having('{ id: 2 }')}, { id: 3 }]`,
    `[${having(`{ user: ${having("{ name: 'a' }")} }`)}, ${having("{ user: { name: 'b' } }")}]`,
  ].map((items) => fixes(containing(items), `expect(a).toContainAll(${items})`)),
  ...[
    `[${having('{ id: 1 }')}, ${having('{ n: 2 }')}]`,
    `[${having('{ id: 1 }')}, { n: 2 }]`,
    `[${having('{ id: 1 }')}, ${having('{ id: b }')}]`,
    `[${having('{ id: 1 }')}, ${having('{ id: 2, ...b }')}]`,
    `[${having('{ id: 1 }')}, expect.not.objectContaining({ id: 2 })]`,
    `[${having('{ length: 1 }')}, 'a']`,
  ].map((items) => suggests('sharing', containing(items), `expect(a).toContainAll(${items})`)),

  // toContainEqual
  ...['{ id: 1 }', '{ at: expect.any(Date), tags: [`a`, null] }'].map((item) =>
    fixes(`expect(a).toContainEqual(${having(item)})`, all(item)),
  ),
  ...['{ b: { c: 1 } }', '{ b: [{ c: 1 }] }', '{ b }', '{ b: /c/ }', '{ ...b }', '{ length: 1 }', '{}', 'b'].map(
    (item) => fixes(`expect(a).toContainEqual(${having(item)})`, `expect(a).toContainAll([${having(item)}])`),
  ),
  fixes(
    `await expect(a).resolves.not.toContainEqual(${having('{ id: 1 }')})`,
    'await expect(a).resolves.not.toContainAll([{ id: 1 }], { partial: true })',
  ),
  fixes(
    'expect(a).toContainEqual(expect.not.objectContaining({ id: 1 }))',
    'expect(a).toContainAll([expect.not.objectContaining({ id: 1 })])',
  ),
  fixes(
    `expect(a).toContainEqual<B>(${having('{ id: 1 }')} as B)`,
    `expect(a).toContainAll([${having('{ id: 1 }')} as B])`,
  ),
  leaves('expect(a).toContainEqual({ id: 1 })'),

  // jest-extended
  fixes('expect(a).not.toIncludeAllMembers<N>([1, 2])', 'expect(a).not.toContainAll([1, 2])'),
  suggests('sharing', 'expect(a).toIncludeAllMembers(b)', 'expect(a).toContainAll(b)'),
  fixes('expect(a).not.toIncludeAnyMembers([1, expect.any(B)])', 'expect(a).toContainNone([1, expect.any(B)])'),
  fixes(
    'await expect(a)\n  .resolves\n  .not\n  .toIncludeAnyMembers([{ n: 1 }])',
    'await expect(a)\n  .resolves\n  .toContainNone([{ n: 1 }], { partial: false })',
  ),
  leaves('expect(a).toIncludeAnyMembers([1])'),

  // What is claimed of a search
  ...[
    ['some', ').toBeTruthy()', SOME],
    ['some', ').not.toBe(false)', SOME],
    ['some', ').toEqual(false)', NONE],
    ['some', ').not.toBeTrue()', NONE],
    ['find', ').toBeDefined()', SOME],
    ['find', '! as B).not.toBeUndefined()', SOME],
    ['find', ').toBe(undefined)', NONE],
    ['find', ').toBeFalsy()', NONE],
    ['filter', ').toHaveLength(0)', NONE],
    ['filter', ').toEqual([])', NONE],
    ['filter', ').not.toHaveLength(0)', SOME],
    ['filter', ').toHaveLength(1)', times(1)],
    ['filter', ').not.toHaveLength(2)', times(2).replace(').to', ').not.to')],
    ['filter', '!.length).toBe(3)', times(3)],
    ['filter', '.length).toBeGreaterThan(0)', SOME],
    ['filter', '.length).toBeGreaterThanOrEqual(2)', times('{ min: 2 }')],
    ['filter', '.length).toBeLessThan(1)', NONE],
    ['filter', '.length).not.toBeGreaterThan(2)', times('{ min: 0, max: 2 }')],
  ].map(([method, claim, output]) => fixes(`expect(a.${method}(${IS_ONE})${claim}`, output)),
  fixes(`expect(a?.some(${IS_ONE})).toBe(false)`, NONE),
  suggests('optional', `expect(a?.find(${IS_ONE})).toBeUndefined()`, NONE),
  suggests('optional', `expect(a?.some(${IS_ONE})).not.toBe(false)`, SOME),
  suggests('count', `expect(a.filter(${IS_ONE})).toHaveLength(n + 1)`, times('n + 1')),
  leaves(`expect(a.find(${IS_ONE})).not.toBeNull()`),
  leaves(`expect(a.find(${IS_ONE})).toEqual(b)`),
  leaves(`expect(a.find(${IS_ONE}).length).toBe(1)`),
  leaves(`expect(a.some(${IS_ONE})).toBeDefined()`),
  leaves(`expect(a.every(${IS_ONE})).toBe(true)`),
  leaves(`expect(a.filter(${IS_ONE}).length).toBeGreaterThanOrEqual(0)`),
  leaves(`const users = new Repository(); expect(users.find(${IS_ONE})).toBeDefined()`),
  leaves(`expect(query.find(${IS_ONE})).resolves.toBeDefined()`),

  // The predicate
  fixes(
    some('(x: X) => -1 === x?.b!.c && (x.b.d === null && x["e-f"] === `g`)'),
    all('{ b: { c: -1, d: null }, "e-f": `g` }'),
  ),
  fixes(some('function ({ n, b: { c: d } }) { return n === 1 && d === true; }'), all('{ n: 1, b: { c: true } }')),
  fixes(
    "expect(\n  a.some(\n    // the first\n    (x) => x.n === 1,\n  ),\n  'why',\n).toBe(true /* sure */)",
    "expect(\n  a\n    // the first\n    ,\n  'why',\n).toContainAll([{ n: 1 }], { partial: true } /* sure */)",
  ),
  suggests('identity', some('(x) => x.n === n'), all('{ n }')),
  suggests('identity', some('(x) => x.n === 0'), all('{ n: 0 }')),
  suggests('identity', some('(x) => x.n === b.x'), all('{ n: b.x }')),
  ...[
    '(x) => x === 1',
    '(x) => x[0] === 1',
    '([x]) => x.n === 1',
    '(x) => x.b.length === 1',
    '(x) => x.size === 1',
    '(x) => x[key] === 1',
    "(x) => x.constructor.name === 'B'",
    '(x) => x.n == 1',
    '(x) => x.n !== 1',
    '(x) => x.n === x.m',
    '(x) => x.n === 1 || x.n === 2',
    '(x) => x.n === 1 && x.n === 2',
    '(x) => x.n === 1 && x.n.m === 2',
    '(x) => x.n === 1 && x.isOpen',
    '(x) => y.n === 1',
    '(x, at) => x.n === at',
    '({ n = 1 }) => n === 1',
    'async (x) => x.n === 1',
    '(x) => { log(x); return x.n === 1; }',
    'isOne',
  ].map((predicate) => leaves(some(predicate))),
]);
