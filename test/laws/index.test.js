import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { lookalikes } from './generators/lookalikes.js';
import { sharedLists } from './generators/shared-lists.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { verdict } from './harness/runner.js';
import { pairs } from './naive/pairing.js';

const contains = (received, expected, options) => verdict({ matcher: 'toContainAll', received, expected, options });

// A list of one is never indexed, so this needs no second definition of a match, and can take any kind of value.
law(
  'items are found in a long list just as they are found one at a time',
  fc.oneof({ arbitrary: lookalikes(), weight: 30 }, sharedLists()),
  ({ list, items, options }) => {
    const wanted = pairs(items, list, (want, item) => contains([item], [want], options));
    if (contains(list, items, options) !== wanted)
      assert.fail(`one at a time gives ${wanted} for ${inspect(items, { depth: 5 })}`);
    return wanted;
  },
  BOTH_VERDICTS,
);
