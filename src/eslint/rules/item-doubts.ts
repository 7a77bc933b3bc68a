import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import type { Matcher } from '../syntax/assertion.js';
import { listsDistinctItems } from '../syntax/distinct.js';
import { itemsOf } from '../syntax/literals.js';
import type { Doubt } from './rewrite.js';

/** Why looking for these items one-to-one might give another verdict than the old matcher does. */
export function doubtOfItems(source: SourceCode, old: Matcher, items: Node): Doubt | undefined {
  if (itemsOf(items)?.length === 0) return 'empty';
  if (!listsDistinctItems(source, items)) return 'sharing';
  return old.name === 'toMatchObject' ? 'subset' : undefined;
}
