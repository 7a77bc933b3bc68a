import { usageError } from '../core/errors.js';
import { type Change, compileOptions, type MatchOptions } from '../core/options/options.js';
import type { Cursor } from '../core/options/path.js';
import { asExpected, type Rule } from '../core/rule.js';
import type { Scope } from '../core/scope.js';
import { checkOnlyPath, selectsSomething } from '../core/survey.js';

/** A rule that a matcher and its twin pattern share. The additions are what only the matcher asks. */
export interface MatcherRule extends Rule {
  /** Why the value is of the wrong kind, so that it fails under `.not` too. */
  wrongKind?(received: unknown, scope: Scope): string | undefined;
  /** The lines that tell what matched, where more can be said than the two values. */
  whatMatched?(received: unknown, scope: Scope): string[];
  /** The lines that name the paths of its options that select nothing. */
  idlePaths?(received: unknown, scope: Scope): string[];
}

const NO_CHANGE: Change = {};

/** A rule with checked options, which apply on top of `base`. */
export function underOptions(rule: MatcherRule, options: MatchOptions, base = NO_CHANGE): MatcherRule {
  // Without options the change is shared, and so are the scopes of a thousand like patterns.
  const change = Object.keys(options).length === 0 ? base : compileOptions(rule.name, options, base);
  const { json } = options;
  const paths = change.cursors?.filter(({ step }) => step !== undefined) ?? [];
  for (const path of paths) {
    if (path.origin.option === 'only') checkOnlyPath(rule.name, asExpected(rule), path, json === true);
  }
  return {
    name: rule.name,
    args: rule.args,
    seesMissing: rule.seesMissing,
    match(received, outer, sink) {
      const scope = outer.with(change);
      if (rule.match(received, scope, sink)) return true;
      if (paths.length > 0) sink?.findings.note(() => tellIdlePaths(paths, [received, asExpected(rule)], scope));
      return false;
    },
    parts: () => rule.parts?.().map((part) => ({ ...part, json: part.json ?? json })) ?? [],
    clue: (outer) => rule.clue?.(outer.with(change)),
    wrongKind: (received, outer) => rule.wrongKind?.(received, outer.with(change)),
    idlePaths: (received, outer) => tellIdlePaths(paths, [received, asExpected(rule)], outer.with(change)),
    whatMatched: (received, outer) => rule.whatMatched?.(received, outer.with(change)) ?? [],
  };
}

function tellIdlePaths(paths: Cursor[], sides: unknown[], { run, settings }: Scope): string[] {
  const isIdle = (path: Cursor): boolean =>
    !run.reached?.has(path.origin) && !sides.some((side) => selectsSomething(side, path, settings.json));
  return paths
    .filter(isIdle)
    .map(({ origin }) => `The path ${origin.text} in ${origin.option} selects nothing on either side.`);
}

export function refuseContradiction(caller: string, isContradicted: boolean, option: string, advice: string): void {
  if (isContradicted) throw usageError(`${caller} cannot take ${option}, which contradicts it. ${advice}.`);
}
