import { assertionOf, onLongLists, onThemes, onValues } from './generators/assertions.js';
import { onCycles, onSharedParts } from './generators/graphs.js';
import { onAnything } from './generators/mixed.js';
import { onOrderings } from './generators/orderings.js';
import { onRivals } from './generators/rivals.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { agreesWithNaive } from './harness/runner.js';
import { patterns } from './naive/patterns.js';

const CASES = {
  'any value': onValues(),
  'the leaves that an option bears on': onThemes(),
  'a long list': onLongLists(),
  'patterns that compete for items': onRivals(),
  'rows sorted by two keys': onOrderings(),
  'values that share parts': onSharedParts(),
  'values with cycles': onCycles(),
  // There the walk that collects differences decides, which elsewhere only explains.
  'what context.mismatches compares': onAnything().map(({ received, twin, isNot, hasCycles }) =>
    assertionOf(received, patterns.inspected(twin), { isNot, hasCycles }),
  ),
};

for (const [what, assertions] of Object.entries(CASES)) {
  law(`the verdict on ${what} is that of the naive matcher`, assertions, agreesWithNaive, BOTH_VERDICTS);
}
