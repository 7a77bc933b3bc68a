// The strings and RegExps given to `nowhere`. They are also sought inside longer texts, and in keys.
import { comparedText, isRegExp, ruleOf, type Scope } from '../../core/index.js';

export type Needle = string | RegExp;

/** The forbidden value itself, or the entries of an `anyOf`. */
export function needlesIn(forbidden: unknown): Needle[] {
  if (typeof forbidden === 'string' || isRegExp(forbidden)) return [forbidden];
  const rule = ruleOf(forbidden);
  return rule?.name === 'anyOf' && rule.args ? (rule.args[0] as unknown[]).flatMap(needlesIn) : [];
}

/** The first needle that is found in a text, under the options in force. */
export function needleIn(text: string, needles: readonly Needle[], scope: Scope): Needle | undefined {
  const compared = comparedText(text, scope);
  return needles.find((needle) => {
    if (typeof needle !== 'string') return scope.match(text, needle);
    const sought = comparedText(needle, scope);
    return sought === '' ? compared === '' : compared.includes(sought);
  });
}
