import { sameAs } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const twins = listOf(41, () => ({ a: 1 }));
const [first, second] = twins;

table('an object', sameAs(first), { yes: [first], no: [second, null] });
table('a function', sameAs(listOf), { yes: [listOf], no: [() => {}] });
table('no option loosens it', sameAs(first), { options: { partial: true, json: true }, no: [second] });
fails('a failure says that identity counts', (that) => that(second).toMatchPattern(sameAs(first)), 'identity');
passes('an equal literal leaves it its object', (that) =>
  that([first, second]).toMatchUnordered([{ a: 1 }, sameAs(first)]),
);
tellsApart(
  'look-alikes',
  (n) => twins[n],
  (n) => sameAs(twins[n]),
);

for (const value of [undefined, null, 1, 'a'])
  refuses(`${value}`, () => sameAs(value), 'sameAs: the argument must be an object or a function');
