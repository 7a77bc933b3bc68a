import { anyString, containingNone, exact, withOptions } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const options = { ignoreCase: true };

table('a string', 'Große Tür', { options, yes: ['GROSSE TÜR', 'große tür'], no: ['Grosse Tur', 'Große Tür ', 7] });
table('a RegExp', /^ready$/, { options, yes: ['READY', /^ready$/], no: ['unready', /^ready$/i] });
table('a global RegExp', /ok/g, { options, yes: ['OK', 'Ok'], no: ['KO'] });
table('a pattern sees the string raw', anyString({ includes: 'a' }), { options, yes: ['a'], no: ['A'] });
table('exact switches it off', exact('a'), { options, yes: ['a'], no: ['A'] });
table('so does false, for outer paths too', withOptions({ a: 'a' }, { ignoreCase: false }), {
  options: { ignoreCase: 'value.a' },
  yes: [{ a: 'a' }],
  no: [{ a: 'A' }],
});
table(
  'at and below a path',
  { tags: ['a'], token: 'a' },
  {
    options: { ignoreCase: 'value.tags' },
    yes: [{ tags: ['A'], token: 'a' }],
    no: [{ tags: ['a'], token: 'A' }],
  },
);
table('beside a duration', '2030-01-01T10:00Z', {
  options: { ...options, within: '1m' },
  yes: ['2030-01-01t10:00z', '2030-01-01T10:01Z'],
  no: ['2030-01-01T10:02Z'],
});

fails('keys keep their case', (that) => that({ Name: 1 }).toMatchPattern({ name: 1 }, options));
fails("so do a Map's", (that) => that(new Map([['A', 1]])).toMatchPattern(new Map([['a', 1]]), options));
refuses('a bad value', (that) => that('a').toMatchPattern('a', { ignoreCase: 1 }), 'ignoreCase must be');

tellsApart(
  'in long lists',
  (n) => `Row ${n}`,
  (n) => `rOW ${n}`,
  options,
);
tellsApart(
  'with white space',
  (n) => ` Row  ${n}`,
  (n) => `rOW ${n}`,
  { ...options, whitespace: 'squish' },
);
tellsApart(
  'in some rows only',
  (n) => `Row ${n}`,
  (n) => (n % 2 ? withOptions(`row ${n}`, options) : `Row ${n}`),
);

for (const length of [8, 9, 300]) {
  const names = listOf(length, (n) => `Name ${n}`);
  const others = listOf(length, (n) => `other ${n}`);
  passes(`${length} names hold none of the others`, (that) => that(names).toContainNone(others, options));
  fails(`a forbidden name is found among ${length}`, (that) =>
    that({ names }).toMatchPattern({ names: containingNone([...others, 'NAME 7'], options) }),
  );
}
