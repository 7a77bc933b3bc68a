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

type Entry = [key: unknown, value: unknown];

/** What the two Maps hold under one key. Either side may be MISSING. */
interface Meeting {
  readonly key: unknown;
  readonly value: unknown;
  readonly wanted: unknown;
  /** An expected entry that pairing found no place for. */
  readonly isUnpaired?: boolean;
}

export function matchMapView(received: MapView, expected: MapView, outer: Scope, reporter?: Reporter): boolean {
  const scope = outer.inside(expected);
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
  if (hasTesters && allMatch(meetingsOf(received, expected, scope, isOpen, false), scope)) return true;
  return allMatch(meetingsOf(received, expected, scope, isOpen, hasTesters, reporter), scope, reporter);
}

function allMatch(meetings: Meeting[] | undefined, scope: Scope, reporter?: Reporter): boolean {
  if (meetings === undefined) return false;
  let matched = true;
  for (let at = 0; at < meetings.length && (matched || reporter !== undefined); at++) {
    const { key, value, wanted, isUnpaired } = meetings[at];
    if (isUnpaired) matched = reporter?.at(key, value, wanted).fail({ kind: 'missingKey' }, value, wanted) ?? false;
    else if (wanted === MISSING) matched = reporter?.failUnexpectedKey(key, value) ?? false;
    else if (!scope.key(key).match(value, wanted, reporter?.at(key, value, wanted))) matched = false;
  }
  return matched;
}

/** What is left to compare once the keys are looked up or paired. Without a reporter, undefined if pairing failed. */
function meetingsOf(
  received: AnyMap,
  expected: AnyMap,
  scope: Scope,
  isOpen: boolean,
  pairsAll: boolean,
  reporter?: Reporter,
): Meeting[] | undefined {
  const { undefinedMayBeMissing } = scope.settings;
  const keyScope = scope.with(AS_KEY);
  const meetings: Meeting[] = [];
  const unsettled: Entry[] = [];
  for (const [key, wanted] of expected) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = received.has(key) ? received.get(key) : MISSING;
    if (undefinedMayBeMissing && isAbsent(wanted, inner) && lacksKey(received, key, keyScope)) continue;
    // A tester may even deny that a key matches itself.
    const isLookedUp =
      !isObject(key) &&
      (value === MISSING ? !pairsAll || inner.match(value, wanted) : !pairsAll && keyScope.match(key, key));
    if (!isLookedUp) unsettled.push([key, wanted]);
    else meetings.push({ key, value, wanted });
  }
  if (isOpen && unsettled.length === 0) return meetings;
  const pending = new Set(unsettled.map(([key]) => key));
  const others: Entry[] = [];
  for (const [key, value] of received) {
    if (!scope.key(key).ignored && (pending.has(key) || !expected.has(key))) others.push([key, value]);
  }
  if (unsettled.length + others.length === 0) return meetings;
  const rules = unsettled.map((entry) => asExpected(entryRule(entry, scope)));
  if (reporter !== undefined) return meetings.concat(leftoversOf(others, unsettled, rules, scope, isOpen));
  const fits = isOpen ? others.length >= rules.length : others.length === rules.length;
  return fits && canPair(others, rules, scope.with(ENTRIES), rules.length) ? meetings : undefined;
}

function lacksKey(map: AnyMap, key: unknown, keyScope: Scope): boolean {
  if (map.has(key)) return false;
  return !isObject(key) || ![...map.keys()].some((other) => keyScope.with(NEGATE).match(other, key));
}

/** Entries without a partner. Those whose keys match are told as one entry with a wrong value. */
function leftoversOf(received: Entry[], expected: Entry[], rules: unknown[], scope: Scope, isOpen: boolean): Meeting[] {
  const pairing = pairAsManyAsPossible(received, rules, scope.with(ENTRIES), rules.length);
  const leftovers = pairing.leftovers();
  const spare = leftovers.received.map((at) => received[at]);
  const unpaired = leftovers.expected.map((at) => expected[at]);
  const keyOf = ([key]: Entry): unknown => key;
  const byKey = pairAsManyAsPossible(spare.map(keyOf), unpaired.map(keyOf), scope.with(AS_KEY));
  const wrong = unpaired.map(([wantedKey, wanted], at): Meeting => {
    const [key, value] = spare[byKey.partners[at]] ?? [wantedKey, MISSING];
    return { key, value, wanted, isUnpaired: value === MISSING };
  });
  const unexpected = byKey
    .leftovers()
    .received.map((at): Meeting => ({ key: spare[at][0], value: spare[at][1], wanted: MISSING }));
  return isOpen ? wrong : wrong.concat(unexpected);
}

/** The scope in which entry rules are applied, each of which brings the Map's own. */
const ENTRIES: Patch = { ...EXACT, settings: { ...EXACT.settings, literal: false } };

const partOfEntry: Reader<0 | 1> = (entry, position) => (entry as Entry)[position];

function entryRule([wantedKey, wanted]: Entry, scope: Scope): Rule {
  const keyScope = scope.with(AS_KEY);
  return {
    name: 'an entry',
    match(entry) {
      const [key, value] = entry as Entry;
      return keyScope.match(key, wantedKey) && scope.key(key).match(value, wanted);
    },
    constraint() {
      // The scope of a value is known beforehand unless a path can name the received key.
      const isValueScopeKnown = scope.cursors.every(
        ({ step }) => step === undefined || ['any', 'deep', 'item'].includes(step.type),
      );
      return allConstraints([
        () => through(partOfEntry, 0, () => constraintOf(wantedKey, keyScope)),
        () =>
          through(partOfEntry, 1, () => (isValueScopeKnown ? constraintOf(wanted, scope.key(wantedKey)) : undefined)),
      ]);
    },
  };
}
