import { anyIsoDate, anyString, anyUuid } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

describe('anyString', () => {
  table('no rules', anyString(), { yes: ['', 'a'], no: [1, null, undefined, ['a'], Object('a')] });
  table('lengths', anyString({ minLength: 2, maxLength: 3 }), { yes: ['ab', 'abc'], no: ['a', 'abcd'] });
  table('maxLength: 0', anyString({ maxLength: 0 }), { yes: [''], no: ['a'] });
  table('startsWith', anyString({ startsWith: 'a.' }), { yes: ['a.b'], no: ['ba.', 'ab', 'A.'] });
  table('endsWith', anyString({ endsWith: 'z' }), { yes: ['az'], no: ['za'] });
  table('includes', anyString({ includes: 'm' }), { yes: ['amz'], no: ['az'] });
  table('all rules hold at once', anyString({ startsWith: 'a', includes: 'm', endsWith: 'z' }), {
    yes: ['amz'],
    no: ['mz', 'az', 'am'],
  });
  fails(
    'a failure shows the rules',
    (that) => that('').toMatchPattern(anyString({ minLength: 1 })),
    'anyString({ minLength: 1 })',
  );
  for (const minLength of [-1, 1.5, '1'])
    refuses(
      `minLength: ${minLength}`,
      () => anyString({ minLength }),
      'anyString: the option minLength must be a whole number',
    );
  refuses('a RegExp for includes', () => anyString({ includes: /a/ }), 'includes must be a string');
  refuses(
    'crossed lengths',
    () => anyString({ minLength: 2, maxLength: 1 }),
    'anyString: minLength (2) is above maxLength (1)',
  );
  refuses('a misspelt rule', () => anyString({ startWith: 'a' }), 'Did you mean "startsWith"?');
});

describe('anyUuid', () => {
  const uuid = '3b241101-e2bb-4255-8caf-4136c566a962';
  table('any version and letter case', anyUuid(), {
    yes: [uuid, uuid.toUpperCase(), '00000000-0000-0000-0000-000000000000', '0190163d-8694-739b-aea5-966c26f8ad91'],
    no: [
      '',
      uuid.slice(1),
      `0${uuid}`,
      `${uuid}0`,
      `${uuid}\n`,
      `{${uuid}}`,
      uuid.replaceAll('-', ''),
      uuid.replace('e', 'g'),
      uuid.replace('-4255', ''),
      [uuid],
      null,
    ],
  });
  fails('a failure names it', (that) => that('x').toMatchPattern(anyUuid()), 'anyUuid()');
  refuses('an argument', () => anyUuid(4), 'Write anyUuid().');
});

describe('anyIsoDate', () => {
  const times = (...list) => list.map((time) => `2024-03-09T${time}`);
  table('the date', anyIsoDate(), {
    yes: ['2024-01-01', '2024-12-31', '2024-02-29', '2000-02-29', '0000-02-29', '9999-12-31'],
    no: [
      '2023-02-29',
      '1900-02-29',
      '2024-04-31',
      '2024-01-32',
      '2024-01-00',
      '2024-00-10',
      '2024-13-01',
      '2024-1-01',
      '24-01-01',
      '12024-01-01',
      '2024-01',
      '20240101',
      '2024-01-01Z',
      ' 2024-01-01',
      '2024-01-01\n',
      'March 9, 2024',
      '',
      new Date(0),
      0,
    ],
  });
  table('the time', anyIsoDate(), {
    yes: ['2024-03-09 07:05', ...times('00:00', '23:59:59', '07:05:01.5', '07:05:01.123456789')],
    no: ['2024-03-09_07:05', ...times('', '07', '7:05', '24:00', '07:60', '07:05:60', '07:05.5', '07:05:01.')],
  });
  table('the zone', anyIsoDate(), {
    yes: times('07:05Z', '07:05:01+02', '07:05:01-0230', '07:05:01.5+23:59'),
    no: times('07:05+2', '07:05+02:', '07:05+24:00', '07:05+02:60', '07:05Z+02', '07:05 UTC'),
  });
  fails('a failure names it', (that) => that('x').toMatchPattern(anyIsoDate()), 'anyIsoDate()');
  refuses('an argument', () => anyIsoDate('2024'), 'Write anyIsoDate().');
});
