import { FUNCTION, STRING } from '../checks/arguments.js';
import { brief, checkArgument, isObject, MISSING, type Scope, usageError } from '../core/index.js';
import type { Difference } from '../diagnose/differences/difference.js';
import { Recorder } from '../diagnose/recorder.js';
import { type Mismatch, toMismatch } from '../report/describe.js';
import { plainText } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import { attempt, countAgainst, THREW } from './shared/attempt.js';
import { reporterAlong } from './shared/reporter-along.js';

/** One way in which a value falls short. `path` is relative to the value. */
type Complaint = string | { readonly message: string; readonly path?: readonly unknown[] | undefined };

/**
 * What the check of `definePattern` is given beside the value.
 *
 * @example
 * const check = (page: Page, context: PatternContext) => context.mismatches(page.items, unordered(items), ['items']);
 */
export interface PatternContext {
  /** Compares the part at `path` under the options in force there, and returns mismatches that the check can return. */
  mismatches(part: unknown, expected: unknown, path?: readonly unknown[]): Mismatch[];
}

// biome-ignore lint/suspicious/noExplicitAny: the value's type is not known, and `(page) => page.total` should compile.
// biome-ignore lint/suspicious/noConfusingVoidType: a check may only throw, and return nothing.
type Check = (received: any, context: PatternContext) => string | readonly Complaint[] | null | undefined | void;

function isComplaint(value: unknown): value is Complaint {
  if (!isObject(value)) return typeof value === 'string';
  const { message, path } = value as { message?: unknown; path?: unknown };
  return typeof message === 'string' && (path === undefined || Array.isArray(path));
}

function complaintsIn(name: string, result: unknown): Complaint[] {
  const complaints = typeof result === 'string' ? [result] : (result ?? []);
  if (Array.isArray(complaints) && [...complaints].every(isComplaint)) return complaints;
  const wrong = Array.isArray(complaints)
    ? `a list that holds ${brief(complaints.find((each) => !isComplaint(each)))}`
    : brief(result);
  throw usageError(
    `The check of the pattern ${brief(name)} returned ${wrong}. Return what is wrong, as a string or a list of strings ` +
      'and { message, path }, or nothing for a match. For a predicate, use satisfies().',
  );
}

/**
 * One call of a check. It remembers the difference behind each mismatch that it hands out. If the check passes that
 * mismatch on, the message can then describe it as well as any other difference.
 */
class CheckCall {
  private readonly differences = new Map<
    Complaint,
    { difference: Difference; message: string; path: readonly unknown[] }
  >();
  private readonly root: Recorder;

  constructor(
    private readonly received: unknown,
    private readonly scope: Scope,
    reporter: Recorder | undefined,
  ) {
    this.root = reporter ?? Recorder.root(received, MISSING);
  }

  readonly mismatches = (part: unknown, expected: unknown, path: readonly unknown[] = []): Mismatch[] => {
    checkArgument('context.mismatches', 'the path', path, {
      words: "an array of keys, as ['items']",
      test: Array.isArray,
    });
    const scope = path.reduce<Scope>(
      (outer, key) => (typeof key === 'number' ? outer.item() : outer.key(key)),
      this.scope,
    );
    const reporter = reporterAlong(this.root, this.received, path).trial();
    scope.match(part, expected, reporter);
    return reporter.log.failures.map((difference) => {
      const mismatch = toMismatch(difference, this.root.place);
      this.differences.set(mismatch, { difference, message: mismatch.message, path: [...mismatch.path] });
      return mismatch;
    });
  };

  report(complaint: Complaint, name: string, reporter: Recorder): void {
    const { message, path = [] } = typeof complaint === 'string' ? { message: complaint, path: [] } : complaint;
    const origin = this.differences.get(complaint);
    const isUnchanged =
      origin?.message === message &&
      origin.path.length === path.length &&
      origin.path.every((key, at) => key === path[at]);
    if (isUnchanged) reporter.log.add(origin.difference);
    else reporterAlong(reporter, this.received, path).complain(plainText(message), name);
  }
}

/**
 * Makes a pattern of your own. `check` returns the ways in which the value falls short, or nothing for a match.
 *
 * @example
 * const even = definePattern('an even number', (n) => (n % 2 === 0 ? undefined : `${n} is odd`));
 * expect({ seats: 4 }).toMatchPattern({ seats: even });
 */
export function definePattern(description: string, check: Check): Pattern {
  checkArgument('definePattern', 'the description', description, STRING);
  checkArgument('definePattern', 'the check', check, FUNCTION);
  const caller = `the check of ${brief(description)}`;
  return toPattern({
    name: description,
    madeBy: 'definePattern',
    signature: [check],
    match(received, scope, reporter) {
      const call = new CheckCall(received, scope, reporter);
      const result = attempt(caller, received, scope, () => check(received, { mismatches: call.mismatches }));
      if (result === THREW) return countAgainst(caller, scope, reporter);
      const complaints = complaintsIn(description, result);
      if (reporter !== undefined) for (const complaint of complaints) call.report(complaint, description, reporter);
      return complaints.length === 0;
    },
  });
}
