import { keysOf, MISSING, OBJECT, readKey, ruleOf, type View, viewOf } from '../core/index.js';
import { type Difference, messageOf } from '../diagnose/differences/difference.js';
import { type Place, placesOf } from '../diagnose/differences/place.js';
import { groupBy } from '../diagnose/group-by.js';
import { describe, publicKindOf } from './describe.js';
import { pathOf } from './locate.js';
import { show } from './show.js';

/** The runners print an object with this `$$typeof` as the text that its `toAsymmetricMatcher` returns. */
export const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

/**
 * The received value, changed only where it failed to match. When a pattern shows this as its
 * expected value, the runner's own diff pinpoints the cause, and nothing that matched stands out.
 */
export function alignedTo(received: unknown, differences: readonly Difference[], depth = 0): unknown {
  const byKey = groupBy(differences, ({ place }) => (placesOf(place)[depth] ?? { key: MISSING }).key);
  const here = byKey.get(MISSING) ?? [];
  const whole = here.find(({ kind }) => kind !== 'missingItem');
  if (whole !== undefined) return replacementFor(whole);
  byKey.delete(MISSING);

  const view = viewOf(received);
  const { family } = view;
  const isList = family === 'Array' || family === 'Set';
  const parts = partsOf(view);
  for (const inner of byKey.values()) {
    const place: Place = placesOf(inner[0].place)[depth];
    const isOwnPart = Object.is(parts?.has(place.key) ? parts.get(place.key) : MISSING, place.received);
    // A getter, a transform or an iterator gave this part, so no copy can show it.
    if (!isOwnPart || parts === undefined) return inWords(inner[0], place.parent);
    parts.set(place.key, alignedTo(place.received, inner, depth + 1));
  }
  if (here.length > 0 && !isList) return inWords(here[0], here[0].place);
  const entries = [...(parts ?? [])].filter(([, value]) => value !== MISSING);
  if (family === 'Map') return new Map(entries);
  if (!isList) return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(received));
  const items = [...entries.map(([, value]) => value), ...here.map(({ expected }) => expected)];
  return family === 'Set' ? new Set(items) : items;
}

/** The parts of a value by key or position, if it is of a kind that can be copied with some parts replaced. */
function partsOf(view: View): Map<unknown, unknown> | undefined {
  if (view.family === OBJECT) return new Map(keysOf(view).map((key) => [key, readKey(view, key)]));
  if (view.kind === 'map') return view.family === 'Map' ? new Map(view.entries()) : undefined;
  const isList = 'items' in view && (view.family === 'Array' || view.family === 'Set');
  return isList ? new Map(Array.from(view.items()).entries()) : undefined;
}

function inWords(difference: Difference, from: Place | undefined): object {
  const path = pathOf(difference.place, from);
  return unquoted(`${path && `${path}: `}${describe(difference)}`);
}

function replacementFor(difference: Difference): unknown {
  const { expected } = difference;
  if (publicKindOf(difference) === 'unexpected') return MISSING;
  const message = messageOf(difference);
  if (message !== undefined) return unquoted(message);
  if (ruleOf(expected)) return unquoted(show(expected));
  // Where both sides print alike, Jest would print them again without toJSON, and so show the pattern's insides.
  const printsAlike = typeof expected !== 'string' && show(expected) === show(difference.received);
  return printsAlike ? inWords(difference, difference.place) : expected;
}

/** An object that the runner prints as these words, without the quotes that would make them an expected string. */
function unquoted(words: string): object {
  return { $$typeof: ASYMMETRIC_MATCHER, toAsymmetricMatcher: () => words, toJSON: () => words };
}
