// The web platform's classes.
import { type AnyMap, type Fields, hasMethod } from '../guards.js';
import { once, type View } from '../view.js';

/** The values by name, with an array for a name that is repeated. */
function entriesByName(value: object): AnyMap {
  const lists = new Map<unknown, unknown[]>();
  for (const [name, item] of value as Iterable<[string, unknown]>) {
    if (!lists.get(name)?.push(item)) lists.set(name, [item]);
  }
  return new Map([...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]));
}

/** The view of an instance of the built-in class of this name, if it is one of the platform's. */
export function webView(value: object, name: string): View | undefined {
  if (name !== 'Headers' && name !== 'URLSearchParams' && name !== 'FormData') return undefined;
  const entries = once(() => entriesByName(value));
  return { kind: 'map', value, family: name, keys: 'entries', ignoresKeyCase: name === 'Headers', entries };
}

export function nodeView(value: object): View | undefined {
  if (!hasMethod(value, 'isEqualNode') || typeof (value as Fields).nodeType !== 'number') return undefined;
  return { kind: 'leaf', type: 'node', value, family: 'Node', keys: 'properties', content: value };
}
