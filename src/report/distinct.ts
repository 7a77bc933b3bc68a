// Two items that differ may print alike, because what tells them apart was cut off.
import { MISSING } from '../core/index.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { contrast } from './contrast.js';
import { pathOfKeys } from './locate.js';
import { type Outline, outlineOf } from './outline.js';
import { show } from './show.js';

const MAX_PARTS_READ = 20_000;

/** Two parts that print differently, and the keys that lead to them. */
interface Divergence {
  readonly path: unknown[];
  readonly own: unknown;
  readonly other: unknown;
}

function partAt(outline: Outline, key: unknown): unknown {
  const position = outline.positionOf(key);
  return position < 0 ? MISSING : outline.valueAt(position);
}

function printAlike(a: unknown, b: unknown): boolean {
  const texts = contrast(a, b);
  return texts.expected === texts.received;
}

/** The outermost parts of two values that would print differently, if they were printed in full. */
function firstDivergence(item: unknown, peer: unknown): Divergence | undefined {
  const queue: Divergence[] = [{ path: [], own: item, other: peer }];
  const seen = new Set<unknown>();
  for (const next of queue) {
    const { path, own, other } = next;
    if (Object.is(own, other) || seen.has(own)) continue;
    const [a, b] = [outlineOf(own), outlineOf(other)];
    if (a === undefined || b === undefined || a.open !== b.open) {
      if (printAlike(own, other)) continue;
      return next;
    }
    seen.add(own);
    const keysOf = ({ length, keyAt }: Outline): unknown[] =>
      Array.from({ length: Math.min(length, Math.max(MAX_PARTS_READ - queue.length, 0)) }, (_, at) => keyAt(at));
    for (const key of new Set([...keysOf(a), ...keysOf(b)]))
      queue.push({ path: [...path, key], own: partAt(a, key), other: partAt(b, key) });
  }
  return undefined;
}

/** Prints an item as `show` does. If one of its peers would print alike, it adds the part that tells the two apart. */
export function showDistinctly(item: unknown, peers: readonly unknown[], room: number, expected?: unknown): string {
  const text = show(item, room, expected);
  if (!text.includes('…')) return text;
  const isLookalike = (peer: unknown): boolean =>
    [expected, undefined].some((named) => show(peer, room, named) === show(item, room, named));
  const parts = [...new Set(peers)].flatMap((peer) => {
    const found = peer !== item && isLookalike(peer) ? orNothing(() => firstDivergence(item, peer)) : undefined;
    if (found === undefined) return [];
    const { received, where } = contrast(found.other, found.own);
    return found.path.length === 0 ? received + where : `${pathOfKeys(found.path)}: ${received}`;
  });
  return parts.length === 0 ? text : `${text}, with ${[...new Set(parts)].join(' and ')}`;
}
