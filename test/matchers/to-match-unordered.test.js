import { invoices, shuffle } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';

passes('rows in another order', (that) => that(shuffle(invoices(50))).toMatchUnordered(invoices(50)));
passes('a wildcard leaves a literal its item', (that) => that([1, 2]).toMatchUnordered([expect.any(Number), 1]));
fails('duplicates count', (that) => that(['a', 'a', 'b']).toMatchUnordered(['a', 'b', 'b']), 'expected 2 times');
