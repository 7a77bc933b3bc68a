// Reads calls and member accesses, through the casts and optional chains that real tests are full of.
import type { Rule } from 'eslint';
import type { CallExpression, MemberExpression, Node, Property } from 'estree';

const CASTS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression']);

export const parentOf = (node: Node): Node => (node as Rule.Node).parent as Node;

/** `x as T`, `x satisfies T` or `x!`. */
export const isCast = (node: Node): boolean => CASTS.has(node.type);

/** A cast or an optional chain: a node that has the value of its `expression`. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return isCast(node) || node.type === 'ChainExpression';
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The key of `a.key`, `a['key']` or `{ key: … }`, if the code spells it out. */
export function keyOf(node: MemberExpression | Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/**
 * Whether a plain expected object can ask for this key. It matches no array, string or Set, which rules out positions,
 * `length` and `size`, and it does not read the members of `Object.prototype`.
 */
export function isFieldName(key: string): boolean {
  return !/^(\d+|length|size)$/.test(key) && !(key in Object.prototype);
}

/** `object.name(...args)` */
export interface MethodCall {
  readonly node: CallExpression;
  readonly member: MemberExpression;
  readonly object: Node;
  readonly name: string;
  readonly args: readonly Node[];
}

export function methodCall(wrapped: Node): MethodCall | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const member = node.callee;
  if (member.computed || member.property.type !== 'Identifier') return undefined;
  return { node, member, object: member.object, name: member.property.name, args: node.arguments };
}

/** `list` of `list.length`. */
export function lengthOwner(wrapped: Node): { member: MemberExpression; list: Node } | undefined {
  const member = unwrap(wrapped);
  if (member.type !== 'MemberExpression' || member.computed || keyOf(member) !== 'length') return undefined;
  return { member, list: member.object };
}

export function isNamed(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

/** Whether a `?.` may cut the expression short, so that its value is `undefined`. */
export function isOptional(node: Node): boolean {
  return node.type === 'ChainExpression' || (isWrapper(node) && isOptional(node.expression));
}

export function isFunction(node: Node) {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'
  );
}

/** Whether an error from the node goes to a `catch (error)` in the same function. */
export function isCaught(node: Node): boolean {
  if (isFunction(node) || node.type === 'Program') return false;
  const parent = parentOf(node);
  return (
    (parent.type === 'TryStatement' && parent.block === node && Boolean(parent.handler?.param)) || isCaught(parent)
  );
}

/** The node and its descendants. */
export function* nodesIn(node: Node): Generator<Node> {
  yield node;
  for (const [key, value] of Object.entries(node)) {
    if (key === 'parent') continue;
    for (const child of [value].flat()) if (typeof child?.type === 'string') yield* nodesIn(child);
  }
}
