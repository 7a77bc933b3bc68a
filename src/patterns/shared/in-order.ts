// The option `inOrder` of `toContainAll`. In this file, `scope` is that of the list.

import { type List, matchAnyOrder, type Scope } from '../../core/index.js';
import { itemKindOf } from '../../diagnose/differences/place.js';
import { recompare } from '../../diagnose/recompare.js';
import type { Recorder } from '../../diagnose/recorder.js';
import { itemIn } from '../../report/locate.js';
import { count, show } from '../../report/show.js';

export type InOrder = true | 'adjacent' | 'start' | 'end';

/** The earliest positions at which the items come in order, with gaps allowed. It ends at the first item not found. */
function subsequence(list: List, items: List, scope: Scope): number[] {
  const positions: number[] = [];
  for (let at = 0; at < list.length && positions.length < items.length; at++) {
    if (scope.item().match(list[at], items[positions.length])) positions.push(at);
  }
  return positions;
}

/** The first run of adjacent items that matches all of `items`. If there is none, the run that matches the most. */
function longestRun(
  list: List,
  items: List,
  inOrder: Exclude<InOrder, true>,
  scope: Scope,
): { start: number; length: number } {
  const lastStart = list.length - items.length;
  const [first, last] =
    inOrder === 'start' ? [0, 0] : inOrder === 'end' ? [lastStart, lastStart] : [0, list.length - 1];
  let best = { start: Math.max(first, 0), length: 0 };
  for (let start = best.start; start <= last && best.length < items.length; start++) {
    // A run that cannot be longer than the best need not be tried.
    if (list.length - start <= best.length) break;
    let length = 0;
    while (
      length < items.length &&
      start + length < list.length &&
      scope.item().match(list[start + length], items[length])
    )
      length++;
    if (length > best.length) best = { start, length };
  }
  return best;
}

/** The positions of the items in the list, as far as they come in that order. */
export function positionsInOrder(list: List, items: List, inOrder: InOrder, scope: Scope): number[] {
  if (inOrder === true) return subsequence(list, items, scope);
  const { start, length } = longestRun(list, items, inOrder, scope);
  return Array.from({ length }, (_, at) => start + at);
}

export function containsInOrder(list: List, items: List, inOrder: InOrder, scope: Scope, reporter?: Recorder): boolean {
  const positions = positionsInOrder(list, items, inOrder, scope);
  const found = positions.length;
  if (found === items.length) return true;
  if (reporter === undefined) return false;
  if (inOrder === 'start' || inOrder === 'end') return explainEnd(list, items, inOrder, scope, reporter);
  if (!matchAnyOrder(list, items, scope, reporter, 'expected')) return false;
  const { place } = reporter;
  const name = (at: number): string => `${itemIn(place, 'expected', at)} ${show(items[at], 40)}`;
  const start = `the ${itemKindOf(place) === 'call' ? 'mock has all the calls' : 'list holds all the items'}, but not`;
  const last = positions[found - 1];
  if (inOrder === true) {
    return reporter.complain(
      `${start} in that order: ${name(found)} does not come after ${name(found - 1)}, ` +
        `first found at ${itemIn(place, 'received', last)}`,
    );
  }
  const next =
    last + 1 < list.length
      ? `${itemIn(place, 'received', last + 1)} ${show(list[last + 1], 40, items[found])}`
      : 'the end of the list';
  return reporter.complain(
    `${start} side by side in that order: the longest run ends with ${name(found - 1)} ` +
      `at ${itemIn(place, 'received', last)}, and then comes ${next} in place of ${name(found)}`,
  );
}

/** At an end of the list each expected item has a fixed position, so it is compared with the item that stands there. */
function explainEnd(list: List, items: List, end: 'start' | 'end', scope: Scope, reporter: Recorder): false {
  const offset = end === 'start' ? 0 : list.length - items.length;
  if (list.length < items.length)
    return reporter.complain(
      `the list should ${end} with ${count(items.length, itemKindOf(reporter.place))}, but has only ${count(list.length)}: ${show(list, 100, items)}`,
    );
  for (let expectedAt = 0, at = offset; expectedAt < items.length; expectedAt++, at++)
    scope.item().match(list[at], items[expectedAt], reporter.at(at, list[at], items[expectedAt], { expectedAt }));
  reporter.log.note(() => {
    const run = recompare(scope, () => longestRun(list, items, 'adjacent', scope));
    const elsewhere =
      run?.length === items.length ? ` It has that from ${itemIn(reporter.place, 'received', run.start)} on.` : '';
    return [`The list should ${end} with ${show(Array.from(items))}.${elsewhere}`];
  });
  return false;
}
