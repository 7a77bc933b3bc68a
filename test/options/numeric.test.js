import Big from 'big.js';
import { anyNumber, exact, near, withOptions } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

const options = { numeric: true };

table('a number', 7.5, {
  options,
  yes: ['7.50', '+07.5', '75e-1', '.75E+1', new Big('7.5')],
  no: ['7.51', '-7.5', '7,5', ' 7.5', '7.5\n', '7.5.', '٧.٥', Object(7.5), [7.5]],
});
table('zero', 0, {
  options,
  yes: [-0, 0n, '-0', '0.', '0e1000'],
  no: ['', '.', '-', 'e0', '0x0', '0n', '0e1001', '1e-400', null, undefined, false],
});
table('a number stands for what it prints', 2 ** 53, {
  options,
  yes: [2n ** 53n],
  no: [2n ** 53n + 1n, '9007199254740993'],
});
table('a fraction too', 0.1, { options, yes: ['0.1'], no: ['0.1000000000000000055511151231257827'] });
table('what is not finite', Number.POSITIVE_INFINITY, { options, yes: [1 / 0], no: ['Infinity', '1e999'] });
table('NaN', Number.NaN, { options, yes: [Number.NaN], no: ['NaN'] });
table('at most 1,000 characters', 1, { options, yes: ['1'.padStart(1000, '0')], no: ['1'.padStart(1001, '0')] });
table('other strings stay text', 'abc', { options, yes: ['abc'], no: ['ABC', Number.NaN] });
table('after whitespace', ' 7 ', { options: { ...options, whitespace: 'trim' }, yes: [7, '7.0\n'], no: ['7 0'] });
table('under strict', '7', { options: { ...options, strict: true }, yes: [7, 7n] });
table('under json', new Big(7), { options: { ...options, json: true }, yes: [7], no: [8] });
table('with a tolerance, exactly', '0.3', {
  options: { ...options, within: 0.1 },
  yes: ['0.4', 0.2],
  no: ['0.40000000000000000001', 'x'],
});
table('two numbers are forgiven their rounding', 0.3, {
  options: { ...options, within: 0 },
  yes: [0.1 + 0.2],
  no: [`${0.1 + 0.2}`],
});
table('with a percentage', 200n, { options: { ...options, within: '0.5%' }, yes: ['201', 199], no: ['201.01'] });
table(
  'at and below a path',
  { sums: [1], zip: '01' },
  {
    options: { numeric: 'value.sums' },
    yes: [{ sums: ['1.0'], zip: '01' }],
    no: [{ sums: [1], zip: '1' }],
  },
);
table("not a Map's keys", new Map([[1, 1]]), { options, yes: [new Map([[1, '1']])], no: [new Map([['1', 1]])] });
table('a pattern sees the value raw', anyNumber(), { options, no: ['7'] });
table('so does near', near(7, 1), { options, no: ['7'] });
table('a RegExp matches no number', /7/, { options, yes: ['7'], no: [7] });
table('exact switches it off', exact(7), { options, no: ['7'] });
table('so does false', withOptions([7], { numeric: false }), { options: { numeric: 'value' }, no: [['7']] });

const FORMS = [(n) => n, (n) => `${n}.0`, BigInt, (n) => new Big(n), (n) => `${n}0e-1`];
tellsApart(
  'in long lists',
  (n) => FORMS[n % 5](n),
  (n) => FORMS[n % 3](n),
  options,
);
tellsApart(
  'ids that one number would hold',
  (n) => `${2n ** 70n + BigInt(n)}`,
  (n) => 2n ** 70n + BigInt(n),
  options,
);
tellsApart(
  'and those under a tolerance',
  (n) => `${2n ** 70n + BigInt(n)}.1`,
  (n) => 2n ** 70n + BigInt(n),
  { ...options, within: 0.1 },
);

describe('amounts that no number holds, forbidden in a long list', () => {
  const check = (received, forbidden, within) => (that) =>
    that([...listOf(30, (n) => n + 1), received]).toContainNone([...listOf(30, (n) => -n - 1e9), forbidden], {
      ...options,
      within,
    });
  fails('too large', check('1e400', '10e399', '0%'));
  fails('too large, and near', check('1.01e400', '1e400', '1%'));
  passes('too large, and far', check('2e400', '1e400', '1%'));
  fails('too small', check('1e-400', '2e-400', '50%'));
});
