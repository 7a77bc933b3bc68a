import type { Patch, Scope } from '../core/index.js';

/** The options that equate one value in two types: `7` and `'7'`, or a Date and its ISO string. */
export const FORMS = {
  numeric: { settings: { numeric: true } },
  json: { settings: { json: true } },
} satisfies Record<string, Patch>;

export type Form = keyof typeof FORMS;

/** The option under which two values that do not match in `scope` would, if they are one value in two forms. */
export function formThatEquates(received: unknown, expected: unknown, scope: Scope): Form | undefined {
  if (scope.match(received, expected)) return undefined;
  return (Object.keys(FORMS) as Form[]).find((form) => scope.with(FORMS[form]).match(received, expected));
}
