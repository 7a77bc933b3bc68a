import { isAsymmetric } from '../core/comparison/rule.js';
import { isPlainObject } from '../core/values/containers.js';
import { ownKeys } from '../core/values/guards.js';
import { MISSING, readProperty } from '../core/values/keys.js';
import { OBJECT } from '../core/values/view.js';
import { viewOf } from '../core/values/view-of.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { show } from './show.js';

const ROOM = 300;
const MOST_LEVELS = 3;
const MOST_KEYS = 30;

/** An object with the keys that the expected one lists first, so that those are not the ones to be cut off. */
function listedFirst(received: unknown, expected: unknown, level: number): unknown {
  if (level === MOST_LEVELS || !isPlainObject(expected) || isAsymmetric(expected) || viewOf(received).family !== OBJECT)
    return received;
  const keys = new Set([...ownKeys(expected), ...ownKeys(received as object)]);
  const entries = [...keys].map((key, at) => {
    const value = readProperty(received as object, key);
    return [key, at < MOST_KEYS ? listedFirst(value, expected[key], level + 1) : value] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== MISSING));
}

/** For a value that matches under `.not`. */
export function formatMatched(received: unknown, expected: unknown): string[] {
  const shown = orNothing(() => listedFirst(received, expected, 0)) ?? received;
  return [
    'The value matches, and should not.',
    `  expected: ${show(expected, ROOM)}`,
    `  received: ${show(shown, ROOM)}`,
  ];
}
