import {
  brief,
  isMock,
  JSON_KEY,
  type MatchOptions,
  NEGATE,
  type Patch,
  type Scope,
  TEXT_KEY,
  usageError,
} from '../../core/index.js';
import { show } from '../../report/show.js';
import { type Pattern, toPattern } from '../../runner/pattern.js';
import { type Descendant, descendantsOf, pathTo, reporterOf } from '../shared/descendants.js';
import { searchRule } from '../shared/search-rule.js';
import { checkForbidden } from './arguments.js';
import { adviceToOpen, hiddenChildrenOf, textsOf } from './hiding-places.js';
import { type Needle, needleIn, needlesIn } from './texts.js';

/** A message has no room for more. */
const MAX_REPORTED = 20;
/** This much of a long text is shown before the forbidden part. */
const LEAD = 30;

const IGNORING_CASE: Patch = { settings: { ignoreCase: true } };

const isKeyOfData = (key: unknown): key is string => typeof key === 'string' && key !== JSON_KEY && key !== TEXT_KEY;

function excerptOf(text: string, needle: Needle): string {
  const start = (typeof needle === 'string' ? text.indexOf(needle) : text.search(needle)) - LEAD;
  return show(start > 0 ? `…${text.slice(start)}` : text);
}

/** Looks for the needles in a value's texts and keys. It returns the words for what it finds, to be built if needed. */
function findNeedle({ view }: Descendant, needles: readonly Needle[], scope: Scope): (() => string) | undefined {
  for (const text of textsOf(view)) {
    const needle = needleIn(text, needles, scope);
    if (needle !== undefined) return () => `holds the forbidden ${show(needle)}. It is ${excerptOf(text, needle)}`;
  }
  const hasKeys = view.kind === 'map' || view.kind === 'list' || (view.kind === 'record' && !view.isSealed);
  const keyScope = view.kind === 'map' && view.ignoresKeyCase ? scope.with(IGNORING_CASE) : scope;
  for (const [key, value] of hasKeys ? hiddenChildrenOf(view, scope) : []) {
    const needle = isKeyOfData(key) && value !== undefined ? needleIn(key, needles, keyScope) : undefined;
    if (needle !== undefined) return () => `has the key ${show(key)}, which matches the forbidden ${show(needle)}`;
  }
  return undefined;
}

/**
 * Matches an object or a list in which no value matches, at any depth or itself. `partial` is on by default.
 * A string or a RegExp is also sought inside longer strings, keys, Buffers and markup. JSON text is searched as parsed,
 * and a mock by its calls.
 *
 * @example
 * expect(body).toMatchPattern(nowhere({ passwordHash: anyValue() }));
 * expect(logLines).toMatchPattern(nowhere(anyOf([password, /sk_live_/])));
 */
export function nowhere(forbidden: unknown, options?: MatchOptions): Pattern {
  checkForbidden(forbidden);
  const needles = needlesIn(forbidden);
  const rule = searchRule('nowhere', forbidden, options, (received, { trial, way }, reporter) => {
    const forbidding = trial.with(NEGATE);
    let found = 0;
    let hasMetFunction = false;
    for (const descendant of descendantsOf(received, way, hiddenChildrenOf)) {
      const { value } = descendant;
      const advice = adviceToOpen(descendant);
      if (advice !== undefined)
        throw usageError(`nowhere cannot see into ${brief(value)} at ${pathTo(descendant)}. ${advice}`);
      hasMetFunction ||= typeof value === 'function';
      // The walk goes on after a find, so that a usage error does not depend on the order of the keys.
      if (found >= (reporter === undefined ? 1 : MAX_REPORTED)) continue;
      const describe =
        (needles.length > 0 ? findNeedle(descendant, needles, forbidding) : undefined) ??
        (forbidding.match(value, forbidden) &&
          (() => `matches the forbidden ${show(forbidden)}. It is ${show(value, 100, forbidden)}`));
      if (!describe) continue;
      found++;
      if (reporter !== undefined) reporterOf(descendant, reporter).complain(describe());
    }
    if (typeof forbidden !== 'function' || hasMetFunction || isMock(forbidden)) return found === 0;
    throw usageError(
      'nowhere was given a function, and the value holds none. For a predicate, write satisfies(predicate), and for the function itself, sameAs(fn).',
    );
  });
  return toPattern(rule);
}
