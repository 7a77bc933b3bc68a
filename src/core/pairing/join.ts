// Proposes a partner for most rows in one pass, as a database joins two tables: by the hash of a key.
// A comparison confirms each pair, and whatever is left gets the full search, so no proposal can change a verdict.

import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { ascendingPositions, sampleOf } from './candidates/positions.js';
import { mix } from './constraints/hash.js';
import { chooseJoinKey, type JoinColumn } from './join-key.js';
import type { Leftovers } from './pairs.js';

const { clz32, sqrt } = Math;
const isNaNumber = Number.isNaN;
const Integers = Int32Array;

/** The expected item at `expected[i]` may match the received one at `received[i]`, which is -1 for no proposal. */
interface Proposals {
  readonly expected: readonly number[];
  readonly received: Int32Array;
}

/** No received item is proposed twice. Returns undefined if the first expected leftover states nothing to join by. */
export function join(received: List, expected: List, leftovers: Leftovers, scope: Scope): Proposals | undefined {
  // If every key occurred twice, a sample of about the square root of the length would be likely to show it.
  const sample = sampleOf(leftovers.received, 8 + 2 * (sqrt(leftovers.received.length) | 0)).map((at) => received[at]);
  const isSameLength = leftovers.received.length === leftovers.expected.length;
  const { hashed, sorted } = chooseJoinKey(expected[leftovers.expected[0]], sample, isSameLength, scope);
  if (hashed.length === 0 && sorted === undefined) return undefined;

  const [receivedOrder, expectedOrder] =
    sorted === undefined
      ? [leftovers.received, leftovers.expected]
      : [
          sortedBy(sorted.readReceived, received, leftovers.received),
          sortedBy(sorted.readExpected, expected, leftovers.expected),
        ];
  const partners = pairEqualHashes(
    hashesOf(received, receivedOrder, hashed, 'readReceived'),
    hashesOf(expected, expectedOrder, hashed, 'readExpected'),
  );
  for (let at = 0; at < partners.length; at++) if (partners[at] >= 0) partners[at] = receivedOrder[partners[at]];
  return { expected: expectedOrder, received: partners };
}

function sortedBy(read: (item: unknown) => unknown, list: List, positions: readonly number[]): number[] {
  const numbers = positions.map((at) => {
    const key = read(list[at]);
    return typeof key === 'number' && !isNaNumber(key) ? key : 0;
  });
  return ascendingPositions(numbers).map((at) => positions[at]);
}

/** It reads one column at a time, since a short loop lets the processor fetch several rows from memory at once. */
function hashesOf(
  list: List,
  positions: readonly number[],
  columns: readonly JoinColumn[],
  side: 'readReceived' | 'readExpected',
): Int32Array {
  const hashes = new Integers(positions.length);
  for (const { [side]: read, hashOf } of columns) {
    for (let at = 0; at < positions.length; at++) hashes[at] = mix(hashes[at] ^ hashOf(read(list[positions[at]])));
  }
  return hashes;
}

/**
 * For each expected hash, the position of an equal received hash, or -1. Equal hashes are paired in their order.
 * The table is a typed array with open addressing, since the look-ups in a Map of 100,000 keys would cost more than
 * the comparisons do.
 */
function pairEqualHashes(received: Int32Array, expected: Int32Array): Int32Array {
  const mask = -1 >>> clz32(2 * expected.length);
  // A slot is two numbers: a hash, and a link to the first unpaired expected item that has this hash. A link is a
  // position plus one, or -1 at the end of the chain. The link of an empty slot is 0.
  const slots = new Integers(2 * (mask + 1));
  const slotOf = (hash: number): number => {
    let slot = hash & mask;
    while (slots[2 * slot + 1] !== 0 && slots[2 * slot] !== hash) slot = (slot + 1) & mask;
    return 2 * slot;
  };
  const nextLinks = new Integers(expected.length);
  for (let at = expected.length - 1; at >= 0; at--) {
    const slot = slotOf(expected[at]);
    nextLinks[at] = slots[slot + 1] || -1;
    slots[slot] = expected[at];
    slots[slot + 1] = at + 1;
  }
  const partners = new Integers(expected.length).fill(-1);
  for (let at = 0; at < received.length; at++) {
    const slot = slotOf(received[at]);
    const expectedAt = slots[slot + 1] - 1;
    if (expectedAt < 0) continue;
    partners[expectedAt] = at;
    slots[slot + 1] = nextLinks[expectedAt];
  }
  return partners;
}
