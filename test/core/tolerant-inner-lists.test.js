import { listOf, shuffle } from '../support/data.js';
import { passes } from '../support/verdicts.js';

// A value with a tolerance has several keys in the index, so those of an inner list cannot be summed as exact ones are.
const readings = (offset) => listOf(60, (row) => new Set([row * 10 + offset, row * 10 + 5 - offset]));
const batches = (offset) => readings(offset).map((set) => new Set([set]));

passes('rows that only the tolerant items of an inner Set tell apart', (that) =>
  that(shuffle(readings(0.4))).toMatchUnordered(readings(0), { within: 0.5 }),
);
passes('the same, one Set further down', (that) =>
  that(shuffle(batches(0.4))).toMatchUnordered(batches(0), { within: 0.5 }),
);
