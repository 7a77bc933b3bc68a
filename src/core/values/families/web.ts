// The web platform's classes. Each environment keeps their state in keys of its own, so only what the standards name is read.
import { classOf } from '../classes.js';
import { type AnyMap, type Fields, hasMethod } from '../guards.js';
import { pick } from '../keys.js';
import { once, opaqueView, recordView, scalarView, type View } from '../view.js';

/** The time of an event, and what dispatching it sets. */
const INCIDENTAL =
  /^(timeStamp|isTrusted|eventPhase|cancelBubble|srcElement|path|target|(current|original|explicitOriginal)Target)$/;

/** The values by name, with an array for a name that is repeated. */
function entriesByName(value: object, ignoresKeyCase: boolean): AnyMap {
  const lists = new Map<unknown, unknown[]>();
  for (const [given, item] of value as Iterable<[string, unknown]>) {
    const name = ignoresKeyCase ? given.toLowerCase() : given;
    if (!lists.get(name)?.push(item)) lists.set(name, [item]);
  }
  return new Map([...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]));
}

function eventView(value: object): View {
  const { identity: family, getters } = classOf(value);
  const keys = [...getters, ...Object.keys(value)].filter((key) => typeof key === 'string' && !INCIDENTAL.test(key));
  return { kind: 'record', value, family, keys: 'properties', fields: once(() => pick(value, keys)) };
}

interface KeyObject {
  readonly type: 'secret' | 'public' | 'private';
  export(options?: object): { toString(encoding: string): string };
}

function keyObjectView(key: KeyObject): View {
  const encoding = {
    secret: undefined,
    public: { type: 'spki', format: 'der' },
    private: { type: 'pkcs8', format: 'der' },
  };
  try {
    return { ...recordView(key), secret: `${key.type} ${key.export(encoding[key.type]).toString('hex')}` };
  } catch {
    return opaqueView(key);
  }
}

/** The view of an instance of the built-in class of this name, if it is one of the platform's. */
export function webView(value: object, name: string): View | undefined {
  switch (name) {
    case 'Headers':
    case 'URLSearchParams':
    case 'FormData': {
      const ignoresKeyCase = name === 'Headers';
      const entries = once(() => entriesByName(value, ignoresKeyCase));
      return { kind: 'map', value, family: name, keys: 'entries', ignoresKeyCase, entries };
    }
    case 'URL':
      return scalarView(value, name, (value as Fields).href);
    // Bun gives these no keys, and their getters would make any two alike.
    case 'ReadableStream':
    case 'CryptoKey':
      return opaqueView(value);
    case 'KeyObject':
      return keyObjectView(value as KeyObject);
    case 'Event':
      return eventView(value);
    default:
      return undefined;
  }
}

export function domView(value: object): View | undefined {
  // An event may point to its window, which holds the whole page.
  if (hasMethod(value, 'addEventListener') && (value as Fields).window === value) return opaqueView(value);
  if (!hasMethod(value, 'isEqualNode') || typeof (value as Fields).nodeType !== 'number') return undefined;
  return { kind: 'leaf', type: 'node', value, family: 'Node', keys: 'properties', content: value };
}
