import assert from 'node:assert';
import fc from 'fast-check';
import { sourceOf } from './source.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const SEED = Number(process.env.PROPERTY_SEED ?? 20_250_101);
const LEAST_SHARE = 0.2;

/** The usage errors that show only when a pattern is used, so that no generator can avoid them. */
function isMisuse({ name, message }, example) {
  if (name !== 'TypeError') return false;
  // `json` or `transform` may take its key from a path of `only`.
  if (message.includes('in only would compare nothing')) return true;
  // A forbidden function needs a received one beside it.
  if (message.includes('was given a function, and the list holds none')) return true;
  // Inside a runner's matcher, `containing` cannot know that it is in a list, and that a Map was not meant for it.
  return (
    message.includes('holds [key, value] items') && /expect\.\S*Containing\(.*containing\(/.test(sourceOf(example))
  );
}

/**
 * A property. Where a law has two sides, `check` returns the one that its case fell on, and each of `sides` must
 * get a fair share: a law about failures that only ever saw passes would hold for no reason.
 */
export function law(title, arbitrary, check, sides = []) {
  const body = () => {
    const seen = [];
    const property = fc.property(arbitrary, (example) => {
      try {
        seen.push(check(example));
      } catch (error) {
        fc.pre(!isMisuse(error, example));
        throw error;
      }
    });
    const { failed, counterexample, errorInstance, numRuns } = fc.check(property, { numRuns: RUNS, seed: SEED });
    if (failed) {
      const example = sourceOf(counterexample?.[0]);
      throw new Error(`Case ${numRuns} of seed ${SEED} shrinks to\n${example}\n\n${errorInstance?.stack}`);
    }
    for (const side of sides) {
      const share = seen.filter((each) => each === side).length / seen.length;
      assert.ok(share >= LEAST_SHARE, `only ${Math.round(share * 100)}% of the cases gave ${side}`);
    }
  };
  test(title, body, 120_000 + RUNS * 20);
}

export const BOTH_VERDICTS = [true, false];
