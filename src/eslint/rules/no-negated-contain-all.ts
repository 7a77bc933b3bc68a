import type { Rule, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { arrayContainingIn } from '../syntax/array-containing.js';
import { assertionOf, asymmetricMatcherOf, type Matcher } from '../syntax/assertion.js';
import { dropNot, type Edit, keepArgument, rename } from '../syntax/edits.js';
import { fieldsOf } from '../syntax/literals.js';
import { definitionOf } from '../syntax/variables.js';

/** Whether the code shows two or more items, in place or where their variable is set. */
export function namesSeveral(source: SourceCode, items: Node): boolean {
  const list = definitionOf(source, items);
  return list.type === 'ArrayExpression' && list.elements.filter((item) => item?.type !== 'SpreadElement').length > 1;
}

/** With these options, `.not` denies an order or a count, and is no mistake for "none". */
function checksOrderOrCount(source: SourceCode, options: Node | undefined): boolean {
  const fields = options && fieldsOf(definitionOf(source, options));
  return fields !== undefined && (fields.has('inOrder') || fields.has('times'));
}

export const noNegatedContainAll: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a negated toContainAll or arrayContaining of several items' },
    hasSuggestions: true,
    schema: [],
    messages: {
      negated: 'Negated, {{name}} means "not all of them": it passes while one of the items is there.',
      useNone: 'Ask that none is there, with toContainNone.',
    },
  },
  create(context) {
    const source = context.sourceCode;
    /** The `arrayContaining` calls that were already checked as part of their assertion. */
    const judged = new Set<Node>();

    function check(matcher: Matcher, { name, args, member }: Matcher, moreEdits: Edit[] = []): void {
      if (args.length === 0 || !namesSeveral(source, args[0]) || checksOrderOrCount(source, args[1])) return;
      const fix = () => [...dropNot(source, matcher), rename(matcher, 'toContainNone'), ...moreEdits];
      context.report({
        node: member.property,
        messageId: 'negated',
        data: { name },
        suggest: [{ messageId: 'useNone', fix }],
      });
    }

    return {
      CallExpression(node) {
        const assertion = assertionOf(source, node);
        const containing = assertion && arrayContainingIn(source, assertion);
        if (assertion && containing) {
          judged.add(containing.call.node);
          if (containing.isNegated) check(assertion, containing.call, keepArgument(source, containing.call));
        }
        const matcher = assertion ?? asymmetricMatcherOf(source, node);
        const isContainment = matcher?.name === 'toContainAll' || matcher?.name === 'arrayContaining';
        if (isContainment && matcher.not && !judged.has(node)) check(matcher, matcher);
      },
    };
  },
};
