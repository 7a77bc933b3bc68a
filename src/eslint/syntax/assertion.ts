// Recognises `expect(received).not.toEqual(expected)` and asymmetric matchers such as `expect.arrayContaining(items)`.
import type { Rule, SourceCode } from 'eslint';
import type { MemberExpression, Node } from 'estree';
import { isNamed, keyOf, type MethodCall, methodCall } from './nodes.js';
import { variableOf } from './variables.js';

const MODIFIERS = new Set(['not', 'resolves', 'rejects']);

/** Modules whose `expect` cannot have this package's matchers. Playwright's `extend` returns a new `expect`. */
const OTHER_EXPECTS = new Set(['@playwright/test', 'playwright/test', 'chai']);

export const EQUALITY = new Set(['toEqual', 'toStrictEqual']);

/** The call of a matcher, as an assertion or as an asymmetric matcher. */
export interface Matcher extends MethodCall {
  /** Its `.not`, if it has one. */
  readonly not: MemberExpression | undefined;
}

export interface Assertion extends Matcher {
  /** The first argument of `expect`. */
  readonly received: Node;
  /** The matcher is handed what `received` resolves to, or what it returns when it is polled. */
  readonly isIndirect: boolean;
  /** It is an `expect.soft` or `expect.poll`, or `expect` has a second argument such as a message. */
  readonly isCustomized: boolean;
}

function isExpect(source: SourceCode, node: Node): boolean {
  if (!isNamed(node, 'expect')) return false;
  const definition = variableOf(source, node)?.defs[0];
  return definition?.type !== 'ImportBinding' || !OTHER_EXPECTS.has(String(definition.parent.source?.value));
}

/** Splits `start.resolves.not` into its start and its modifiers. */
function modifiersOf(node: Node): { start: Node; modifiers: MemberExpression[] } {
  if (node.type !== 'MemberExpression' || node.computed || !MODIFIERS.has(keyOf(node) ?? '')) {
    return { start: node, modifiers: [] };
  }
  const { start, modifiers } = modifiersOf(node.object);
  return { start, modifiers: [...modifiers, node] };
}

const hasSpread = (args: readonly Node[]): boolean => args.some(({ type }) => type === 'SpreadElement');

export function assertionOf(source: SourceCode, node: Node): Assertion | undefined {
  const call = methodCall(node);
  if (call === undefined || hasSpread(call.args)) return undefined;
  const { start, modifiers } = modifiersOf(call.object);
  if (start.type !== 'CallExpression' || start.arguments.length === 0 || hasSpread(start.arguments)) return undefined;
  const variant = methodCall(start);
  if (variant !== undefined && variant.name !== 'soft' && variant.name !== 'poll') return undefined;
  if (!isExpect(source, variant?.object ?? start.callee)) return undefined;

  const nots = modifiers.filter((modifier) => keyOf(modifier) === 'not');
  if (nots.length > 1) return undefined;
  return {
    ...call,
    not: nots[0],
    received: start.arguments[0],
    isIndirect: variant?.name === 'poll' || modifiers.length > nots.length,
    isCustomized: variant !== undefined || start.arguments.length > 1,
  };
}

export function asymmetricMatcherOf(source: SourceCode, node: Node): Matcher | undefined {
  const call = methodCall(node);
  if (call === undefined || hasSpread(call.args)) return undefined;
  const { start, modifiers } = modifiersOf(call.object);
  return isExpect(source, start) && modifiers.length <= 1 ? { ...call, not: modifiers[0] } : undefined;
}

/** The listener of a rule that looks at every assertion. */
export function onAssertion(source: SourceCode, visit: (assertion: Assertion) => void): Rule.RuleListener {
  return {
    CallExpression(node) {
      const assertion = assertionOf(source, node);
      if (assertion !== undefined) visit(assertion);
    },
  };
}
