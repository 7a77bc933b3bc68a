import { clueOf } from '../pairing/clues.js';
import { canPair, pairToExplain, pairUp } from '../pairing/matching.js';
import { asExpected, type Rule } from '../rule.js';
import { EXACT, type Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { type AnyMap, MISSING } from '../values/fields.js';
import { isObject } from '../values/kind.js';
import { failUnexpected } from './fields.js';

type Entry = [key: unknown, value: unknown];

/** Entries match one-to-one. An open comparison allows others. Options never loosen the keys. */
export function matchMap(
  received: AnyMap,
  expected: AnyMap,
  scope: Scope,
  allowsOthers: boolean,
  sink?: Sink,
): boolean {
  const { strict, undefinedMayBeMissing } = scope.settings;
  const hasTesters = scope.run.runner.testers.length > 0;
  const isOpen = allowsOthers && scope.selection === undefined;
  const unsettled: Entry[] = [];
  let matched = true;
  // A primitive key can match only itself, so it needs no pairing, unless a tester says otherwise.
  for (const [key, wanted] of expected) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = received.has(key) ? received.get(key) : MISSING;
    if (value === MISSING && wanted === undefined && undefinedMayBeMissing && !strict) continue;
    const needsPairing = isObject(key) || (hasTesters && (value !== MISSING || !inner.match(value, wanted)));
    if (needsPairing) unsettled.push([key, wanted]);
    else if (!inner.match(value, wanted, sink?.at(key, value, wanted))) {
      if (sink === undefined) return false;
      matched = false;
    }
  }
  if (isOpen && unsettled.length === 0) return matched;
  const pending = new Set(unsettled.map(([key]) => key));
  const others: Entry[] = [];
  for (const [key, value] of received) {
    if (!scope.key(key).ignored && (pending.has(key) || !expected.has(key))) others.push([key, value]);
  }
  return (unsettled.length + others.length === 0 || pairEntries(others, unsettled, scope, isOpen, sink)) && matched;
}

function pairEntries(received: Entry[], expected: Entry[], scope: Scope, isOpen: boolean, sink?: Sink): boolean {
  const fits = isOpen ? received.length >= expected.length : received.length === expected.length;
  const rules = expected.map((entry) => asExpected(entryRule(entry, scope)));
  if (sink === undefined) return fits && canPair(received, rules, scope.with(ENTRIES), 0);
  const pairing = pairToExplain(received, rules, scope.with(ENTRIES), expected.length);
  if (fits && pairing.count === expected.length) return true;

  // Leftovers whose keys match are told as one entry with a wrong value.
  const spare = pairing.spareReceived().map((at) => received[at]);
  const lacking = pairing.spareExpected().map((at) => expected[at]);
  const keyOf = ([key]: Entry): unknown => key;
  const byKey = pairUp(spare.map(keyOf), lacking.map(keyOf), scope.with(EXACT), undefined);
  lacking.forEach(([wantedKey, wanted], at) => {
    const [key, value] = spare[byKey.partners[at]] ?? [wantedKey, MISSING];
    if (value === MISSING) sink.at(key, value, wanted).fail('missing', value, wanted);
    else scope.key(key).match(value, wanted, sink.at(key, value, wanted));
  });
  if (!isOpen) for (const at of byKey.spareReceived()) failUnexpected(...spare[at], sink);
  return false;
}

/** The scope in which entry rules are applied, each of which brings the Map's own. */
const ENTRIES = { ...EXACT, settings: { ...EXACT.settings, literal: false } };

function entryRule([wantedKey, wanted]: Entry, scope: Scope): Rule {
  const keyScope = scope.with(EXACT);
  return {
    name: 'an entry',
    match(entry) {
      const [key, value] = entry as Entry;
      return keyScope.match(key, wantedKey) && scope.key(key).match(value, wanted);
    },
    clue() {
      // The scope of a value is known beforehand unless a path can name the received key.
      const isValueScopeKnown = scope.cursors.every(({ step }) => step?.type !== 'key');
      const items = [
        inScope(wantedKey, keyScope),
        isValueScopeKnown ? inScope(wanted, scope.key(wantedKey)) : undefined,
      ];
      return { type: 'position', lens: keyScope.settings, items, kind: 'array', scope: scope.with(ENTRIES) };
    },
  };
}

/** An expected value that brings a scope of its own. */
function inScope(expected: unknown, scope: Scope): unknown {
  return asExpected({
    name: 'a part',
    match: (received) => scope.match(received, expected),
    clue: () => clueOf(expected, scope),
  });
}
