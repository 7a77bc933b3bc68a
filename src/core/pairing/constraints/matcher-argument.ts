import type { AsymmetricMatcher } from '../../comparison/rule.js';

/**
 * What one of the runner's built-in matchers was given, if it is the one named and not negated.
 * Good for constraints and for pinpointing, never for the verdict.
 */
export function argumentOfMatcher(
  matcher: AsymmetricMatcher,
  name: 'ObjectContaining' | 'ArrayContaining' | 'CloseTo' | 'Any',
): unknown {
  const { sample, inverse, $$typeof } = matcher as { sample?: unknown; inverse?: unknown; $$typeof?: unknown };
  return matcher.constructor?.name === name && inverse === false && $$typeof !== undefined ? sample : undefined;
}
