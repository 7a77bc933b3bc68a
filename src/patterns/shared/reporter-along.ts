import { isObject, MISSING, readKey, viewOf } from '../../core/index.js';
import type { Recorder } from '../../diagnose/recorder.js';

/** The reporter for a path that a user's check or schema gives, relative to `received`. A number is a position. */
export function reporterAlong(reporter: Recorder, received: unknown, path: readonly unknown[]): Recorder {
  let [inner, value] = [reporter, received];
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
