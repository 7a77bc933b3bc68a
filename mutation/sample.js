// MUTATION_SHARE=0.1 measures a random tenth of the mutants, and MUTATION_SEED picks which.
// It is a checker because Stryker leaves what those reject out of the score, as "errors", covered by tests or not.
import { createHash } from 'node:crypto';

const SHARE = Number(process.env.MUTATION_SHARE ?? 1);
const SEED = process.env.MUTATION_SEED ?? '1';

function resultFor(id) {
  const draw = createHash('sha256').update(`${SEED} ${id}`).digest().readUInt32BE() / 2 ** 32;
  return draw < SHARE ? { status: 'passed' } : { status: 'compileError', reason: 'Not in the sample' };
}

const checker = {
  init: async () => {},
  group: async (mutants) => [mutants.map(({ id }) => id)],
  check: async (mutants) => Object.fromEntries(mutants.map(({ id }) => [id, resultFor(id)])),
};

export const strykerPlugins = [{ kind: 'Checker', name: 'sample', factory: () => checker }];
