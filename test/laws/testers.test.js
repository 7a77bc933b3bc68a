// A file of its own, since a tester cannot be taken back, and changes how every list is searched.
import fc from 'fast-check';
import { onLongLists } from './generators/assertions.js';
import { onRivals } from './generators/rivals.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { agreesWithNaive } from './harness/runner.js';

const areBoth = (type, a, b) => typeof a === type && typeof b === type;

expect.addEqualityTesters([
  (a, b) => (areBoth('string', a, b) && a.toLowerCase() === b.toLowerCase() ? true : undefined),
  // These make values equal that no hash would bring together, and keep equal ones apart.
  (a, b) => (areBoth('bigint', a, b) ? a % 3n === b % 3n : undefined),
  (a, b) => (a?.d === 1 && b?.d === 1 ? true : undefined),
  (a, b) => (a === 39 && b === 39 ? false : undefined),
]);

law(
  'with custom testers, the verdict on a long list is that of the naive matcher',
  fc.oneof(onLongLists({ ignoresCase: true }), onRivals({ ignoresCase: true })),
  agreesWithNaive,
  BOTH_VERDICTS,
);
