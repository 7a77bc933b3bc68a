import { containing } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const lists = (...words) => words.map((word) => [...word]);
const run = (inOrder, options) => containing([...'aab'], { inOrder, ...options });

table('adjacent', run('adjacent'), { yes: lists('aab', 'aaab', 'xaabx', 'abaab'), no: lists('axab', 'aba', 'aa', '') });
table('at the start', run('start'), { yes: lists('aab', 'aabx'), no: lists('aaab', 'aaxb', 'aa', '') });
table('at the end', run('end'), { yes: lists('aab', 'aaab'), no: lists('aabx', 'axab', 'ab', '') });

describe.each(['adjacent', 'start', 'end'])('%s', (inOrder) => {
  table('whatever ignoreOrder says', run(inOrder), { options: { ignoreOrder: true }, no: lists('baa') });
  table('under the options', run(inOrder, { ignoreCase: true }), { yes: lists('AAb') });
  table('of no items', containing([], { inOrder }), { yes: [[], [1]], no: [null] });
  table('of undefined, which is not past the end', containing([1, undefined], { inOrder }), { no: [[1], [undefined]] });
  passes('in any iterable', (that) => that(new Set([1, 2])).toContainAll([1, 2], { inOrder }));
  tellsApart(
    'as a pattern in long lists',
    (n) => [n, 'x'],
    (n) => containing([n, 'x'], { inOrder }),
  );
  refuses('not of entries', (that) => that({ a: 1 }).toContainAll({ a: 1 }, { inOrder }), 'entries have no order');
});

passes('late in a long list', (that) =>
  that(listOf(5000, (n) => n)).toContainAll([4997, 4998], { inOrder: 'adjacent' }),
);
fails('a gap is told', (that) => that(['-e', 'gap', 'A']).toContainAll(['-e', 'A'], { inOrder: 'adjacent' }), 'gap');
fails('so is what stands at the end', (that) => that(['a', 'last']).toContainAll('a', { inOrder: 'end' }), 'last');
refuses('another word', (that) => that([1]).toContainAll(1, { inOrder: 'first' }), "'start'");
