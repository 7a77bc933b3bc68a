import { matchAnyOrder } from '../../core/compare/lists.js';
import type { Sink } from '../../core/differences/sink.js';
import type { Scope } from '../../core/scope.js';
import type { List } from '../../core/values/guards.js';
import { show } from '../../report/show.js';

/** The earliest positions at which the items come in order. It is cut short at the first that does not. */
export function positionsInOrder(list: List, items: List, outer: Scope): number[] {
  const scope = outer.item();
  const positions: number[] = [];
  for (let at = 0; at < list.length && positions.length < items.length; at++) {
    if (scope.match(list[at], items[positions.length])) positions.push(at);
  }
  return positions;
}

export function containsInOrder(list: List, items: List, scope: Scope, sink?: Sink): boolean {
  const positions = positionsInOrder(list, items, scope);
  const stuck = positions.length;
  if (stuck === items.length) return true;
  if (sink === undefined || !matchAnyOrder(list, items, scope, sink, 'expected')) return false;
  return sink.complain(
    `the list holds all the items, but not in that order: expected[${stuck}] ${show(items[stuck])} does not come after ` +
      `expected[${stuck - 1}] ${show(items[stuck - 1])}, first found at received[${positions[stuck - 1]}]. Leave out inOrder to allow any order`,
  );
}
