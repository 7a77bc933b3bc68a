// Reads the value of a literal from its code.
import type { Node } from 'estree';
import { keyOf, unwrap } from './nodes.js';

/** The value of a primitive literal, in an object so that a falsy value differs from no literal. */
export function primitiveOf(wrapped: Node): { value: unknown } | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Literal') return 'regex' in node ? undefined : { value: node.value };
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return { value: node.quasis[0].value.cooked };
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return undefined;
  const value = primitiveOf(node.argument)?.value;
  return typeof value === 'number' || typeof value === 'bigint' ? { value: -value } : undefined;
}

/** The items of an array literal that has no spread and no hole. */
export function itemsOf(wrapped: Node): Node[] | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'ArrayExpression') return undefined;
  return node.elements.every((item) => item !== null && item.type !== 'SpreadElement')
    ? (node.elements as Node[])
    : undefined;
}

/** The values of an object literal whose keys are all spelled out. */
export function fieldsOf(wrapped: Node): Map<string, Node> | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'ObjectExpression') return undefined;
  const fields = new Map<string, Node>();
  for (const property of node.properties) {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    if (property.type !== 'Property' || key === undefined) return undefined;
    fields.set(key, property.value);
  }
  return fields;
}
