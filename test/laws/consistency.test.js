import assert from 'node:assert';
import { mismatches } from 'expect-unordered';
import { onAnything } from './generators/mixed.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { discardIfSlip, failureOf, verdict } from './harness/runner.js';
import { sourceOf } from './harness/source.js';

law(
  'mismatches is empty exactly when the matcher passes',
  onAnything(),
  (assertion) => {
    const passes = verdict({ ...assertion, isNot: false });
    const found = mismatches(assertion.received, assertion.twin);
    assert.strictEqual(found.length === 0, passes, `the matcher says ${passes}`);
    return passes;
  },
  BOTH_VERDICTS,
);

law(
  '.not is the opposite, where no predicate throws and nothing is a near miss',
  onAnything({ throws: false }),
  (assertion) => {
    const [plain, negated] = [false, true].map((isNot) => failureOf({ ...assertion, isNot }) === undefined);
    if (!plain && !negated) discardIfSlip(assertion);
    assert.notStrictEqual(plain, negated, `both ${plain ? 'pass' : 'fail'}`);
    return plain;
  },
  BOTH_VERDICTS,
);

law(
  'neither side is changed, by the verdict or by the message',
  onAnything(),
  (assertion) => {
    const before = sourceOf(assertion);
    const passes = failureOf(assertion) === undefined;
    assert.strictEqual(sourceOf(assertion), before);
    return passes;
  },
  BOTH_VERDICTS,
);
