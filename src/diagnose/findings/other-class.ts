import { classOf, isAsymmetric, isIterable, isObject, isPlainObject } from '../../core/index.js';
import type { Difference } from '../differences/difference.js';
import { nearest, type Place } from '../differences/place.js';

const isInstance = (value: unknown): value is object =>
  isObject(value) && !isAsymmetric(value) && !isPlainObject(value) && !isIterable(value);

/** The innermost place around a difference where instances of two classes meet. That is often why their fields differ. */
export function findOtherClass({ place }: Difference): Place | undefined {
  return nearest(
    place.parent,
    ({ received, expected }) =>
      isInstance(received) && isInstance(expected) && classOf(received).name !== classOf(expected).name,
  );
}
