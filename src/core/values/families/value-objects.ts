// Amounts, ids and addresses. Options must not reorder the digits of an amount, or round the bytes of an id.
import { type Fields, hasMethod, isObject, ownKeys } from '../guards.js';
import { hasToJson } from '../json.js';
import { resultOf } from '../keys.js';
import { canonicalText, parseNumeral } from '../numeral.js';
import { type DecimalView, JSON_KEY, type RecordView, recordView, TEXT_KEY } from '../view.js';
import { withPrivateFields } from './private-state.js';

const { isArray } = Array;

/** Some decimals keep their constructor on each instance, and a bundler may have renamed it, as Prisma's has. */
function nameOf(decimal: object): string {
  const tag = (decimal as Fields)[Symbol.toStringTag];
  const name = typeof tag === 'string' ? tag : decimal.constructor?.name;
  return typeof name === 'string' && name !== '' && name !== 'Object' ? name : 'Decimal';
}

/** decimal.js, big.js, BigNumber, BN, Long and their like. */
export function decimalView(value: object): DecimalView | undefined {
  const text = hasMethod(value, 'toNumber') ? resultOf(value, 'toString') : undefined;
  const amount = typeof text === 'string' ? parseNumeral(text) : undefined;
  if (amount === undefined) return undefined;
  const labels = new Map<PropertyKey, unknown>();
  const fields = withPrivateFields(recordView(value)).fields() as Fields;
  for (const key of ownKeys(fields)) {
    const part = fields[key];
    if (part === text && (key === TEXT_KEY || key === JSON_KEY)) continue;
    if (isObject(part) && !isArray(part)) return undefined;
    if (part !== undefined && typeof part !== 'object' && typeof part !== 'function') labels.set(key, part);
  }
  return {
    kind: 'leaf',
    type: 'decimal',
    value,
    // decimal.js and big.js share one prototype among their clones.
    family: Object.getPrototypeOf(value),
    name: nameOf(value),
    keys: 'properties',
    isWhole: true,
    content: canonicalText(amount),
    text: text as string,
    amount,
    labels,
  };
}

/** The keys in which two decimals disagree apart from their amounts, such as a currency. */
export function conflictingLabels(a: DecimalView, b: DecimalView): PropertyKey[] {
  const isSameKind = a.family === b.family;
  // A number in a key is most often a part of the amount, so it counts only where the texts are the same.
  const counts = (label: unknown): boolean =>
    typeof label === 'number' || typeof label === 'bigint' ? isSameKind && a.text === b.text : label !== undefined;
  const conflicts = (key: PropertyKey): boolean => {
    const [first, second] = [a.labels.get(key), b.labels.get(key)];
    if (Object.is(first, second) || (!isSameKind && (first === undefined || second === undefined))) return false;
    return counts(first) || counts(second);
  };
  const keys = [...a.labels.keys(), ...[...b.labels.keys()].filter((key) => !a.labels.has(key))];
  return keys.filter(conflicts);
}

/** An instance that is compared by its keys. If it serialises to its text (ObjectId, Decimal128), it is sealed. */
export function viewWithText(value: object, json: unknown): RecordView {
  const text = typeof json === 'string' ? json : resultOf(value, 'toString');
  if (typeof text !== 'string') return recordView(value);
  const isAmount = (): boolean => parseNumeral(text) !== undefined || /^(NaN|-?Infinity)$/.test(text);
  const isSealed = typeof json === 'string' || (hasToJson(value) && isAmount());
  return { ...recordView(value), text, isSealed, isWhole: isSealed };
}
