import { comparedText } from '../core/leaves/text.js';
import type { Difference } from '../diagnose/differences/difference.js';
import { isLongText } from './contrast.js';

type Sides = Pick<Difference, 'expected' | 'received'>;

/**
 * The two sides of a difference, to be printed. Of long texts only the places where they differ are shown, so those are
 * given as they were compared. Else the place might be one that `whitespace` or `ignoreCase` forgives.
 */
export function asCompared(difference: Difference): Sides {
  const { expected, received } = difference;
  if (difference.kind !== 'value' || typeof expected !== 'string' || typeof received !== 'string') return difference;
  if (![expected, received].some((text) => isLongText(text) || text.trim().includes('\n'))) return difference;
  const { scope } = difference;
  return { expected: comparedText(expected, scope), received: comparedText(received, scope) };
}
