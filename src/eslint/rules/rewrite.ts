// Builds the two rules that migrate. A rewrite that keeps the verdict is a fix. One with a doubt is only a suggestion.
import type { Rule, SourceCode } from 'eslint';
import { type Assertion, assertionOf, asymmetricMatcherOf, type Matcher } from '../syntax/assertion.js';
import type { Edit } from '../syntax/edits.js';
import { isCaught } from '../syntax/nodes.js';

/** Why a rewrite might change what the test checks. */
const DOUBTS = {
  inPlace: 'The list is sorted in place, and other lines may rely on that.',
  unsorted: 'The expected list is not sorted here, so its order may be what is tested.',
  misordered: 'The expected list is not in the order that sort() gives, so this cannot pass as it stands.',
  negated: 'Negated, this also passes where only the order differs.',
  untyped: 'The type of the list is any, so the method may be what is tested.',
  comparator: 'The comparator may be what is tested.',
  optional: 'This also passes where there is no list.',
  sharing: 'Two of the items might match the same received item, and would then need one each.',
  empty: 'An empty list asks for nothing, not even a list.',
  subset: 'Inside toMatchObject, some runners let the items have more keys.',
  identity: 'It compares by equality and not by ===, which differs for objects, NaN, -0 and a missing key.',
  count: 'It takes no count of 0.',
  argument: 'It has no use for the second argument.',
  caught: 'A failure is caught here, and its error would have another message and other fields.',
  meaning: 'It asks that none of the items is there, where this asks that one is missing.',
};

export type Doubt = keyof typeof DOUBTS;

export interface Rewrite {
  /** The matcher or pattern to use. */
  readonly matcher: string;
  readonly edits: readonly Edit[];
  readonly doubt?: Doubt | undefined;
}

/** Rewrites one form of assertion or asymmetric matcher, and returns `undefined` for any other form. */
export type Rewriter<Call = Assertion> = (source: SourceCode, call: Call) => Rewrite | undefined;

interface Rewriters {
  readonly assertions: readonly Rewriter[];
  readonly asymmetricMatchers: readonly Rewriter<Matcher>[];
}

function report(context: Rule.RuleContext, call: Matcher, rewrite: Rewrite | undefined): void {
  if (rewrite === undefined) return;
  const doubt = rewrite.doubt ?? (isCaught(call.node) ? 'caught' : undefined);
  const data = { matcher: rewrite.matcher };
  const fix = () => [...rewrite.edits];
  const remedy = doubt ? { suggest: [{ messageId: 'rewrite', data, fix }] } : { fix };
  context.report({ node: call.member.property, messageId: doubt ?? 'prefer', data, ...remedy });
}

export function rewritingRule(description: string, rewriters: Rewriters): Rule.RuleModule {
  const doubts = Object.entries(DOUBTS).map(([doubt, words]) => [doubt, `Consider {{matcher}}. ${words}`]);
  return {
    meta: {
      type: 'suggestion',
      docs: { description },
      fixable: 'code',
      hasSuggestions: true,
      schema: [],
      messages: {
        prefer: 'Use {{matcher}}, whose failure names the item.',
        rewrite: 'Rewrite it with {{matcher}}.',
        ...Object.fromEntries(doubts),
      },
    },
    create: (context) => ({
      CallExpression(node) {
        const source = context.sourceCode;
        const assertion = assertionOf(source, node);
        if (assertion)
          for (const rewriter of rewriters.assertions) report(context, assertion, rewriter(source, assertion));
        const matcher = asymmetricMatcherOf(source, node);
        if (matcher)
          for (const rewriter of rewriters.asymmetricMatchers) report(context, matcher, rewriter(source, matcher));
      },
    }),
  };
}
