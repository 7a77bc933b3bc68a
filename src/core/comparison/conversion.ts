// What `transform` and `json` make of a value before it is compared.
import { usageError } from '../errors/errors.js';
import { brief } from '../options/arguments.js';
import type { Transform } from '../options/transform.js';
import { isInstance } from '../values/classes.js';
import { isList } from '../values/containers.js';
import { GETTER_THREW } from '../values/getters.js';
import { isPromise } from '../values/guards.js';
import { MISSING } from '../values/keys.js';
import { viewOf } from '../values/view-of.js';
import { isAsymmetric } from './rule.js';
import type { Run } from './run.js';

/** What a conversion does. Equal ones are one object in a run, so that their constraints share columns. */
export interface Conversion {
  /** The first that applies is used. */
  readonly transforms: readonly Transform[];
  readonly json: boolean;
}

const PRIMITIVE_CLASSES: Record<string, unknown> = { string: String, number: Number, bigint: BigInt, boolean: Boolean };

/** As in `expect.any`, the class of a primitive selects that primitive. */
function selects({ Class }: Transform, value: unknown): boolean {
  return Class === undefined || Class === PRIMITIVE_CLASSES[typeof value] || isInstance(value, Class);
}

/** The entry that applies to a value, if any. */
export function transformFor(value: unknown, transforms: readonly Transform[]): Transform | undefined {
  if (transforms.length === 0 || value === undefined || value === null) return undefined;
  if (value === MISSING || value === GETTER_THREW || isAsymmetric(value)) return undefined;
  return transforms.find((transform) => selects(transform, value));
}

export function transformed(value: unknown, transforms: readonly Transform[]): unknown {
  const transform = transformFor(value, transforms);
  if (transform === undefined) return value;
  const { apply } = transform;
  const result = apply(value);
  if (result !== undefined && !isPromise(result)) return result;
  // Nobody will await it, and its rejection would fail some other test.
  if (isPromise(result) && viewOf(result).kind === 'opaque') result.then(undefined, () => {});
  throw usageError(
    result === undefined
      ? `A function in transform returned undefined for ${brief(value)}, which would make all such values equal. Return the value to compare, or leave the key out with except.`
      : 'A function in transform returned a promise, but comparisons are synchronous. Await the values first, and assert on those.',
  );
}

export function convert(value: unknown, { transforms, json }: Conversion, run: Run): unknown {
  const result = transformed(value, transforms);
  return json ? run.views.jsonOf(result) : result;
}

/** The same for a pattern that looks into a list or at keys. There `json` leaves what is a list already. */
export function convertContainer(value: unknown, { transforms, json }: Conversion, run: Run): unknown {
  const result = transformed(value, transforms);
  return json && !isList(result) ? run.views.jsonOf(result) : result;
}
