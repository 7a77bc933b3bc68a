import type { Sink } from '../../core/differences/sink.js';
import { isObject } from '../../core/values/guards.js';
import { MISSING, readKey } from '../../core/values/keys.js';
import { viewOf } from '../../core/values/view-of.js';

/** The sink for a path that a user's check or schema gives, relative to `received`. A number is a position. */
export function sinkAlong(sink: Sink, received: unknown, path: readonly unknown[]): Sink {
  let [inner, value] = [sink, received];
  for (const key of path) {
    value = partOf(value, key);
    inner = inner.at(key, value, MISSING, typeof key === 'number' ? {} : undefined);
  }
  return inner;
}

function partOf(value: unknown, key: unknown): unknown {
  try {
    return isObject(value) ? readKey(viewOf(value), key) : MISSING;
  } catch {
    // The part is read only to be named in a message.
    return MISSING;
  }
}
