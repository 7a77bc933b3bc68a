// Rows with few values in each column, so that they tie, and the ways to say how they are ordered.
import { drawn } from '../harness/draw.js';
import { patterns } from '../naive/patterns.js';
import { assertionOf } from './assertions.js';
import { Amount } from './classes.js';
import { orderingOf } from './options.js';

const COLUMNS = [
  [1, 2],
  ['9', '10', '10.0'],
  [1, '1.5', 2n, new Amount(15)],
  [1, 2, null, undefined],
  [new Date(0), new Date(1), null],
];

export const onOrderings = () =>
  drawn((draw) => {
    const [a, b] = [draw.pick(COLUMNS), draw.pick(COLUMNS)];
    const rows = draw.list(1, 3, () => ({ a: draw.pick(a), b: draw.pick(b) }));
    const by = ['a', 'b'].map((key) => (draw.chance(0.5) ? { by: key, ...orderingOf(draw) } : key));
    return assertionOf(rows, patterns.sorted({ by, ...orderingOf(draw) }));
  });
