import { onLongLists, onValues } from './generators/assertions.js';
import { onCycles, onSharedParts } from './generators/graphs.js';
import { onRivals } from './generators/rivals.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { agreesWithNaive } from './harness/runner.js';

const CASES = {
  'any value': onValues(),
  'a long list': onLongLists(),
  'patterns that compete for items': onRivals(),
  'values that share parts': onSharedParts(),
  'values with cycles': onCycles(),
};

for (const [what, assertions] of Object.entries(CASES)) {
  law(`the verdict on ${what} is that of the naive matcher`, assertions, agreesWithNaive, BOTH_VERDICTS);
}
