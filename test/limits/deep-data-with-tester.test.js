import { fails, passes } from '../support/verdicts.js';
import { CONTAINERS, nest } from './nest.js';

// With a tester, the keys of a Map may have to be paired, which takes more of the stack than looking them up.
expect.addEqualityTesters([() => undefined]);

const deep = (core) => nest(1000, core, CONTAINERS.Maps);

passes('1,000 levels of Maps', (that) => that(deep('same')).toMatchPattern(deep('same')));
fails('a wrong leaf under them', (that) => that(deep('found')).toMatchPattern(deep('wanted')), 'found', 'wanted');
