// Finds out where a list comes from: whether it is a fresh copy, and of which other list.
import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { assertionOf } from './assertion.js';
import { keyOf, methodCall, parentOf, unwrap } from './nodes.js';
import { definitionOf, variableOf } from './variables.js';

const COPYING_METHODS = new Set([
  'map',
  'filter',
  'slice',
  'concat',
  'flat',
  'flatMap',
  'split',
  'toSorted',
  'toReversed',
  'toSpliced',
]);
const COPYING_FUNCTIONS = new Set([
  'Array.from',
  'Array.of',
  'Object.keys',
  'Object.values',
  'Object.entries',
  'Object.getOwnPropertyNames',
  'Reflect.ownKeys',
]);

function functionName(wrapped: Node): string | undefined {
  const call = methodCall(wrapped);
  return call?.object.type === 'Identifier' ? `${call.object.name}.${call.name}` : undefined;
}

function isNewList(node: Node): boolean {
  const isCopy = COPYING_METHODS.has(methodCall(node)?.name ?? '') || COPYING_FUNCTIONS.has(functionName(node) ?? '');
  return isCopy || unwrap(node).type === 'ArrayExpression';
}

/** `list.push(...)`, `list.length` and `expect(list).toHaveLength(...)` do not care about its order. */
function ignoresOrder(source: SourceCode, use: Node): boolean {
  const parent = parentOf(use);
  if (parent.type === 'MemberExpression')
    return parent.object === use && ['push', 'length'].includes(keyOf(parent) ?? '');
  const call = parent.type === 'CallExpression' ? parentOf(parentOf(parent)) : undefined;
  return call != null && assertionOf(source, call)?.name === 'toHaveLength';
}

/** Whether no other line can see that this list was sorted in place. */
export function isPrivateList(source: SourceCode, wrapped: Node): boolean {
  const node = unwrap(wrapped);
  const variable = variableOf(source, node);
  if (variable === undefined) return isNewList(node);
  // At the top of a file it may be exported.
  const isLocal = variable.scope.variableScope.type === 'function';
  const others = variable.references.filter(({ identifier, init }) => !init && identifier !== node);
  return (
    isLocal &&
    isNewList(definitionOf(source, node)) &&
    others.every(({ identifier }) => ignoresOrder(source, identifier))
  );
}

/** `list` of `[...list]`, `list.slice()`, `list.concat()` or `Array.from(list)`. */
function originalOf(node: Node): Node | undefined {
  if (node.type === 'ArrayExpression') {
    const [item, ...more] = node.elements;
    return item?.type === 'SpreadElement' && more.length === 0 ? item.argument : undefined;
  }
  const call = methodCall(node);
  if (functionName(node) === 'Array.from' && call?.args.length === 1) return call.args[0];
  return (call?.name === 'slice' || call?.name === 'concat') && call.args.length === 0 ? call.object : undefined;
}

/** An expression's code, without layout, comments, casts around it, `!` or the `?` of `?.`. */
export function codeOf(source: SourceCode, node: Node): string {
  const tokens = source.getTokens(unwrap(node));
  const isNonNull = (at: number) => tokens[at].value === '!' && ['.', '?.', '['].includes(tokens[at + 1]?.value);
  return tokens.flatMap(({ value }, at) => (isNonNull(at) ? [] : value === '?.' ? '.' : value)).join(' ');
}

/** The code of a list, and of each list that it was copied from. */
function originsOf(source: SourceCode, wrapped: Node, seen = new Set<Node>()): string[] {
  const node = unwrap(wrapped);
  if (seen.has(node)) return [];
  const original = originalOf(definitionOf(source, node));
  return [codeOf(source, node), ...(original ? originsOf(source, original, seen.add(node)) : [])];
}

/** Whether one list is the other, or both are copies of one. */
export function haveSameOrigin(source: SourceCode, a: Node, b: Node): boolean {
  const origins = originsOf(source, a);
  return originsOf(source, b).some((origin) => origins.includes(origin));
}

/** Whether evaluating it twice gives equal lists: it awaits nothing, and only calls functions that copy a list. */
export function isRepeatable(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier' || node.type === 'ThisExpression') return true;
  if (node.type === 'MemberExpression') return keyOf(node) !== undefined && isRepeatable(node.object);
  const call = methodCall(node);
  if (call === undefined || !isNewList(node)) return false;
  return COPYING_METHODS.has(call.name) ? isRepeatable(call.object) : call.args.every(isRepeatable);
}
