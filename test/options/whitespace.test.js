import { anyString, satisfies } from 'expect-unordered';
import { table, tellsApart } from '../support/verdicts.js';

const trim = { whitespace: 'trim' };
const squish = { whitespace: 'squish' };

table('trim', 'a b', {
  options: trim,
  yes: ['a b', '  a b', 'a b\n', '\t\u00a0a b '],
  no: ['a  b', 'a\nb', 'ab', 'A b', null],
});
table('trim, on the expected side', ' a\n', { options: trim, yes: ['a', 'a '], no: ['b'] });
table('squish', 'a b c', { options: squish, yes: [' a  b\n\tc ', 'a\u00a0b\r\nc'], no: ['ab c', 'a b'] });
table('squish, on the expected side', '\n a \n b\n', { options: squish, yes: ['a b'], no: ['ab'] });
table('neither by default', 'a', { no: [' a', 'a\n'] });
table('at any depth', [new Set(['a']), new Map([['k', 'b']])], {
  options: trim,
  yes: [[new Set([' a']), new Map([['k', 'b ']])]],
});
table('a RegExp sees the tidied string', /^a b$/, { options: squish, yes: [' a   b '], no: ['ab'] });
table('other types stay apart', '1', { options: trim, no: [1] });
table('on the expected side too', 1, { options: trim, no: ['1', 2] });
table("not an object's keys", { a: 1 }, { options: trim, no: [{ ' a': 1 }] });
table("nor a Map's", new Map([['a', 1]]), { options: trim, no: [new Map([[' a', 1]])] });
table('nor strings inside those', new Map([[['a'], 1]]), {
  options: trim,
  yes: [new Map([[['a'], 1]])],
  no: [new Map([[[' a'], 1]])],
});
table('anyString sees the raw value', anyString({ startsWith: ' ' }), { options: trim, yes: [' a'], no: ['a'] });
table(
  'so does satisfies',
  satisfies((text) => text === 'a'),
  { options: trim, yes: ['a'], no: [' a'] },
);
table("and a runner's matcher", expect.stringMatching(/^a$/), { options: trim, yes: ['a'], no: [' a'] });

tellsApart(
  'trimmed strings',
  (n) => ` item ${n}`,
  (n) => `item ${n}\n`,
  trim,
);
tellsApart(
  'squished strings',
  (n) => `item\t\t${n}`,
  (n) => ` item  ${n}`,
  squish,
);

describe('newlines', () => {
  const options = { whitespace: 'newlines' };
  table('makes CRLF and CR into LF, and no more', 'a\n b\r\n', {
    options,
    yes: ['a\r\n b\n', 'a\r b\r'],
    no: ['a\n b', 'a\nb\n', 'a\n\r b\n', 'a\u2028 b\n'],
  });
  table('before a RegExp is tried', /^a\nb$/, { options, yes: ['a\r\nb'], no: ['a b'] });
  tellsApart(
    'in long lists',
    (n) => `A\r\n${n}`,
    (n) => `a\n${n}`,
    { ...options, ignoreCase: true },
  );
});
