// The slip of one level off: `7` where the items are `{ id: 7 }`, or `{ id: 7 }` where they are `[{ id: 7 }]`.
import { childrenOf, isAsymmetric, isObject, isRegExp, type List, type Scope } from '../core/index.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { pathOfKeys } from '../report/locate.js';
import { show } from '../report/show.js';
import { insidePartial } from './correct.js';
import { bridgeableTypeOf, remembered } from './survey.js';

export type Kind = 'primitive' | 'array' | 'object';

export const kindOf = (value: unknown): Kind =>
  Array.isArray(value) ? 'array' : isObject(value) ? 'object' : 'primitive';

/** The kind of item that a forbidden one describes. There is none for `true`, a falsy value or a pattern. */
export function kindOfForbidden(forbidden: unknown, scope: Scope): Kind | undefined {
  const inner = insidePartial(forbidden, scope);
  if (inner !== undefined)
    return inner.scope.settings.strict ? undefined : kindOfForbidden(inner.expected, inner.scope);
  if (!forbidden || forbidden === true || isAsymmetric(forbidden)) return undefined;
  return isRegExp(forbidden) ? 'primitive' : kindOf(orNothing(() => scope.convertExpected(forbidden)));
}

/** A value that an item holds directly. */
export interface InnerValueOfItem {
  readonly at: number;
  readonly key: unknown;
  readonly value: unknown;
}

/**
 * The values that the items hold, in groups. The keys of one group hold the same types, so that a string under `name`
 * does not excuse the string `'7'` beside the number under `id`.
 */
export function innerValuesOf(list: List, scope: Scope): InnerValueOfItem[][] {
  const byKey = new Map<unknown, InnerValueOfItem[]>();
  for (let at = 0; at < list.length; at++) {
    orNothing(() => {
      const view = scope.viewOf(list[at]);
      const hasOwnValues = view.family === 'Array' || (view.kind === 'record' && !view.isSealed);
      for (const [key, value] of hasOwnValues ? childrenOf(view, scope) : [])
        remembered(byKey, key, () => []).push({ at, key, value });
    });
  }
  const groups = new Map<string, InnerValueOfItem[][]>();
  for (const column of byKey.values()) {
    const types = new Set(
      column.map(({ value }) => scope.run.idOf(orNothing(() => bridgeableTypeOf(scope.viewOf(value))))),
    );
    remembered(groups, [...types].sort().join(), () => []).push(column);
  }
  return [...groups.values()].map((columns) => columns.flat());
}

export function describeLevelOff(forbidden: unknown, { key }: InnerValueOfItem): string {
  const text = show(forbidden, 40);
  const wrapped =
    typeof key === 'string'
      ? `{ ${pathOfKeys([key]).replace(/^\./, '')}: ${text} }`
      : `[${key === 0 ? '' : '…, '}${text}]`;
  return `It is no item, but lies inside this one, at ${pathOfKeys([key])}. Forbid the whole item, as ${wrapped}.`;
}
