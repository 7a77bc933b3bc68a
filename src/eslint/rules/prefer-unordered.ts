import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { arrayContainingIn, lengthCheckBeside } from '../syntax/array-containing.js';
import { asymmetricMatcherOf, EQUALITY } from '../syntax/assertion.js';
import {
  addOptions,
  dropCall,
  dropNot,
  dropStatement,
  keepArgument,
  rename,
  replaceArguments,
} from '../syntax/edits.js';
import { codeOf, haveSameOrigin, isPrivateList } from '../syntax/lists.js';
import { itemsOf, primitiveOf } from '../syntax/literals.js';
import {
  isFunction,
  isNamed,
  isOptional,
  type MethodCall,
  methodCall,
  nodesIn,
  parentOf,
  unwrap,
} from '../syntax/nodes.js';
import { doubtOfItems } from './item-doubts.js';
import { type Doubt, type Rewriter, rewritingRule } from './rewrite.js';

const matcher = 'toMatchUnordered';

const isData = (node: Node): boolean =>
  primitiveOf(node) !== undefined || /^(Object|Array)Expression|TemplateLiteral/.test(unwrap(node).type);

/** `list.sort(comparator?)` or `toSorted`. A query's `sort({ name: 1 })` is none. */
function sortOf(node: Node): MethodCall | undefined {
  const call = methodCall(node);
  return (call?.name === 'sort' || call?.name === 'toSorted') && call.args.length <= 1 && !call.args.some(isData)
    ? call
    : undefined;
}

/** Whether the sort runs none of the code under test: its comparator is inline, and calls `localeCompare` at most. */
function isPlainSort({ args }: MethodCall): boolean {
  const isOtherCall = (node: Node) =>
    /^(Call|New|TaggedTemplate)Expression$/.test(node.type) && methodCall(node)?.name !== 'localeCompare';
  return args.map(unwrap).every((comparator) => isFunction(comparator) && ![...nodesIn(comparator)].some(isOtherCall));
}

function doubtOfSorts(source: SourceCode, sorts: MethodCall[]): Doubt | undefined {
  const comparators = new Set(sorts.map(({ args }) => args.map((comparator) => codeOf(source, comparator)).join()));
  const isShared = sorts.length === 2 && comparators.size === 1;
  if (!isShared && !sorts.every(isPlainSort)) return 'comparator';
  return sorts.some(({ name, object }) => name === 'sort' && !isPrivateList(source, object)) ? 'inPlace' : undefined;
}

const sortedLists: Rewriter = (source, assertion) => {
  const sort = sortOf(assertion.received);
  if (!sort || !EQUALITY.has(assertion.name) || assertion.args.length !== 1 || assertion.isIndirect) return undefined;
  const [expected] = assertion.args;
  const isNoList = isData(expected) ? unwrap(expected).type !== 'ArrayExpression' : isNamed(expected, 'undefined');
  if (isNoList || asymmetricMatcherOf(source, expected)) return undefined;
  const otherSort = sortOf(expected);
  // A list against a sorted copy of itself checks its order.
  if (haveSameOrigin(source, sort.object, otherSort?.object ?? expected)) return undefined;

  const sorts = otherSort ? [sort, otherSort] : [sort];
  const mayBeNoList = isOptional(expected) || (assertion.not && isOptional(assertion.received));
  return {
    matcher,
    edits: [
      ...sorts.map((call) => dropCall(source, call)),
      rename(assertion, matcher),
      ...addOptions(source, assertion, assertion.name === 'toStrictEqual' ? ['strict: true'] : []),
    ],
    doubt: !otherSort && !itemsOf(expected) ? 'unsorted' : mayBeNoList ? 'optional' : doubtOfSorts(source, sorts),
  };
};

const sameMembers: Rewriter = (source, assertion) => {
  const [items, ...more] = assertion.args;
  if (assertion.name !== 'toIncludeSameMembers' || items === undefined) return undefined;
  if (more.length === 0) return { matcher, edits: [rename(assertion, matcher)] };
  const edits = [rename(assertion, matcher), replaceArguments(source, assertion, source.getText(items), [items])];
  return { matcher, edits, doubt: 'argument' };
};

const containingAll: Rewriter = (source, assertion) => {
  const containing = arrayContainingIn(source, assertion);
  const lengthCheck = containing && lengthCheckBeside(source, assertion, containing);
  if (!containing || !lengthCheck) return undefined;
  // Left in place, it would fail first and with less to say. One with a message, or beside a soft assertion, stays.
  const isRedundant = !lengthCheck.hasExtras && !assertion.hasExtras;
  return {
    matcher,
    edits: [
      ...(isRedundant ? [dropStatement(source, parentOf(lengthCheck.node))] : []),
      ...dropNot(source, assertion),
      rename(assertion, matcher),
      ...keepArgument(source, containing.call),
    ],
    doubt: doubtOfItems(assertion, containing.items),
  };
};

export const preferUnordered = rewritingRule('Prefer toMatchUnordered to other ways of ignoring order', [
  sortedLists,
  sameMembers,
  containingAll,
]);
