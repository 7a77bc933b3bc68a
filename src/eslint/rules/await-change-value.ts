import type { Rule, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { onAssertion } from '../syntax/assertion.js';
import { isFunction, isWrapper, keyOf, parentOf } from '../syntax/nodes.js';
import { definitionOf } from '../syntax/variables.js';

function isAsync(source: SourceCode, node: Node): boolean {
  const definition = definitionOf(source, node);
  return isFunction(definition) && definition.async === true && !definition.generator;
}

/** The promise with its casts, and the `then`, `catch` and `finally` that follow it. */
function wholeChain(promise: Node): Node {
  const parent = parentOf(promise);
  if (isWrapper(parent)) return wholeChain(parent);
  const isChained = parent.type === 'MemberExpression' && ['then', 'catch', 'finally'].includes(keyOf(parent) ?? '');
  return isChained && parentOf(parent).type === 'CallExpression' ? wholeChain(parentOf(parent)) : promise;
}

/** Whether nothing is done with the value. One that is stored or passed on may be awaited later. */
function isDiscarded(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || isDiscarded(parent);
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return isDiscarded(parent);
    default:
      return false;
  }
}

export const awaitChangeValue: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require an asynchronous toChangeValue to be awaited or returned' },
    fixable: 'code',
    schema: [],
    messages: {
      floating: 'With an async function, toChangeValue returns a promise. Await it, or the test cannot fail.',
    },
  },
  create: (context) =>
    onAssertion(context.sourceCode, ({ node, name, received, args }) => {
      const source = context.sourceCode;
      const functions = [received, ...args.slice(0, 1)];
      if (name !== 'toChangeValue' || !functions.some((given) => isAsync(source, given))) return;
      const promise = wholeChain(node);
      if (!isDiscarded(promise)) return;
      const { block } = source.getScope(node).variableScope;
      const canAwait = isFunction(block) && block.async === true;
      context.report({
        node,
        messageId: 'floating',
        fix: canAwait ? (fixer) => fixer.insertTextBefore(promise, 'await ') : null,
      });
    }),
};
