import { clueOf } from '../pairing/clues.js';
import { canPair, pairToExplain, pairUp } from '../pairing/matching.js';
import { asExpected, type Rule } from '../rule.js';
import { EXACT, type Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { type AnyMap, MISSING } from '../values/fields.js';
import { isObject } from '../values/kind.js';
import { failUnexpected } from './fields.js';

type Entry = [key: unknown, value: unknown];

/** What the two Maps hold under one key. Either side may be MISSING. */
interface Meeting {
  readonly key: unknown;
  readonly value: unknown;
  readonly wanted: unknown;
  /** An expected entry that pairing found no place for. */
  readonly isLacking?: boolean;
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
  sink?: Sink,
): boolean {
  const isOpen = allowsOthers && scope.selection === undefined;
  // A primitive key can match only itself, so it needs no pairing, unless a tester says otherwise.
  const hasTesters = scope.run.runner.testers.length > 0;
  if (hasTesters && allMatch(meetingsOf(received, expected, scope, isOpen, false), scope)) return true;
  return allMatch(meetingsOf(received, expected, scope, isOpen, hasTesters, sink), scope, sink);
}

function allMatch(meetings: Meeting[] | undefined, scope: Scope, sink?: Sink): boolean {
  if (meetings === undefined) return false;
  let matched = true;
  for (let at = 0; at < meetings.length && (matched || sink !== undefined); at++) {
    const { key, value, wanted, isLacking } = meetings[at];
    if (isLacking) matched = sink?.at(key, value, wanted).fail('missing', value, wanted) ?? false;
    else if (wanted === MISSING) matched = sink !== undefined && failUnexpected(key, value, sink);
    else if (!scope.key(key).match(value, wanted, sink?.at(key, value, wanted))) matched = false;
  }
  return matched;
}

/** What is left to compare once the keys are looked up or paired. Without a sink, undefined if pairing failed. */
function meetingsOf(
  received: AnyMap,
  expected: AnyMap,
  scope: Scope,
  isOpen: boolean,
  pairsAll: boolean,
  sink?: Sink,
): Meeting[] | undefined {
  const { strict, undefinedMayBeMissing } = scope.settings;
  const keyScope = scope.with(EXACT);
  const meetings: Meeting[] = [];
  const unsettled: Entry[] = [];
  for (const [key, wanted] of expected) {
    const inner = scope.key(key);
    if (inner.ignored) continue;
    const value = received.has(key) ? received.get(key) : MISSING;
    if (value === MISSING && wanted === undefined && undefinedMayBeMissing && !strict) continue;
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
  if (sink !== undefined) return meetings.concat(leftoversOf(others, unsettled, rules, scope, isOpen));
  const fits = isOpen ? others.length >= rules.length : others.length === rules.length;
  return fits && canPair(others, rules, scope.with(ENTRIES), 0) ? meetings : undefined;
}

/** Entries without a partner. Those whose keys match are told as one entry with a wrong value. */
function leftoversOf(received: Entry[], expected: Entry[], rules: unknown[], scope: Scope, isOpen: boolean): Meeting[] {
  const pairing = pairToExplain(received, rules, scope.with(ENTRIES), rules.length);
  const spare = pairing.spareReceived().map((at) => received[at]);
  const lacking = pairing.spareExpected().map((at) => expected[at]);
  const keyOf = ([key]: Entry): unknown => key;
  const byKey = pairUp(spare.map(keyOf), lacking.map(keyOf), scope.with(EXACT), undefined);
  const wrong = lacking.map(([wantedKey, wanted], at): Meeting => {
    const [key, value] = spare[byKey.partners[at]] ?? [wantedKey, MISSING];
    return { key, value, wanted, isLacking: value === MISSING };
  });
  const unexpected = byKey
    .spareReceived()
    .map((at): Meeting => ({ key: spare[at][0], value: spare[at][1], wanted: MISSING }));
  return isOpen ? wrong : wrong.concat(unexpected);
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
