// Rewrites one of jest-extended's asymmetric matchers, such as `expect.toIncludeSameMembers(items)`.
import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { assertionOf, asymmetricMatcherOf, type Matcher } from '../syntax/assertion.js';
import { dropTypeArguments, rename, replaceCallee } from '../syntax/edits.js';
import { exportedNameOf, importPattern } from '../syntax/imports.js';
import { variableOf } from '../syntax/variables.js';
import type { Rewrite } from './rewrite.js';

const TAKE_OPTIONS = new Set(['toMatchPattern', 'toMatchUnordered', 'toContainAll', 'unordered', 'containing']);
const SET_OPTIONS = new Set(['toMatchPartial', 'toContainNone', 'toChangeValue']);

/** Whether the node is a call of one of our matchers or patterns that may put an option in force inside it. */
function maySetOptions(source: SourceCode, node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const pattern = exportedNameOf(variableOf(source, node.callee));
  const name = pattern ?? (assertionOf(source, node) ?? asymmetricMatcherOf(source, node))?.name ?? '';
  return TAKE_OPTIONS.has(name) ? node.arguments.length > 1 : pattern !== undefined || SET_OPTIONS.has(name);
}

/**
 * Rewrites the call to a pattern, with its import. A pattern has no `.not`, needs a free name, and inherits options
 * such as `partial` from the call around it. Where any of that is in the way, the asymmetric `matcher` is used.
 */
export function rewriteNested(source: SourceCode, call: Matcher, pattern: string, matcher: string): Rewrite {
  const canBePattern = !call.not && !source.getAncestors(call.node).some((node) => maySetOptions(source, node));
  const importEdits = canBePattern ? importPattern(source, call.node, pattern) : undefined;
  return importEdits
    ? { matcher: pattern, edits: [...importEdits, replaceCallee(source, call, pattern)] }
    : { matcher, edits: [rename(call, matcher), ...dropTypeArguments(source, call)] };
}
