// Finds the mistakes in an expected value that a comparison could stop short of.
import { classOf, type Fields, isAsymmetric, isBareRecord, RULE, type Rule, usageError } from '../core/index.js';

const { getOwnPropertyDescriptor, hasOwn, keys } = Object;
const { isArray } = Array;

/** A brand rather than a list, since the CommonJS and ESM copies of the package can meet in one test. */
const PATTERN_FUNCTION = Symbol.for('expect-unordered.pattern-function');

/** The patterns and matchers under which the places of a ref could not be compared with each other. */
const NEGATIONS = ['noneOf', 'nowhere', 'containingNone', 'toContainNone'];

const NEEDS_NO_ARGUMENT = /^(any(Value|String|Number|Uuid|IsoDate)|absent|recent|sorted|unique)$/;

/** Rows lie near the top, and are read quickly. Deeper down, cycles and endless getters have to be guarded against. */
const UNGUARDED_LEVELS = 2;

/**
 * The objects of large values that held neither a ref nor a mistake. If each of many linked rows is wrapped in a
 * pattern, every pattern would otherwise go through all the rows.
 */
const knownClean = new WeakSet<object>();
const LARGE = 1_000;

/** Marks the functions that make patterns, so that one that was not called can be recognised. */
export function markPatternFunctions(functions: Record<string, object>): void {
  for (const [name, make] of Object.entries(functions)) Object.defineProperty(make, PATTERN_FUNCTION, { value: name });
}

function checkFunction(value: object): void {
  if (!hasOwn(value, PATTERN_FUNCTION)) return;
  const name = (value as Fields)[PATTERN_FUNCTION] as string;
  const call = NEEDS_NO_ARGUMENT.test(name) ? `${name}()` : `${name}(…)`;
  throw usageError(`The pattern ${name} was not called, so it would be compared as a function. Write ${call}.`);
}

function partsOf(value: object, isGuarded: boolean): readonly unknown[] {
  if (isArray(value)) return value;
  if (isBareRecord(value)) {
    return isGuarded ? keys(value).map((key) => getOwnPropertyDescriptor(value, key)?.value) : Object.values(value);
  }
  const { builtIn } = classOf(value);
  return builtIn === 'Map' || builtIn === 'Set' ? [...(value as Set<unknown>)] : [];
}

/** Refuses a pattern function among these values, at any depth. Returns whether they hold a `ref`. */
export function checkExpected(values: readonly unknown[]): boolean {
  let holdsRef = false;
  const seen = new Set<object>();
  const pending: (readonly unknown[])[] = [];
  const visit = (parts: readonly unknown[], level: number): void => {
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      if (typeof part === 'function') checkFunction(part);
      if (typeof part !== 'object' || part === null) continue;
      const isGuarded = level >= UNGUARDED_LEVELS;
      let inner: readonly unknown[] = [];
      try {
        // A pattern checked its own arguments when it was made.
        if (isAsymmetric(part)) holdsRef ||= part[RULE]?.holdsRef === true;
        else if (!isGuarded || (!seen.has(part) && !knownClean.has(part) && seen.add(part)))
          inner = partsOf(part, isGuarded);
      } catch {
        // A getter threw. The comparison reports that, if it reads the key.
      }
      if (isGuarded) pending.push(inner);
      else visit(inner, level + 1);
    }
  };
  visit(values, 0);
  for (let parts = pending.pop(); parts !== undefined; parts = pending.pop()) visit(parts, UNGUARDED_LEVELS);
  if (!holdsRef && seen.size > LARGE) for (const each of seen) knownClean.add(each);
  return holdsRef;
}

/** Checks the arguments of a pattern or a matcher. Returns whether they hold a `ref`. */
export function checkRule({ name, args = [] }: Pick<Rule, 'name' | 'args'>): boolean {
  if (!checkExpected(args)) return false;
  if (NEGATIONS.includes(name)) throw refUnder(name);
  if ((args[1] as Fields | undefined)?.times !== undefined && /^(containing|toContainAll)$/.test(name))
    throw refUnder('times');
  return true;
}

export function refUnder(construct: string): TypeError {
  return usageError(
    `ref cannot stand under ${construct}, where it would not be clear which value it takes. Look the value up first, and write it there.`,
  );
}

export function refInRunnersMatcher(): TypeError {
  return usageError(
    "ref cannot stand inside one of the runner's own matchers, which asks about one place at a time and so could not check the link. " +
      'Write expect(value).toMatchPattern(…), with partial() and containing() in place of objectContaining and arrayContaining.',
  );
}
