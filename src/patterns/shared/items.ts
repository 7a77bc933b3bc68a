import type { Constraint } from '../../core/comparison/constraint.js';
import type { Part } from '../../core/comparison/rule.js';
import type { Scope } from '../../core/comparison/scope.js';
import { usageError } from '../../core/errors/errors.js';
import { containerConstraint, itemsConstraint, type Pairing } from '../../core/pairing/constraints/constraint-of.js';
import { isIterator, itemsOf, itemsOfView } from '../../core/values/containers.js';
import type { List } from '../../core/values/guards.js';
import { viewOf } from '../../core/values/view-of.js';

/** An array, a Set or an iterator. Any other iterable, such as a Buffer, is one item. */
export function isListOfItems(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || viewOf(value).family === 'Set' || isIterator(value);
}

/** The items to look for: a list of them, or one bare item. */
export function itemsToFind(caller: string, items: unknown): List {
  if (items === undefined)
    throw usageError(`${caller} was given undefined. To look for undefined itself, write ${caller}([undefined]).`);
  return isListOfItems(items) ? itemsOf(items) : [items];
}

export function itemParts(items: List, scope: Scope): Part[] {
  return Array.from(items, (expected) => ({ expected, role: 'item', scope }));
}

/** The items of a received value, if it is a list under the options in force. */
export function listIn(received: unknown, scope: Scope): List | undefined {
  const list = scope.container(received);
  return Array.isArray(list) ? list : itemsOfView(scope.run.views.of(list));
}

/** For a pattern that compares these with `listIn(received)`. */
export function listConstraint(items: List, pairing: Pairing, scope: Scope): Constraint | undefined {
  return containerConstraint(scope, () => itemsConstraint(items, pairing, scope.item()));
}
