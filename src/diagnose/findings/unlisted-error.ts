// A test of a response seldom lists the key that says why the request failed.
import { hasMethod, isAsymmetric, isObject, keysOf, MISSING, readKey, viewOf } from '../../core/index.js';
import type { Difference } from '../differences/difference.js';
import type { Place } from '../differences/place.js';
import { statedParts } from '../differences/stated.js';

export const ERROR_KEYS = ['error', 'errors'];
const STATUS_KEYS: unknown[] = ['status', 'statusCode'];
const FIRST_ERROR_STATUS = 400;
/** Of the objects around a difference, this many are looked at, the innermost first. */
const MAX_ANCESTORS = 8;

/** A value that the test did not ask about, and that may say why it failed. */
export interface UnlistedError {
  /** The place of the object that holds it. */
  readonly holder: Place;
  readonly key: string;
  readonly value: unknown;
}

function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return !value || value === MISSING || typeof value === 'function';
  const view = viewOf(value);
  if (view.kind === 'map') return view.entries().size === 0;
  if (view.kind === 'record') return view.family === 'Object' && keysOf(view).length === 0;
  return (view.kind === 'set' || view.kind === 'binary' || Array.isArray(value)) && 'items' in view
    ? view.items().length === 0
    : false;
}

function isListed(expected: unknown, key: string): boolean {
  const objects = isAsymmetric(expected) ? statedParts(expected).objects : [expected];
  return objects.some((each) => isObject(each) && readKey(viewOf(each), key) !== MISSING);
}

function bodyBeside({ place: { key, received, parent } }: Difference): UnlistedError[] {
  const isErrorStatus = !isObject(received) && typeof received !== 'symbol' && Number(received) >= FIRST_ERROR_STATUS;
  if (!STATUS_KEYS.includes(key) || !isErrorStatus || parent === undefined) return [];
  const body = readKey(viewOf(parent.received), 'body');
  // The body of a fetch Response is a stream, which cannot be read without waiting.
  if (isEmpty(body) || hasMethod(body, 'getReader') || hasMethod(body, 'pipe')) return [];
  const value = isObject(body) && ArrayBuffer.isView(body) ? new TextDecoder().decode(body as Uint8Array) : body;
  return [{ holder: parent, key: 'body', value }];
}

export function findUnlistedErrors(difference: Difference): UnlistedError[] {
  const found = bodyBeside(difference);
  let child = difference.place;
  for (let level = 0; child.parent !== undefined && level < MAX_ANCESTORS; level++, child = child.parent) {
    const holder = child.parent;
    if (child.item !== undefined || !isObject(holder.received)) continue;
    for (const key of ERROR_KEYS) {
      if (key === child.key || isListed(holder.expected, key)) continue;
      const value = readKey(viewOf(holder.received), key);
      if (!isEmpty(value)) found.push({ holder, key, value });
    }
  }
  return found;
}
