import type { Node } from 'estree';
import type { Assertion } from '../syntax/assertion.js';
import { itemsOf, listsDistinctItems } from '../syntax/literals.js';
import type { Doubt } from './rewrite.js';

/** Why looking for these items one-to-one might give another verdict than the assertion does. */
export function doubtOfItems(assertion: Assertion, items: Node): Doubt | undefined {
  if (itemsOf(items)?.length === 0) return 'empty';
  if (!listsDistinctItems(items)) return 'sharing';
  return assertion.name === 'toMatchObject' ? 'subset' : undefined;
}
