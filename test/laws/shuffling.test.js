import assert from 'node:assert';
import fc from 'fast-check';
import { shuffle } from '../support/data.js';
import { onLongLists, onValues } from './generators/assertions.js';
import { onRivals } from './generators/rivals.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { verdict } from './harness/runner.js';
import { isPlain, meanings, ownKeys } from './naive/match.js';
import { patterns } from './naive/patterns.js';

const seeds = fc.noShrink(fc.nat());

function holdsFor(assertion, received, expected) {
  const before = verdict(assertion);
  assert.strictEqual(verdict({ ...assertion, received }), before, 'with the received side shuffled');
  assert.strictEqual(verdict({ ...assertion, expected }), before, 'with the expected side shuffled');
  return before;
}

function shuffleTop(value, seed) {
  if (Array.isArray(value)) return shuffle(value, seed);
  if (value instanceof Set) return new Set(shuffle(value, seed));
  const { name, args } = meanings.get(value);
  return name === 'subsetOf' ? patterns.subsetOf(shuffle(args[0], seed), args[1]) : value;
}

/** Shuffles the items of every array and Set, and the keys of every Map and plain object. */
function shuffleAll(value, seed) {
  const inner = (items) => shuffle(items, seed).map((item, at) => shuffleAll(item, seed + at + 1));
  const entries = (pairs) => shuffle(pairs, seed).map(([key, item], at) => [key, shuffleAll(item, seed + at + 1)]);
  if (Array.isArray(value)) return inner(value);
  if (value instanceof Set) return new Set(inner(value));
  if (value instanceof Map) return new Map(entries(value));
  return isPlain(value) ? Object.fromEntries(entries(ownKeys(value).map((key) => [key, value[key]]))) : value;
}

law(
  'shuffling a long list, on either side, never changes the verdict',
  fc.tuple(fc.oneof(onLongLists({ mindsOrder: false }), onRivals()), seeds),
  ([assertion, seed]) =>
    holdsFor(assertion, shuffleTop(assertion.received, seed), shuffleTop(assertion.expected, seed + 1)),
  BOTH_VERDICTS,
);

law(
  'under ignoreOrder, neither does shuffling at every depth',
  fc.tuple(
    onValues({ patterns: 0, mindsOrder: false }).filter(({ expected }) => !meanings.has(expected)),
    seeds,
  ),
  ([drawn, seed]) => {
    const assertion = { ...drawn, options: { ...drawn.options, ignoreOrder: true } };
    return holdsFor(assertion, shuffleAll(assertion.received, seed), shuffleAll(assertion.expected, seed + 1));
  },
  BOTH_VERDICTS,
);
