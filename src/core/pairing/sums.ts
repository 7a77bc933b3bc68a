import { WORTH_REMEMBERING } from '../memory.js';
import type { Scope } from '../scope.js';
import type { List } from '../values/items.js';
import { mix } from './hash.js';

type Key = number | undefined;

/** The key of a list in any order: the sum of its items' keys, if each has one. */
export function sumOf(items: List, { run }: Scope, keyOf: (item: unknown) => Key): Key {
  run.memory.steps += items.length;
  let sum = 0;
  for (let at = 0; at < items.length; at++) {
    const key = keyOf(items[at]);
    if (key === undefined) return undefined;
    sum = (sum + mix(key)) | 0;
  }
  return sum;
}

/** Remembers the costly sums of one column, since rows may share a list, and lists may hold each other. */
export class Sums {
  private known: Map<unknown, { scope: Scope; sum: Key }> | undefined;

  of(list: unknown, scope: Scope, add: () => Key): Key {
    const known = this.known?.get(list);
    if (known?.scope === scope) return known.sum;
    const { memory } = scope.run;
    const stepsBefore = memory.steps;
    const sum = add();
    if (memory.steps - stepsBefore >= WORTH_REMEMBERING)
      this.known = (this.known ?? new Map()).set(list, { scope, sum });
    return sum;
  }
}
