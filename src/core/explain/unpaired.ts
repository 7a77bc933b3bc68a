import type { Tally } from '../difference.js';
import type { Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { MISSING } from '../values/fields.js';
import type { Leftovers } from './closest.js';

/** Past this many of a list, the last one stands for the rest. */
const MOST_LISTED = 1_000;

function repeatsAt(index: number, all: number[]): number {
  return index === MOST_LISTED - 1 ? all.length - MOST_LISTED : 0;
}

/** Tells the sink of the items that need a partner and are like nothing on the other side. */
export function failUnpaired(list: Tally, { received, expected }: Leftovers, scope: Scope, sink: Sink): void {
  if (list.needs !== 'received') {
    expected.slice(0, MOST_LISTED).forEach((expectedAt, index) => {
      sink.fail('missing', MISSING, list.expected[expectedAt], {
        lacks: { list, expectedAt },
        allowed: scope,
        repeats: repeatsAt(index, expected),
      });
    });
  }
  if (list.needs !== 'expected') {
    received.slice(0, MOST_LISTED).forEach((at, index) => {
      const item = list.received[at];
      sink.at(at, item, MISSING, { list }).fail('unexpected', item, MISSING, { repeats: repeatsAt(index, received) });
    });
  }
}
