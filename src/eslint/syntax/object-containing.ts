// Recognises `expect.objectContaining({ … })`.
import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { asymmetricMatcherOf } from './assertion.js';
import { fieldsOf, itemsOf, primitiveOf } from './literals.js';
import { isFieldName, unwrap } from './nodes.js';

/** The fields that an `objectContaining` asks for, if it is not negated and its keys are all written out. */
export function fieldsRequiredBy(source: SourceCode, node: Node): Map<string, Node> | undefined {
  const call = asymmetricMatcherOf(source, node);
  return call?.name === 'objectContaining' && !call.not && call.args.length === 1 ? fieldsOf(call.args[0]) : undefined;
}

/** Whether the code shows that the value holds no object for `partial` to loosen, and no RegExp. */
function isUnaffectedByPartial(source: SourceCode, node: Node): boolean {
  if (primitiveOf(node) || unwrap(node).type === 'TemplateLiteral' || asymmetricMatcherOf(source, node)) return true;
  return itemsOf(node)?.every((item) => isUnaffectedByPartial(source, item)) ?? false;
}

/**
 * Whether the node is an `objectContaining` that matches what its argument matches under `partial: true`.
 * It allows extra keys at the top level only, and `partial` allows them at every level.
 */
export function isSameAsPartial(source: SourceCode, node: Node): boolean {
  const fields = [...(fieldsRequiredBy(source, node) ?? [])];
  return fields.length > 0 && fields.every(([key, value]) => isFieldName(key) && isUnaffectedByPartial(source, value));
}
