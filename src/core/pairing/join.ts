// Proposes a partner for most rows in one pass, as a database joins two tables: by the hash of a key.
// Comparison confirms each pair, and whatever is left gets the full search, so no proposal can change a verdict.

import type { Constraint } from '../comparison/constraint.js';
import type { Run } from '../comparison/run.js';
import type { List } from '../values/guards.js';
import { sampleOf } from './candidates/positions.js';
import { JoinKey } from './join-key.js';
import type { Leftovers } from './pairs.js';

const { clz32, sqrt } = Math;
const Integers = Int32Array;

/** For each expected leftover, a received one or -1. None is proposed twice. The first expected one decides the key. */
export function join(
  received: List,
  expected: List,
  { received: items, expected: wanted }: Leftovers,
  constraintOf: (wanted: number) => Constraint | undefined,
  run: Run,
): Int32Array | undefined {
  // Were every item there twice, a sample of about the square root would be likely to hold a pair.
  const sample = sampleOf(items, 8 + 2 * (sqrt(items.length) | 0)).map((item) => received[item]);
  const key = new JoinKey(wanted[0], sample, constraintOf, run);
  if (!key.exists) return undefined;
  const proposals = pairEqual(key.hashesOfReceived(received, items), key.hashesOfExpected(expected, wanted));
  for (let at = 0; at < proposals.length; at++) if (proposals[at] >= 0) proposals[at] = items[proposals[at]];
  return proposals;
}

/**
 * For each of `wanted`, the position of an equal hash in `offered`, or -1. The table is a typed array with open
 * addressing, since a Map of 100,000 keys costs several cache misses a look-up, and more than the comparisons do.
 */
function pairEqual(offered: Int32Array, wanted: Int32Array): Int32Array {
  const mask = -1 >>> clz32(2 * wanted.length);
  // A slot holds a hash, and one more than the first of `wanted` that has it and no partner yet. -1 once all have one.
  const slots = new Integers(2 * (mask + 1));
  const slotOf = (hash: number): number => {
    let slot = hash & mask;
    while (slots[2 * slot + 1] !== 0 && slots[2 * slot] !== hash) slot = (slot + 1) & mask;
    return 2 * slot;
  };
  const nexts = new Integers(wanted.length);
  for (let at = wanted.length - 1; at >= 0; at--) {
    const slot = slotOf(wanted[at]);
    nexts[at] = slots[slot + 1] || -1;
    slots[slot] = wanted[at];
    slots[slot + 1] = at + 1;
  }
  const partners = new Integers(wanted.length).fill(-1);
  for (let at = 0; at < offered.length; at++) {
    const slot = slotOf(offered[at]);
    const first = slots[slot + 1] - 1;
    if (first < 0) continue;
    partners[first] = at;
    slots[slot + 1] = nexts[first];
  }
  return partners;
}
