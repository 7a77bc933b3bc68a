// When a copy grows past its limit, this finds the key that makes it grow. It decides only what the error says.
import { brief, classOf, isIterable, quote } from '../core/index.js';

/** An object that encloses the place being read. */
export interface Ancestor {
  readonly value: unknown;
  /** The last key on the way to it. Positions in lists and the keys of Maps do not count. */
  readonly key: string | undefined;
  /** If it is or lies in an object that was copied before, this is the key that led to the outermost such object. */
  readonly repeatedThrough: string | undefined;
}

/** Repeats that make up less than this share of the copy are not why it is too large. */
const SMALLEST_SHARE = 0.1;

/** Two posts have the same shape, and a post and a tag do not. */
const shapeOf = (value: object): string => `${classOf(value).name} ${Object.keys(value).sort()}`;

/**
 * In a graph of entities, the way down goes in circles, as from a post to a tag and to another post. The back reference
 * is the key that first closes such a circle. This returns the position of the entity that it leads to, or else -1.
 */
function firstReturn(entities: readonly Ancestor[]): number {
  const keysInRepeats = new Set(
    entities.flatMap(({ key, repeatedThrough }) => (repeatedThrough === undefined ? [] : key)),
  );
  const shapes = entities.map(({ value }) => shapeOf(value as object));
  return entities.findIndex(({ key }, at) => keysInRepeats.has(key) && shapes.indexOf(shapes[at]) < at);
}

/** The source code of a path that leads to the last of these keys, at any depth below the one before it. */
function pathThrough(...keys: string[]): string {
  if (keys.every((key) => /^[^.[\]*]+$/.test(key))) return quote(keys.map((key) => `**.${key}`).join('.'));
  return brief(new RegExp(`^${keys[keys.length - 1].replace(/[^\w\s]/g, '\\$&')}$`));
}

/** A path for `except`, as source code. It is undefined if the copy is simply too large, or repeats under no key. */
export function pathOfBackReference(
  stack: readonly Ancestor[],
  repeatsByKey: ReadonlyMap<string, number>,
  valueCount: number,
): string | undefined {
  const repeats = [...repeatsByKey].sort(([, a], [, b]) => b - a);
  if (repeats.reduce((sum, [, count]) => sum + count, 0) < valueCount * SMALLEST_SHARE) return undefined;
  const entities = stack.filter(({ value }) => !isIterable(value));
  const at = firstReturn(entities);
  if (at < 0) return pathThrough(repeats[0][0]);
  const keys = entities.slice(0, at + 1).flatMap(({ key }) => key ?? []);
  const [key, parentKey] = [keys[keys.length - 1], keys[keys.length - 2]];
  // In { posts, tags }, the key `posts` also holds the table itself, which must stay.
  const isAlsoAbove = keys.indexOf(key) < keys.length - 1 || Object.hasOwn(stack[0].value as object, key);
  return isAlsoAbove && parentKey !== undefined ? pathThrough(parentKey, key) : pathThrough(key);
}
