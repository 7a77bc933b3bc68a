import { type Leftovers, MISSING, type Scope } from '../../core/index.js';
import type { ListPairing } from '../differences/place.js';
import type { Recorder } from '../recorder.js';

/** A list logs at most this many missing or unexpected items, and the last of them stands for the rest. */
const MAX_LISTED = 1_000;

function foldedCountAt(index: number, all: number[]): number {
  return index === MAX_LISTED - 1 ? all.length - MAX_LISTED : 0;
}

/** Reports the items that need a partner, and that resemble nothing on the other side. */
export function failUnpaired(
  list: ListPairing,
  { received, expected }: Leftovers,
  scope: Scope,
  reporter: Recorder,
): void {
  list.unpaired ??= { received: [], expected: [] };
  for (const at of received) list.unpaired.received.push(at);
  for (const at of expected) list.unpaired.expected.push(at);
  if (list.required !== 'received') {
    expected.slice(0, MAX_LISTED).forEach((expectedAt, index) => {
      reporter.fail(
        { kind: 'missingItem', list, expectedAt, scope },
        MISSING,
        list.expected[expectedAt],
        foldedCountAt(index, expected),
      );
    });
  }
  if (list.required !== 'expected') {
    received.slice(0, MAX_LISTED).forEach((at, index) => {
      const item = list.received[at];
      reporter
        .at(at, item, MISSING, { list })
        .fail({ kind: 'unexpectedItem' }, item, MISSING, foldedCountAt(index, received));
    });
  }
}
