import { anyNumber, jsonString, mismatches, unordered, via } from 'expect-unordered';
import { fails, refuses, table, tellsApart } from '../support/verdicts.js';

describe('jsonString', () => {
  table('any spelling of the JSON', jsonString({ a: 1, b: [anyNumber()] }), {
    yes: ['{"a":1,"b":[2]}', ' { "b": [3], "a": 1.0 }\n'],
    no: ['{"a":2,"b":[2]}', '{a:1,b:[2]}', '', { a: 1, b: [2] }],
  });
  table('only a string', jsonString(null), { yes: ['null'], no: [null, ['null'], Buffer.from('null')] });
  table('JSON in JSON', jsonString([jsonString(1)]), { yes: ['["1"]'], no: ['[1]'] });
  table('paths of options go on into it', jsonString({ id: 1, a: [1, 2] }), {
    options: { except: 'value.id', ignoreOrder: 'value.a' },
    yes: ['{"id":2,"a":[2,1]}'],
  });
  fails('bad JSON is told', (that) => that('{oops').toMatchPattern(jsonString({})), '{oops', 'not JSON');
  fails('so is another type', (that) => that(1).toMatchPattern(jsonString(1)), 'a string of JSON');
  tellsApart(
    'in rows',
    (n) => `{"n":${n}}`,
    (n) => jsonString({ n }),
  );
  test('paths of mismatches go on into it', () => {
    expect(mismatches({ body: '{"a":[1]}' }, { body: jsonString({ a: [2] }) })).toMatchObject([
      { path: ['body', 'a', 0] },
    ]);
  });
  refuses('nothing to match', () => jsonString(), 'jsonString needs');
});

describe('via', () => {
  const words = (text) => text.split(' ');
  table('the result is matched', via(words, unordered(['a', 'b'])), { yes: ['b a'], no: ['a c'] });
  table(
    'a result that is undefined',
    via((row) => row.a, undefined),
    { yes: [{}], no: [{ a: 1 }] },
  );
  table(
    'the transform sees the raw value',
    via((text) => text.length, 2),
    { options: { whitespace: 'trim' }, yes: [' a'] },
  );
  table(
    'paths of options go on into it',
    via((n) => ({ n }), { n: 1 }),
    { options: { within: { 'value.n': 1 } }, yes: [2], no: [3] },
  );
  tellsApart(
    'in rows',
    (n) => `${n}`,
    (n) => via(Number, n),
  );
  test('paths of mismatches go on into it', () => {
    expect(mismatches({ line: 'a b' }, { line: via(words, ['a', 'c']) })).toMatchObject([
      { path: ['line', 1], received: 'b' },
    ]);
  });
  refuses('a key for the transform', () => via('length', 1), 'via: the transform must be a function');
});
