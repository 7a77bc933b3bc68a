// What can be told of a value from its code alone.
import type { Node } from 'estree';
import { keyOf, unwrap } from './nodes.js';

/** The value of a primitive literal, boxed so that `null` is told from none. */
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

/** Which kind of literal the node is, if any. */
function kindOf(node: Node | undefined): string | undefined {
  if (node === undefined) return 'missing';
  return primitiveOf(node) ? 'primitive' : itemsOf(node) ? 'array' : fieldsOf(node) ? 'object' : undefined;
}

/** Whether no value can equal both. `undefined` stands for a missing key. */
function areDistinct(a: Node | undefined, b: Node | undefined): boolean {
  const kinds = [kindOf(a), kindOf(b)];
  if (kinds.includes(undefined)) return false;
  if (a === undefined || b === undefined || kinds[0] !== kinds[1]) return kinds[0] !== kinds[1];

  const [items, otherItems] = [itemsOf(a), itemsOf(b)];
  if (items && otherItems) {
    return items.length !== otherItems.length || items.some((item, at) => areDistinct(item, otherItems[at]));
  }
  const [fields, otherFields] = [fieldsOf(a), fieldsOf(b)];
  if (fields && otherFields) {
    return [...fields.keys(), ...otherFields.keys()].some((key) => areDistinct(fields.get(key), otherFields.get(key)));
  }
  // Not `Object.is`: some tools take the two zeros for one.
  return primitiveOf(a)?.value !== primitiveOf(b)?.value;
}

/**
 * Whether the node lists one or more items of which no two can match the same received item. Then it makes no
 * difference that our matchers pair items one-to-one, where `arrayContaining` lets them share.
 */
export function listsDistinctItems(node: Node): boolean {
  const items = itemsOf(node) ?? [];
  return items.length > 0 && items.every((item, at) => items.slice(at + 1).every((other) => areDistinct(item, other)));
}
