import { checkRule, refInRunnersMatcher } from '../checks/expected.js';
import { asExpected, isAsymmetric, isIterator, itemsOf, RULE, startComparison, usageError } from '../core/index.js';
import { judge } from '../diagnose/judge.js';
import { orNothing } from '../diagnose/or-nothing.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import { ASYMMETRIC_MATCHER, alignedTo } from '../report/aligned.js';
import { show } from '../report/show.js';
import { LastComparison } from './last-comparison.js';
import { isVitest, registeredTesters } from './state.js';

const { defineProperty } = Object;
const CHAI_INSPECT = Symbol.for('chai/inspect');
const NODE_INSPECT = Symbol.for('nodejs.util.inspect.custom');

/**
 * Stands anywhere in an expected value, and inside the runner's own matchers.
 * Like `expect.any(...)`, it is typed to fit any field of a fixture without a cast.
 *
 * @example
 * const user: User = { id: anyUuid(), name: 'Ada' };
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is assignable to every field of a typed fixture.
export type Pattern = any;

/** To build a diff, a runner copies a pattern and compares the copy with just the values that will be printed beside it. */
const lastComparisonOf = new WeakMap<object, LastComparison>();
const copies = new WeakSet<object>();

/** How many characters of its call a pattern shows in the runner's messages. */
const ROOM = 200;

/**
 * With this tag a runner prints `toAsymmetricMatcher()`, and a snapshot records that in place of the received value.
 * Without it a runner prints `toJSON()`, which is how a pattern that failed on one value gets a pinpointed diff.
 */
const TAG: PropertyDescriptor = {
  // Inside a list, Jest copies a property matcher's enumerable keys onto the received item, and the tag must go along.
  enumerable: true,
  configurable: true,
  get(this: object): symbol | undefined {
    if (lastComparisonOf.get(this)?.only?.judgement.matched !== false) return ASYMMETRIC_MATCHER;
    // If Jest made no copy, it may print the pattern after "Expected:" without a diff. The call is more useful there.
    const isBetterAsCall = !isVitest() && !copies.has(this) && !`${this}`.includes('…');
    return isBetterAsCall ? ASYMMETRIC_MATCHER : undefined;
  },
};

/** Users store this in snapshots, so it must not depend on the arguments' values or on how messages print them. */
function recordedName({ name, args, madeBy }: PatternRule): string {
  const hasArguments = args?.some((argument) => argument !== undefined) ?? true;
  return `${madeBy ?? name}(${hasArguments ? '…' : ''})`;
}

/**
 * Wraps a rule as an asymmetric matcher. The runners copy it before they print it, so it has no private field.
 * A pattern whose arguments are no expected values says whether it `holdsRef`, and they are then not checked.
 */
export function toPattern(given: PatternRule): Pattern {
  const rule = given.holdsRef === undefined && checkRule(given) ? { ...given, holdsRef: true } : given;
  const describe = (): string => show(asExpected(rule), ROOM);
  const pattern = {
    asymmetricMatch(this: object | undefined, received: unknown): boolean {
      if (rule.holdsRef) throw refInRunnersMatcher();
      const asked = this ?? pattern;
      if (asked !== pattern && Object.keys(asked).some((key) => !(key in pattern))) {
        throw usageError(
          `${describe()} was spread into an object, whose other keys would be ignored. Combine the two with allOf([...]).`,
        );
      }
      const isItself =
        asked !== pattern && isAsymmetric(received) && received.asymmetricMatch === pattern.asymmetricMatch;
      const judgement = isItself
        ? undefined
        : judge(received, asExpected(rule), startComparison({ testers: registeredTesters() }));
      (lastComparisonOf.get(asked) ?? startRemembering(asked, asked !== pattern)).add(received, judgement);
      return judgement?.matched ?? true;
    },
    toAsymmetricMatcher(this: object): string {
      const isRecorded = copies.has(this)
        ? lastComparisonOf.get(this)?.allMatched
        : lastComparisonOf.get(pattern)?.mayBeRecorded;
      return isRecorded ? recordedName(rule) : describe();
    },
    toJSON(this: object): unknown {
      const compared = (lastComparisonOf.get(this) ?? lastComparisonOf.get(pattern))?.only;
      if (compared === undefined) return describe();
      const { received, judgement } = compared;
      if (judgement.matched) return received;
      const aligned = orNothing(() => ({ value: alignedTo(received, judgement.explain().log.differences) }));
      return aligned ? aligned.value : describe();
    },
    toString: describe,
    [CHAI_INSPECT]: describe,
    [NODE_INSPECT]: describe,
  };
  defineProperty(pattern, '$$typeof', TAG);
  // Not enumerable, so that an object that the pattern was spread into lacks it, and is refused above.
  return defineProperty(pattern, RULE, { value: rule });
}

function startRemembering(asked: object, isCopy: boolean): LastComparison {
  const last = new LastComparison();
  lastComparisonOf.set(asked, last);
  if (isCopy) {
    copies.add(asked);
    // Copying turned the tag's getter into a fixed value.
    Reflect.defineProperty(asked, '$$typeof', TAG);
  }
  return last;
}

/** Reads an iterator that is given to a pattern at once, before its source can change. */
export function readNow(expected: unknown): void {
  if (isIterator(expected)) itemsOf(expected);
}
