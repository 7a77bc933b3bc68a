// How the two rules that migrate report: with a fix that keeps the verdict, or else with a doubt and a suggestion.
import type { Rule, SourceCode } from 'eslint';
import { type Assertion, onAssertion } from '../syntax/assertion.js';
import type { Edit } from '../syntax/edits.js';
import { isCaught } from '../syntax/nodes.js';

/** Why a rewrite might change what the test checks. */
const DOUBTS = {
  inPlace: 'The list is sorted in place, and other lines may rely on that.',
  unsorted: 'The expected list is not sorted here, so its order may be what is tested.',
  comparator: 'The comparator may be what is tested.',
  optional: 'This also passes where there is no list.',
  sharing: 'Two of the items might match the same received item, and would then need one each.',
  empty: 'An empty list asks for nothing, not even a list.',
  subset: 'Inside toMatchObject, some runners let the items have more keys.',
  identity: 'It compares by equality and not by ===, which differs for objects, NaN, -0 and a missing key.',
  count: 'It takes no count of 0.',
  argument: 'It has no use for the second argument.',
  caught: 'A failure is caught here, and would be another kind of error.',
  meaning: 'It asks that none of the items is there, where this asks that one is missing.',
};

export type Doubt = keyof typeof DOUBTS;

interface Rewrite {
  /** The matcher to use. */
  readonly matcher: string;
  readonly edits: readonly Edit[];
  readonly doubt?: Doubt | undefined;
}

/** Gives the rewrite of the assertions of one form, and nothing for others. */
export type Rewriter = (source: SourceCode, assertion: Assertion) => Rewrite | undefined;

function report(context: Rule.RuleContext, assertion: Assertion, rewrite: Rewrite): void {
  const doubt = rewrite.doubt ?? (isCaught(assertion.node) ? 'caught' : undefined);
  const data = { matcher: rewrite.matcher };
  const fix = () => [...rewrite.edits];
  const mending = doubt ? { suggest: [{ messageId: 'rewrite', data, fix }] } : { fix };
  context.report({ node: assertion.member.property, messageId: doubt ?? 'prefer', data, ...mending });
}

export function rewritingRule(description: string, rewriters: readonly Rewriter[]): Rule.RuleModule {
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
    create: (context) =>
      onAssertion(context.sourceCode, (assertion) => {
        for (const rewriter of rewriters) {
          const rewrite = rewriter(context.sourceCode, assertion);
          if (rewrite !== undefined) report(context, assertion, rewrite);
        }
      }),
  };
}
