import { isAbsent } from '../comparison/absence.js';
import { allConstraints, type Reader, through } from '../comparison/constraint.js';
import type { Reporter } from '../comparison/reporter.js';
import { asExpected, type Rule } from '../comparison/rule.js';
import type { Scope } from '../comparison/scope.js';
import { AS_KEY, EXACT, NEGATE, type Patch } from '../options/patch.js';
import { constraintOf } from '../pairing/constraints/constraint-of.js';
import { canPair, pairAsManyAsPossible } from '../pairing/pairing.js';
import { type AnyMap, isObject } from '../values/guards.js';
import { MISSING } from '../values/keys.js';
import type { MapView } from '../values/view.js';
import { matchInOrder } from './lists.js';

type MapEntry = [key: unknown, value: unknown];

/** What the two Maps hold under one key. Either side may be MISSING. */
interface EntryPair {
  readonly key: unknown;
  readonly value: unknown;
  readonly expectedValue: unknown;
  /** An expected entry that pairing found no place for. */
  readonly isUnpaired?: boolean;
}

export function matchMapView(received: MapView, expected: MapView, outer: Scope, reporter?: Reporter): boolean {
  const scope = outer.forKeysOf(expected);
  if (!matchMap(received.entries(), expected.entries(), scope, scope.settings.partial, reporter)) return false;
  return !expected.isOrdered || areKeysInOrder(received.entries(), expected.entries(), scope);
}

function areKeysInOrder(received: AnyMap, expected: AnyMap, scope: Scope): boolean {
  const keysThatCount = (map: AnyMap): unknown[] => [...map.keys()].filter((key) => !scope.key(key).ignored);
  const isListed = (key: unknown): boolean => received.size === expected.size || isObject(key) || expected.has(key);
  return matchInOrder(keysThatCount(received).filter(isListed), keysThatCount(expected), scope.with(AS_KEY));
}

/**
 * Entries match one-to-one. An open comparison allows others. Options never loosen the keys.
 * Nested Maps recurse through this and `allMatch` alone, whose small stack frames let 1,000 levels fit.
 */
export function matchMap(
  received: AnyMap,
  expected: AnyMap,
  scope: Scope,
  allowsOthers: boolean,
  reporter?: Reporter,
): boolean {
  const isOpen = allowsOthers && scope.selection === undefined;
  // A primitive key can match only itself, so it needs no pairing, unless a tester says otherwise.
  const hasTesters = scope.run.runner.testers.length > 0;
  if (hasTesters && allMatch(entryPairsOf(received, expected, scope, isOpen, false), scope)) return true;
  return allMatch(entryPairsOf(received, expected, scope, isOpen, hasTesters, reporter), scope, reporter);
}

function allMatch(pairs: EntryPair[] | undefined, scope: Scope, reporter?: Reporter): boolean {
  if (pairs === undefined) return false;
  let matched = true;
  for (let at = 0; at < pairs.length && (matched || reporter !== undefined); at++) {
    const { key, value, expectedValue, isUnpaired } = pairs[at];
    if (isUnpaired)
      matched = reporter?.at(key, value, expectedValue).fail({ kind: 'missingKey' }, value, expectedValue) ?? false;
    else if (expectedValue === MISSING) matched = reporter?.failUnexpectedKey(key, value) ?? false;
    else if (!scope.key(key).match(value, expectedValue, reporter?.at(key, value, expectedValue))) matched = false;
  }
  return matched;
}

