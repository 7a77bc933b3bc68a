// The strings and RegExps given to `nowhere`. They are also sought inside longer texts, and in keys.
import { comparedText, isRegExp, ruleOf, type Scope } from '../../core/index.js';

export type Needle = string | RegExp;

/** The forbidden value itself, or the entries of an `anyOf`. */
export function needlesIn(forbidden: unknown): Needle[] {
  if (typeof forbidden === 'string' || isRegExp(forbidden)) return [forbidden];
  const rule = ruleOf(forbidden);
  return rule?.name === 'anyOf' && rule.args ? (rule.args[0] as unknown[]).flatMap(needlesIn) : [];
}

const PERCENT_ESCAPES = /(%[0-9a-f]{2})+/gi;
const JSON_ESCAPES = /(\\(u[0-9a-fA-F]{4}|["\\/bfnrt]))+/g;

function decodePercents(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    // They are no UTF-8.
    return escapes;
  }
}

/** The text without the escapes of a URL, a form's body or JSON, which would hide a secret that has an `@` or a `"`. */
function unescaped(text: string): string[] {
  if (!/[%+\\]/.test(text)) return [];
  const asForm = text.includes('=') ? [text.replaceAll('+', ' ')] : [];
  return [
    ...[text, ...asForm].map((each) => each.replace(PERCENT_ESCAPES, decodePercents)),
    text.replace(JSON_ESCAPES, (escapes) => JSON.parse(`"${escapes}"`)),
  ];
}

/** The first needle that is found in a text, under the options in force. A RegExp is tried on the text as it is. */
export function needleIn(text: string, needles: readonly Needle[], scope: Scope): Needle | undefined {
  const forms = [text, ...unescaped(text)].map((form) => comparedText(form, scope));
  return needles.find((needle) => {
    if (typeof needle !== 'string') return scope.match(text, needle);
    const sought = comparedText(needle, scope);
    return sought === '' ? forms[0] === '' : forms.some((form) => form.includes(sought));
  });
}
