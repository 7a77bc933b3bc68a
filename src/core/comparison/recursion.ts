// Makes cycles end, and shared sub-objects cheap. A pair that is met while under comparison is assumed to match.
// If it then fails, the matches found in the meantime may rest on that assumption, and are forgotten.
import type { Run } from './run.js';

/** A comparison that took fewer steps is cheaper to do again than to remember. */
export const WORTH_REMEMBERING = 200;

/** Returns the verdict if it is known. If not, the pair is under comparison until `leave`. */
export function enter(
  run: Run,
  received: unknown,
  expected: unknown,
  scope: object,
  explanation: object | undefined,
): boolean | undefined {
  const { stack, verdicts } = run;
  const frame = stack.find(received, expected, scope);
  if (frame !== undefined) {
    frame.wasAssumed = true;
    return true;
  }
  const entry = verdicts.get(received, expected, scope);
  // Whoever counts matches must learn of the error again.
  if (entry?.doubt !== undefined) run.doubt = { ...entry.doubt };
  if (entry?.matched) return true;
  if (entry?.matched === false && (explanation === undefined || explanation === entry.explanation)) return false;
  stack.push(received, expected, scope, run.steps, verdicts.mark, run.doubt);
  return undefined;
}

export function leave(run: Run, matched: boolean, explanation: object | undefined): void {
  const frame = run.stack.pop();
  if (!matched && frame.wasAssumed) run.verdicts.forgetMatchesSince(frame.mark);
  if (run.steps - frame.stepsBefore < WORTH_REMEMBERING) return;
  const doubt = run.doubt === frame.doubtBefore ? undefined : run.doubt;
  run.verdicts.set(frame.received, frame.expected, frame.scope, { matched, explanation, doubt });
}

/** Drops the comparisons that an error cut short. */
export function unwindTo({ stack, verdicts }: Run, depth: number): void {
  while (stack.depth > depth) verdicts.forgetMatchesSince(stack.pop().mark);
}
