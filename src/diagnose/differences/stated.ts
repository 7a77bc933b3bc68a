import { type Fields, isAsymmetric, isObject, isPlainObject, RULE } from '../../core/index.js';

/** Patterns may hold each other without end, and only the outer ones say much. */
const MAX_NESTED_PATTERNS = 4;
const MAX_ALTERNATIVES = 8;
/** The array that these take holds descriptions of one value, and is not a list to be matched. */
const LOGIC = ['anyOf', 'allOf', 'noneOf'];

/** What the author of a test wrote out. An instance states nothing, since its constructor chose the keys. */
interface StatedParts {
  readonly objects: Fields[];
  readonly lists: unknown[][];
}

/** The plain objects and arrays that an expected value is, or that its patterns were given, as in `partial({ … })`. */
export function statedParts(expected: unknown, depth = 0): StatedParts {
  if (!isAsymmetric(expected))
    return { objects: isPlainObject(expected) ? [expected] : [], lists: Array.isArray(expected) ? [expected] : [] };
  const rule = expected[RULE];
  // The runners' own matchers keep their argument in `sample`.
  const argument = rule ? rule.args?.find(isObject) : (expected as { sample?: unknown }).sample;
  const inner = LOGIC.includes(rule?.name ?? '') ? (argument as unknown[]).slice(0, MAX_ALTERNATIVES) : [argument];
  const parts = depth < MAX_NESTED_PATTERNS ? inner.map((each) => statedParts(each, depth + 1)) : [];
  return { objects: parts.flatMap(({ objects }) => objects), lists: parts.flatMap(({ lists }) => lists) };
}
