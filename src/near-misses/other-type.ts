// The slip of another type: `{ id: '1' }` where the ids are numbers.
import { amountOf, hasToJson, isRegExp, type View } from '../core/index.js';
import { FORMS, type Form, formThatEquates } from '../diagnose/same-value.js';
import { show } from '../report/show.js';
import { bridgeableTypeOf, type Survey } from './survey.js';

/** The options under which a forbidden value might match here, if no received value has its type. */
export function formsToTry(forbidden: View, { kinds, scope }: Survey): Form[] {
  if (kinds.types.has(isRegExp(forbidden.value) ? 'string' : bridgeableTypeOf(forbidden))) return [];
  const mayHelp: Record<Form, boolean> = {
    numeric: amountOf(forbidden, scope.settings.whitespace) !== undefined,
    json: kinds.hasToJson || hasToJson(forbidden.value),
  };
  return (Object.keys(FORMS) as Form[]).filter((form) => mayHelp[form] && !scope.settings[form]);
}

/** `survey` is that of the one item that was nearly matched. */
export function describeOtherType(forbidden: unknown, { values, scope }: Survey, where: string): string | undefined {
  for (const received of Array.from(values)) {
    const form = formThatEquates(received, forbidden, scope);
    if (form === undefined) continue;
    return `${show(forbidden, 60)}${where} is ${show(received, 60)} in another type. Write it in that type, or set ${form}: true. If the type is meant, wrap it in exact().`;
  }
  return undefined;
}
