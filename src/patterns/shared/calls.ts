// A mock function stands for the list of its calls, and each call for the list of its arguments.
import { isAsymmetric, type List, type Patch, RULE } from '../../core/index.js';
import { show } from '../../report/show.js';

export const IN_CALLS: Patch = { settings: { list: 'calls' } };

const LIST_PATTERNS = ['ordered', 'containing', 'containingNone', 'subsetOf', 'each', 'sorted', 'unique'];

/** Whether an expected value describes a whole list of arguments. Any other could match no call. */
function describesCall(expected: unknown): boolean {
  if (!isAsymmetric(expected)) return Array.isArray(expected);
  const rule = expected[RULE];
  const inner = rule?.args?.[0];
  switch (rule?.madeBy ?? rule?.name) {
    case 'satisfies':
    case 'anyValue':
      return true;
    case 'anyOf':
    case 'allOf':
    case 'noneOf':
      return (inner as unknown[]).every(describesCall);
    case 'unordered':
    case 'partial':
    case 'withOptions':
    case 'exact':
      return describesCall(inner);
    default:
      return rule?.madeBy === undefined && LIST_PATTERNS.includes(rule?.name as string);
  }
}

/** The usage error for `calls`, unless each of them describes a call. */
export function misuseOfCalls(caller: string, calls: List): string | undefined {
  const at = Array.prototype.findIndex.call(calls, (call) => !describesCall(call));
  if (at < 0) return undefined;
  const given = show(calls[at], 60);
  const example = caller === 'each' ? `[${given}]` : `[[${given}]]`;
  return `${caller}: each call of a mock is an array of its arguments, and ${given} is not. For a call with that argument, write ${caller}(${example}).`;
}

/** The usage error for a mock whose expected calls do not stand in a list. */
export function missingListOfCalls(caller: string, given: unknown): string {
  const text = show(given, 60);
  return describesCall(given)
    ? `${caller}: the expected calls of a mock stand in a list. Write ${caller}([${text}]), as in ${caller}([[a, b], [c]]).`
    : `${caller}: a mock is a list of calls, and each call is an array of its arguments. Write ${caller}([[${text}]]).`;
}
