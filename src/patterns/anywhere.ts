import { transformed, transformFor } from '../core/comparison/conversion.js';
import type { Scope } from '../core/comparison/scope.js';
import { usageError } from '../core/errors/errors.js';
import { brief, checkOptions } from '../core/options/arguments.js';
import { MATCH_OPTIONS, type MatchOptions } from '../core/options/options.js';
import { NEGATE, type Patch } from '../core/options/patch.js';
import { holdsBelow } from '../core/options/path.js';
import { isObject } from '../core/values/guards.js';
import type { PatternRule } from '../diagnose/pattern-rule.js';
import type { Recorder } from '../diagnose/recorder.js';
import { show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import { formatClosest } from './shared/closest-descendant.js';
import { type Descendant, descendantsOf, pathTo, reporterOf } from './shared/descendants.js';
import { underOptions } from './shared/under-options.js';
import { failWrongKind, notA } from './shared/wrong-kind.js';
import { sameRule } from './with-options.js';

/** What is in force at the pattern's place reaches in, and the paths that have not ended there go no further. */
const SEARCHING: Patch = {
  settings: { partial: true, inList: true, isProperty: false },
  drops: (cursor) => !holdsBelow(cursor),
};
const PATHS_END: Patch = { drops: SEARCHING.drops };
/** A message has no room for more. */
const MOST_TOLD = 20;

interface Search {
  /** The scope in which a value is tried. */
  readonly trial: Scope;
  /** The values to try. */
  descendants(): Iterable<Descendant>;
}

function searchRule(
  name: string,
  expected: unknown,
  options: MatchOptions | undefined,
  decide: (search: Search, received: unknown, reporter: Recorder | undefined) => boolean,
): Pattern {
  if (expected === undefined) throw usageError(`${name} needs the value to look for, as ${name}({ id: 7 }).`);
  const checked = checkOptions(name, options, MATCH_OPTIONS);
  const rule: PatternRule = {
    ...sameRule(name, expected, options),
    match(received, trial, reporter) {
      // Its own paths start at each value that is tried, so they say nothing of the way there.
      const way = trial.with(PATHS_END);
      const root = way.convert(received);
      if (!isObject(root))
        return reporter !== undefined && failWrongKind(notA('an object or a list', root), root, reporter);
      return decide({ trial, descendants: () => descendantsOf(received, way) }, received, reporter);
    },
    constraint: undefined,
  };
  const searching = underOptions(rule, checked, SEARCHING);
  return toPattern({
    name,
    args: rule.args,
    match(received, outer, reporter) {
      // A path of `transform` that ends at the pattern says what to look into.
      const transform = transformFor(received, outer.settings.transform);
      const root = transform === undefined || transform.Class ? received : transformed(received, [transform]);
      return searching.match(root, outer, reporter);
    },
  });
}

/**
 * Matches an object or a list in which some value matches, at any depth or itself. `partial` is on by default.
 *
 * @example
 * expect(tree).toMatchPattern(anywhere({ type: 'link', href: '/help' }));
 */
export function anywhere(expected: unknown, options?: MatchOptions): Pattern {
  return searchRule('anywhere', expected, options, ({ trial, descendants }, received, reporter) => {
    for (const { value } of descendants()) if (trial.match(value, expected)) return true;
    if (reporter === undefined) return false;
    const closest = formatClosest(descendants(), expected, trial, reporter);
    const lead = closest === undefined ? ` in ${show(received)}` : `. ${closest}`;
    return reporter.complain(`expected ${show(expected)} at some depth, and nothing matches it${lead}`);
  });
}

/**
 * Matches an object or a list in which no value matches, at any depth or itself. `partial` is on by default.
 *
 * @example
 * expect(body).toMatchPattern(nowhere({ passwordHash: anyValue() }));
 */
export function nowhere(expected: unknown, options?: MatchOptions): Pattern {
  return searchRule('nowhere', expected, options, ({ trial, descendants }, _, reporter) => {
    const forbidding = trial.with(NEGATE);
    let found = 0;
    for (const descendant of descendants()) {
      const { value, isClosed } = descendant;
      if (isClosed) {
        throw usageError(
          `nowhere cannot see into ${brief(value)} at ${pathTo(descendant)}. Await a promise first, and turn an iterator into an array.`,
        );
      }
      // The walk goes on after a find, so that a usage error does not hang on the order of the keys.
      if (found >= (reporter === undefined ? 1 : MOST_TOLD) || !forbidding.match(value, expected)) continue;
      found++;
      if (reporter !== undefined)
        reporterOf(descendant, reporter).complain(`matches the forbidden ${show(expected)}. It is ${show(value)}`);
    }
    return found === 0;
  });
}
