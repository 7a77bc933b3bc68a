// Proves from their literals that no received item can match two of the expected items.
import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { fieldsOf, itemsOf, primitiveOf } from './literals.js';
import { fieldsRequiredBy } from './object-containing.js';

const isLiteral = (node: Node): boolean => Boolean(primitiveOf(node) ?? itemsOf(node) ?? fieldsOf(node));

/** Whether no value can match both. */
function areDistinct(source: SourceCode, a: Node, b: Node): boolean {
  const [fields, otherFields] = [a, b].map((node) => fieldsOf(node) ?? fieldsRequiredBy(source, node));
  if (fields && otherFields) {
    return [...fields, ...otherFields].some(([key, value]) => {
      const [one, other] = [fields.get(key), otherFields.get(key)];
      if (one && other) return areDistinct(source, one, other);
      // A key that only one side lists proves nothing beside an `objectContaining`, or if it may hold `undefined`.
      return isLiteral(a) && isLiteral(b) && isLiteral(value);
    });
  }
  if (!isLiteral(a) || !isLiteral(b)) return false;

  const [items, otherItems] = [itemsOf(a), itemsOf(b)];
  if (items && otherItems) {
    return items.length !== otherItems.length || items.some((item, at) => areDistinct(source, item, otherItems[at]));
  }
  const [primitive, otherPrimitive] = [primitiveOf(a), primitiveOf(b)];
  // `!==` and not `Object.is`, because some tools treat 0 and -0 as equal.
  return !primitive || !otherPrimitive || primitive.value !== otherPrimitive.value;
}

/**
 * Whether the node lists one or more items, of which no two can match the same received item. It then makes no
 * difference that our matchers pair items one-to-one, while `arrayContaining` lets two items share a match.
 */
export function listsDistinctItems(source: SourceCode, node: Node): boolean {
  const items = itemsOf(node) ?? [];
  return (
    items.length > 0 && items.every((item, at) => items.slice(at + 1).every((next) => areDistinct(source, item, next)))
  );
}
