import { type Scope, unwindTo } from '../core/index.js';

/**
 * Compares again for the sake of a message, in the run that gave the verdict. This meets values that the verdict did
 * not, and they may throw. Then the result is undefined, and the pairs that were under comparison are dropped. Left on
 * the stack, they would be taken for a cycle, and so for matches, by the next comparison.
 */
export function recompare<T>({ run }: Scope, compare: () => T): T | undefined {
  const { doubt } = run;
  const { depth } = run.stack;
  try {
    return compare();
  } catch {
    unwindTo(run, depth);
    return undefined;
  } finally {
    run.doubt = doubt;
  }
}
