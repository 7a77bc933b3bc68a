import { checkArgument, type Fields, hasMethod, isObject, isPromise } from '../core/index.js';
import { plainText, show } from '../report/show.js';
import { type Pattern, toPattern } from '../runner/pattern.js';
import { attempt, countAgainst, THREW } from './shared/attempt.js';
import { reporterAlong } from './shared/reporter-along.js';

/** The part of Standard Schema (https://standardschema.dev) that is used here. */
interface Schema {
  readonly '~standard': { readonly vendor?: string; readonly validate: (value: unknown) => unknown };
}

interface Result {
  readonly issues?: readonly { readonly message: string; readonly path?: readonly unknown[] }[];
}

/**
 * Zod answers with a promise where a synchronous transform has thrown, just as an asynchronous schema does.
 * Its own `safeParse` tells the two apart, by throwing either the transform's error or one about promises.
 */
function validate(schema: Schema, value: unknown): Result {
  const result = schema['~standard'].validate(value) as Result;
  if (!isPromise(result) || !hasMethod(schema, 'safeParse')) return result;
  try {
    (schema as Schema & { safeParse(value: unknown): unknown }).safeParse(value);
  } catch (error) {
    if (/synchronous parse/.test(`${(error as Fields | undefined)?.message}`)) return result;
    // Nobody will await it, and its rejection would fail some other test.
    result.then(undefined, () => {});
    throw error;
  }
  return result;
}

/**
 * Matches a value that a Zod, Valibot, ArkType or other Standard Schema accepts. Its issues become mismatches.
 *
 * @example
 * expect(body).toMatchPartial({ user: conformsTo(z.object({ age: z.number() })) });
 */
export function conformsTo(schema: Schema): Pattern {
  checkArgument('conformsTo', 'the schema', schema, {
    words: 'a Standard Schema, such as one of Zod, Valibot or ArkType',
    test: (value) => typeof (value as Partial<Schema> | undefined)?.['~standard']?.validate === 'function',
  });
  const standard = schema['~standard'];
  return toPattern({
    name: `conformsTo(a ${standard.vendor ?? 'standard'} schema)`,
    madeBy: 'conformsTo',
    signature: [standard.validate, schema],
    match(received, scope, reporter) {
      const result = attempt('conformsTo: the schema', received, scope, () => validate(schema, received));
      if (result === THREW) return countAgainst('conformsTo: the schema', scope, reporter);
      if (!result.issues) return true;
      if (reporter === undefined) return false;
      for (const { message, path } of result.issues) {
        const keys = Array.from(path ?? [], (step) => (isObject(step) ? (step as { key: unknown }).key : step));
        const inner = reporterAlong(reporter, received, keys);
        inner.complain(`${plainText(message)} (received ${show(keys.length === 0 ? received : inner.place.received)})`);
      }
      return false;
    },
  });
}
