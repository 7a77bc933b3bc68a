import { keyConstraint, type Reader } from '../comparison/constraint.js';
import { conflictingLabels } from '../values/families/value-objects.js';
import { type Fields, isObject } from '../values/guards.js';
import { MISSING } from '../values/keys.js';
import type { DecimalView, LeafView, View } from '../values/view.js';
import type { LeafRule } from './leaf-rule.js';

const { is } = Object;

function keyOfLeaf({ type, content }: LeafView): unknown {
  return type === 'node' ? `${(content as Fields).nodeName} ${(content as Fields).textContent}` : content;
}

/** The index takes `undefined` for "no key", so a missing key and `undefined` are filed under `null`. */
export const exactKey: Reader<undefined> = (value, _, run) => {
  if (!isObject(value)) return value === MISSING ? null : (value ?? null);
  const view = run.views.of(value);
  return view.kind === 'leaf' ? keyOfLeaf(view) : undefined;
};

export function isEqualLeaf(received: View, expected: LeafView): boolean {
  if (received.kind !== 'leaf' || received.family !== expected.family) return false;
  if (expected.type === 'decimal')
    return received.content === expected.content && conflictingLabels(received as DecimalView, expected).length === 0;
  if (expected.type !== 'node') return is(received.content, expected.content);
  return (expected.content as { isEqualNode(other: unknown): boolean }).isEqualNode(received.content);
}

export function exactRule(expected: LeafView): LeafRule {
  return {
    matches: (received) => isEqualLeaf(received, expected),
    constraint: () => keyConstraint(exactKey, keyOfLeaf(expected) ?? null),
  };
}
