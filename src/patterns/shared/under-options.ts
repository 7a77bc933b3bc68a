import { selectsSomething } from '../../checks/paths.js';
import {
  asExpected,
  type Cursor,
  compileOptions,
  describePath,
  type MatchOptions,
  type Patch,
  type Scope,
  usageError,
} from '../../core/index.js';
import type { PatternRule } from '../../diagnose/pattern-rule.js';
import { selectionCheck } from './selection-check.js';

/** A rule that a matcher and its twin pattern share. Only the matcher calls the added methods. */
export interface MatcherRule extends PatternRule {
  /** Why the value is of the wrong kind, so that it fails under `.not` too. */
  wrongKind?(received: unknown, scope: Scope): string | undefined;
  /** For `.not`: the lines that say what matched. Without any, the message prints the two values. */
  whatMatched?(received: unknown, scope: Scope): string[];
  /** The lines that name the paths of its options that select nothing. */
  unusedPaths?(received: unknown, scope: Scope): string[];
}

const NO_PATCH: Patch = {};

/** A rule with checked options, which apply on top of `base`. */
export function underOptions(rule: MatcherRule, options: MatchOptions, base = NO_PATCH): MatcherRule {
  // Patterns without options share one patch, so that a thousand of them also share their scopes.
  const patch = Object.keys(options).length === 0 ? base : compileOptions(rule.name, options, base);
  const paths = patch.cursors?.filter(({ step }) => step !== undefined) ?? [];
  const checkSelection = selectionCheck(rule, paths, patch);
  return {
    name: rule.name,
    args: rule.args,
    seesMissing: rule.seesMissing,
    signature: rule.signature && [patch, ...rule.signature],
    match(received, outer, reporter) {
      const scope = outer.with(patch);
      checkSelection?.(outer, scope);
      if (rule.match(received, scope, reporter)) return true;
      if (paths.length > 0) reporter?.log.note(() => formatUnusedPaths(paths, [received, asExpected(rule)], scope));
      return false;
    },
    parts: (outer) => rule.parts?.(outer.with(patch)) ?? [],
    constraint: (outer) => rule.constraint?.(outer.with(patch)),
    wrongKind: (received, outer) => rule.wrongKind?.(received, outer.with(patch)),
    unusedPaths: (received, outer) => formatUnusedPaths(paths, [received, asExpected(rule)], outer.with(patch)),
    whatMatched: (received, outer) => rule.whatMatched?.(received, outer.with(patch)) ?? [],
  };
}

function formatUnusedPaths(paths: Cursor[], sides: unknown[], scope: Scope): string[] {
  const isUnused = (path: Cursor): boolean =>
    !scope.run.reached?.has(path.origin) && !sides.some((side) => selectsSomething(side, path, scope));
  return paths.filter(isUnused).map(({ origin }) => `The ${describePath(origin)} selects nothing on either side.`);
}

export function refuseContradiction(caller: string, isContradicted: boolean, option: string, advice: string): void {
  if (isContradicted) throw usageError(`${caller} cannot take ${option}, which contradicts it. ${advice}.`);
}
