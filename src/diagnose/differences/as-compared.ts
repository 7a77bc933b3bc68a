// What the options in force made of the two values of a difference.
import { comparedText, leafRuleOf, viewOf } from '../../core/index.js';
import { orNothing } from '../or-nothing.js';
import type { Difference } from './difference.js';

/** A message shows only an excerpt of a text that is this long. */
export const isLongText = (text: string): boolean => text.length > 72;

export const hasSeveralLines = (text: string): boolean => text.trim().includes('\n');

/**
 * The two values to print. A message shows only the first place where two long texts differ, so those are given as
 * they were compared. Otherwise that place might be one that `whitespace` or `ignoreCase` forgives.
 */
export function asCompared(difference: Difference): Pick<Difference, 'expected' | 'received'> {
  const { expected, received } = difference;
  if (difference.kind !== 'value' || typeof expected !== 'string' || typeof received !== 'string') return difference;
  if (![expected, received].some((text) => isLongText(text) || hasSeveralLines(text))) return difference;
  const { scope } = difference;
  return { expected: comparedText(expected, scope), received: comparedText(received, scope) };
}

/** The tolerance that the received value exceeded, as the user wrote it. */
export function toleranceOf(difference: Difference): string | undefined {
  if (difference.kind !== 'value' && difference.kind !== 'type') return undefined;
  return orNothing(() => {
    const view = viewOf(difference.expected);
    return view.kind === 'leaf' ? leafRuleOf(view, difference.scope).tolerance?.toString() : undefined;
  });
}
