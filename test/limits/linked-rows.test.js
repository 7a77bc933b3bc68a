import { anywhere } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails, passes } from '../support/verdicts.js';
import { CONTAINERS, nest } from './nest.js';

const LEVELS = 2000;
const BOTH = ['"found"', '"wanted"'];
const OPTIONS = [
  {},
  { partial: true, nullAsAbsent: true, numeric: true, ignoreCase: true, within: '1%', except: /At$/ },
  { strict: true, json: true, transform: [[Date, Number]] },
];

function linkedRows(last) {
  const rows = listOf(LEVELS, (id) => ({ id, name: id === LEVELS - 1 ? last : 'row' }));
  return rows.map((row, at) => Object.assign(row, { next: rows[at + 1] ?? null, previous: rows[at - 1] ?? null }))[0];
}

const SHAPES = {
  'rows that link to each other': linkedRows,
  objects: (core) => nest(LEVELS, core, CONTAINERS.objects),
  arrays: (core) => nest(LEVELS, core, CONTAINERS.arrays),
};

describe.each(Object.entries(SHAPES))('2,000 levels of %s', (_, deep) => {
  for (const options of OPTIONS) {
    const title = `under ${Object.keys(options).join(', ') || 'no option'}`;
    passes(`match ${title}`, (that) => that(deep('same')).toMatchPattern(deep('same'), options));
    fails(`differ ${title}`, (that) => that(deep('found')).toMatchPattern(deep('wanted'), options), ...BOTH);
  }
  passes('match as an item', (that) => that([1, deep('same')]).toMatchUnordered([deep('same'), 1]));
  fails('differ as an item', (that) => that([1, deep('found')]).toMatchUnordered([deep('wanted'), 1]), ...BOTH);
  fails('are found when forbidden', (that) => that([deep('same')]).toContainNone([deep('same')]));
  passes('are searched', (that) => that(deep('found')).toMatchPattern(anywhere('found')));
  fails('are a reading', (that) => that(() => {}).toChangeValue(() => deep('same')), 'did not change');
  passes('that changes', (that) => {
    const values = [deep('found'), deep('wanted')];
    that(() => values.shift()).toChangeValue(() => values[0]);
  });
});
