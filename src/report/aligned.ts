import { type Difference, type Place, placesOf } from '../core/difference.js';
import { ruleOf } from '../core/rule.js';
import { MISSING } from '../core/values/fields.js';
import { type Fields, kindOf, ownKeys } from '../core/values/kind.js';
import { describe } from './describe.js';
import { pathOf } from './locate.js';
import { groupBy } from './passage.js';
import { show } from './show.js';

/**
 * The received value, changed only where it failed to match. When a pattern shows this as its
 * expected value, the runner's own diff pinpoints the cause, and nothing that matched stands out.
 */
export function alignedTo(received: unknown, differences: readonly Difference[], depth = 0): unknown {
  const byKey = groupBy(differences, ({ place }) => (placesOf(place)[depth] ?? { key: MISSING }).key);
  const here = byKey.get(MISSING) ?? [];
  const whole = here.find(({ lacks }) => !lacks);
  if (whole !== undefined) return replacementFor(whole);
  byKey.delete(MISSING);

  const kind = kindOf(received);
  const isList = kind === 'array' || kind === 'set';
  const parts = new Map<unknown, unknown>(
    isList
      ? [...(received as unknown[])].entries()
      : kind === 'map'
        ? (received as Map<unknown, unknown>)
        : kind === 'record'
          ? ownKeys(received as object).map((key) => [key, (received as Fields)[key]])
          : [],
  );
  for (const inner of byKey.values()) {
    const place: Place = placesOf(inner[0].place)[depth];
    const isOwnPart = Object.is(parts.has(place.key) ? parts.get(place.key) : MISSING, place.received);
    // A getter, a transform or an iterator gave this part, so no copy can show it.
    if (!isOwnPart || (!isList && kind !== 'map' && kind !== 'record')) return inWords(inner[0], place.parent);
    parts.set(place.key, alignedTo(place.received, inner, depth + 1));
  }
  if (here.length > 0 && !isList) return inWords(here[0], here[0].place);
  const entries = [...parts].filter(([, value]) => value !== MISSING);
  if (kind === 'map') return new Map(entries);
  if (!isList) return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(received));
  const items = [...entries.map(([, value]) => value), ...here.map(({ expected }) => expected)];
  return kind === 'set' ? new Set(items) : items;
}

function inWords(difference: Difference, from: Place | undefined): string {
  const path = pathOf(difference.place, from);
  return `${path && `${path}: `}${describe(difference)}`;
}

function replacementFor({ expected, says, kind }: Difference): unknown {
  if (kind === 'unexpected') return MISSING;
  return says ?? (ruleOf(expected) ? show(expected) : expected);
}
