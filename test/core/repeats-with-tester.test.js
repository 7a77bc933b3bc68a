// A custom tester may equate any two values, so what an index rules out must still be compared.
import { anyOf, each, noneOf, subsetOf } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';

expect.addEqualityTesters([(a, b) => (a === 'seven' && b === 7 ? true : undefined)]);

const ids = listOf(40, (n) => n);

passes('anyOf', (that) => that([...ids, 'seven']).toMatchPattern(each(anyOf(ids))));
passes('subsetOf', (that) => that([...ids, 'seven'].map((id) => [id])).toMatchPattern(each(subsetOf(ids))));
fails('noneOf', (that) => that([...ids.map(String), 'seven']).toMatchPattern(each(noneOf(ids))), 'forbidden 7');