/** What is left to compare once the keys are looked up or paired. Without a reporter, undefined if pairing failed. */
function entryPairsOf(
  received: AnyMap,
  expected: AnyMap,
  scope: Scope,
  isOpen: boolean,
  pairsAll: boolean,
  reporter?: Reporter,
): EntryPair[] | undefined {
  const { undefinedMayBeMissing } = scope.settings;
  const keyScope = scope.with(AS_KEY);
  const pairs: EntryPair[] = [];
  const toPair: MapEntry[] = [];
  for (const [key, expectedValue] of expected) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = received.has(key) ? received.get(key) : MISSING;
    if (undefinedMayBeMissing && isAbsent(expectedValue, inner) && lacksKey(received, key, keyScope)) continue;
    // A tester may even deny that a key matches itself.
    const isLookedUp =
      !isObject(key) &&
      (value === MISSING ? !pairsAll || inner.match(value, expectedValue) : !pairsAll && keyScope.match(key, key));
    if (!isLookedUp) toPair.push([key, expectedValue]);
    else pairs.push({ key, value, expectedValue });
  }
  if (isOpen && toPair.length === 0) return pairs;
  const pending = new Set(toPair.map(([key]) => key));
  const others: MapEntry[] = [];
  for (const [key, value] of received) {
    if (!scope.key(key).ignored && (pending.has(key) || !expected.has(key))) others.push([key, value]);
  }
  if (toPair.length + others.length === 0) return pairs;
  const rules = toPair.map((entry) => asExpected(entryRule(entry, scope)));
  if (reporter !== undefined) return pairs.concat(leftoversOf(others, toPair, rules, scope, isOpen));
  const fits = isOpen ? others.length >= rules.length : others.length === rules.length;
  return fits && canPair(others, rules, scope.with(ENTRIES), rules.length) ? pairs : undefined;
}

function lacksKey(map: AnyMap, key: unknown, keyScope: Scope): boolean {
  if (map.has(key)) return false;
  return !isObject(key) || ![...map.keys()].some((other) => keyScope.with(NEGATE).match(other, key));
}

/** Entries without a partner. Those whose keys match are reported as one entry with a wrong value. */
function leftoversOf(
  received: MapEntry[],
  expected: MapEntry[],
  rules: unknown[],
  scope: Scope,
  isOpen: boolean,
): EntryPair[] {
  const pairing = pairAsManyAsPossible(received, rules, scope.with(ENTRIES), rules.length);
  const leftovers = pairing.leftovers();
  const spare = leftovers.received.map((at) => received[at]);
  const unpaired = leftovers.expected.map((at) => expected[at]);
  const keyOf = ([key]: MapEntry): unknown => key;
  const byKey = pairAsManyAsPossible(spare.map(keyOf), unpaired.map(keyOf), scope.with(AS_KEY));
  const wrong = unpaired.map(([expectedKey, expectedValue], at): EntryPair => {
    const [key, value] = spare[byKey.partners[at]] ?? [expectedKey, MISSING];
    return { key, value, expectedValue, isUnpaired: value === MISSING };
  });
  const unexpected = byKey
    .leftovers()
    .received.map((at): EntryPair => ({ key: spare[at][0], value: spare[at][1], expectedValue: MISSING }));
  return isOpen ? wrong : wrong.concat(unexpected);
}

/** The scope in which entry rules are applied, each of which brings the Map's own. */
const ENTRIES: Patch = { ...EXACT, settings: { ...EXACT.settings, literal: false } };

const partOfEntry: Reader<0 | 1> = (entry, position) => (entry as MapEntry)[position];

function entryRule([expectedKey, expectedValue]: MapEntry, scope: Scope): Rule {
  const keyScope = scope.with(AS_KEY);
  return {
    name: 'an entry',
    match(entry) {
      const [key, value] = entry as MapEntry;
      return keyScope.match(key, expectedKey) && scope.key(key).match(value, expectedValue);
    },
    constraint() {
      // The scope of a value is known beforehand unless a path can name the received key.
      const isValueScopeKnown = scope.cursors.every(
        ({ step }) => step === undefined || ['any', 'deep', 'item'].includes(step.type),
      );
      return allConstraints([
        () => through(partOfEntry, 0, () => constraintOf(expectedKey, keyScope)),
        () =>
          through(partOfEntry, 1, () =>
            isValueScopeKnown ? constraintOf(expectedValue, scope.key(expectedKey)) : undefined,
          ),
      ]);
    },
  };
}
