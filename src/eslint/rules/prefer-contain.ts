import type { SourceCode } from 'eslint';
import type { Node } from 'estree';
import { arrayContainingIn, lengthCheckBeside } from '../syntax/array-containing.js';
import { type Assertion, asymmetricMatcherOf } from '../syntax/assertion.js';
import {
  addOptions,
  dropCall,
  dropCasts,
  dropMember,
  dropNot,
  type Edit,
  keepArgument,
  rename,
  replaceArguments,
} from '../syntax/edits.js';
import { itemsOf, primitiveOf } from '../syntax/literals.js';
import { isOptional, unwrap } from '../syntax/nodes.js';
import { itemSoughtBy } from '../syntax/predicate.js';
import { type Count, searchIn } from '../syntax/search.js';
import { doubtOfItems } from './item-doubts.js';
import { namesSeveral } from './no-negated-contain-all.js';
import { type Rewriter, rewritingRule } from './rewrite.js';

const ALL = 'toContainAll';
const NONE = 'toContainNone';

/** Makes the assertion a `toContainNone`. That is partial by default, where the old one compared objects whole. */
function toNone(source: SourceCode, assertion: Assertion, items: Node): Edit[] {
  const isNoObject = (item: Node) =>
    primitiveOf(item) || /Literal$/.test(unwrap(item).type) || asymmetricMatcherOf(source, item);
  const options = itemsOf(items)?.every(isNoObject) ? [] : ['partial: false'];
  return [...dropNot(source, assertion), rename(assertion, NONE), ...addOptions(source, assertion, options)];
}

const arrayContaining: Rewriter = (source, assertion) => {
  const containing = arrayContainingIn(source, assertion);
  // Each of the two forms that are left out here has its own rule.
  if (!containing || lengthCheckBeside(source, assertion, containing)) return undefined;
  const { call, items, isNegated } = containing;
  if (isNegated && namesSeveral(source, items)) return undefined;

  const doubt = doubtOfItems(assertion, items);
  const unwrapped = keepArgument(source, call);
  return isNegated
    ? {
        matcher: NONE,
        edits: [...unwrapped, ...toNone(source, assertion, items)],
        doubt: doubt === 'sharing' ? 'meaning' : doubt,
      }
    : { matcher: ALL, edits: [...unwrapped, ...dropNot(source, assertion), rename(assertion, ALL)], doubt };
};

const members: Rewriter = (source, assertion) => {
  if (assertion.args.length !== 1) return undefined;
  const [items] = assertion.args;
  if (assertion.name === 'toIncludeAllMembers') {
    return { matcher: ALL, edits: [rename(assertion, ALL)], doubt: doubtOfItems(assertion, items) };
  }
  const isNone = assertion.name === 'toIncludeAnyMembers' && assertion.not !== undefined;
  return isNone ? { matcher: NONE, edits: toNone(source, assertion, items) } : undefined;
};

/** The other counts, if they are one range. */
function complementOf(count: Count): Count | undefined {
  if ('code' in count) return undefined;
  if (count.min === 0) return { min: count.max + 1, max: Infinity };
  return count.max === Infinity ? { min: 0, max: count.min - 1 } : undefined;
}

/** The matcher and the options that ask for this many matches. Nothing for a count that always or never holds. */
function asking(source: SourceCode, count: Count): { matcher: string; options: string[] } | undefined {
  const times = (code?: string) => ({ matcher: ALL, options: ['partial: true', ...(code ? [`times: ${code}`] : [])] });
  if ('code' in count) return times(source.getText(count.code));
  const { min, max } = count;
  if (min === Infinity || max < 0 || (min === 0 && max === Infinity)) return undefined;
  if (max === 0) return { matcher: NONE, options: [] };
  if (max === Infinity) return times(min === 1 ? undefined : `{ min: ${min} }`);
  return times(min === max ? `${min}` : `{ min: ${min}, max: ${max} }`);
}

const searches: Rewriter = (source, assertion) => {
  const search = searchIn(assertion);
  const item = search && itemSoughtBy(source, search.call.args[0]);
  if (!search || !item) return undefined;
  const { call, length, count, acceptsUndefined } = search;
  const complement = assertion.not && complementOf(count);
  const asked = asking(source, complement ?? count);
  if (asked === undefined) return undefined;

  const { matcher, options } = asked;
  const args = `[${item.code}]${options.length > 0 ? `, { ${options.join(', ')} }` : ''}`;
  const passesWithoutList = isOptional(assertion.received) && acceptsUndefined !== (assertion.not !== undefined);
  return {
    matcher,
    edits: [
      dropCall(source, call, item.values),
      // A cast was meant for the result of the search, and not for the list.
      ...(length ? [...dropCasts(source, length.object), dropMember(source, length)] : []),
      ...dropCasts(source, assertion.received),
      ...(complement ? dropNot(source, assertion) : []),
      rename(assertion, matcher),
      replaceArguments(source, assertion, args, 'code' in count ? [count.code] : []),
    ],
    doubt: !item.isExact ? 'identity' : 'code' in count ? 'count' : passesWithoutList ? 'optional' : undefined,
  };
};

export const preferContain = rewritingRule('Prefer toContainAll and toContainNone to other ways of looking for items', [
  arrayContaining,
  members,
  searches,
]);
