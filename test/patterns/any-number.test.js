import { anyNumber } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

const { NaN: NOT_A_NUMBER, POSITIVE_INFINITY: INFINITY } = Number;

table('a finite number', anyNumber(), {
  yes: [0, -0, -1.5, 1e308],
  no: [NOT_A_NUMBER, INFINITY, -INFINITY, '1', 1n, Object(1), null, undefined],
});
table('min', anyNumber({ min: 0 }), { yes: [0, 0.5], no: [-0.001, INFINITY] });
table('max', anyNumber({ max: 0 }), { yes: [0, -9], no: [0.001] });
table('equal bounds', anyNumber({ min: 2, max: 2 }), { yes: [2], no: [1, 3] });
table('integer', anyNumber({ integer: true }), { yes: [-3, 0], no: [0.5, INFINITY, '1'] });
table('rules that are not set', anyNumber({ integer: false, min: undefined }), { yes: [-0.5] });
fails('a failure shows the rules', (that) => that(0).toMatchPattern(anyNumber({ min: 1 })), 'anyNumber({ min: 1 })');

refuses('a bound that is no number', () => anyNumber({ min: '1' }), 'anyNumber: the option min must be a number');
refuses('NaN as a bound', () => anyNumber({ max: NOT_A_NUMBER }), 'max');
refuses('crossed bounds', () => anyNumber({ min: 2, max: 1 }), 'anyNumber: min (2) is above max (1)');
refuses('a misspelt rule', () => anyNumber({ intger: true }), 'Did you mean "integer"?');
refuses('a bare bound', () => anyNumber(1), 'plain object');
