// Where a leak can hide, beyond the keys and items that a comparison reads.
import {
  type Child,
  callsOf,
  childrenOf,
  classOf,
  type Fields,
  hasMethod,
  isMock,
  isObject,
  isPlainObject,
  isPromise,
  type Scope,
  type View,
} from '../../core/index.js';
import { type Descendant, SAME_PLACE } from '../shared/descendants.js';

const { parse } = JSON;

const HTTP_FIELDS = ['method', 'url', 'status', 'statusText', 'headers'];
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

/** A Request or a Response, of the platform or of a library that copies it. */
const isHttpMessage = (value: unknown): value is Fields =>
  hasMethod(value, 'arrayBuffer') && typeof (value as Fields).bodyUsed === 'boolean';

/** What to do first with a value whose contents cannot be read at once. */
export function adviceToOpen({ view: { value }, isClosed }: Descendant): string | undefined {
  if (isClosed) {
    return isPromise(value)
      ? "Await it first. If it belongs to a library and holds no data, skip it with { transform: [[Promise, () => 'skipped']] }."
      : 'Turn it into an array first.';
  }
  if (!isObject(value)) return undefined;
  if (isHttpMessage(value))
    return value.bodyUsed || value.body === null
      ? undefined
      : 'Read its body first, as with await response.text(), and search that.';
  const isUnread = classOf(value).builtIns.some((name) => name === 'ReadableStream' || name === 'Blob');
  return isUnread ? 'Read it first, as with await new Response(value).text(), and search that.' : undefined;
}

/** What JSON makes of a Buffer. */
const isSerialisedBuffer = (value: unknown): value is { data: number[] } =>
  isPlainObject(value) && (value as Fields).type === 'Buffer' && Array.isArray((value as Fields).data);

/** The text of a string, a Buffer or a Uint8Array. */
function plainTextOf({ value, family }: View): string | undefined {
  if (typeof value === 'string') return value;
  if (isSerialisedBuffer(value)) return new TextDecoder().decode(Uint8Array.from(value.data));
  return family === 'Uint8Array' ? new TextDecoder().decode(value as Uint8Array) : undefined;
}

function markupOf(node: Fields): string {
  if (typeof node.outerHTML === 'string') return node.outerHTML;
  if (typeof node.nodeValue === 'string') return node.nodeValue;
  return Array.from(node.childNodes as Iterable<Fields>, markupOf).join('');
}

/** The texts that a value holds. Markup is also given without its escapes, which would hide a secret that has an `&`. */
export function textsOf(view: View): string[] {
  if (view.kind === 'leaf' && view.type === 'node') {
    const markup = markupOf(view.value as Fields);
    return [markup, markup.replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name) => ENTITIES[name])];
  }
  const text = view.kind === 'record' && view.isSealed ? view.text : plainTextOf(view);
  return text === undefined ? [] : [text];
}

function parsedJson(text: string): Child[] {
  try {
    return /^\s*[[{]/.test(text) ? [[SAME_PLACE, parse(text), false]] : [];
  } catch {
    // It only starts like JSON.
    return [];
  }
}

/** The value that a text holds as JSON, or else those of its lines, as a log has them. */
function parsedJsonOf(view: View): Child[] {
  const text = plainTextOf(view) ?? '';
  const whole = parsedJson(text);
  return whole.length === 0 && text.includes('\n') ? text.split('\n').flatMap(parsedJson) : whole;
}

/** What `nowhere` searches inside a value. */
export function hiddenChildrenOf(view: View, scope: Scope): Child[] {
  const { value } = view;
  if (isMock(value)) return Array.from(callsOf(value), (call, at) => [at, call, true]);
  // Its own keys differ between runtimes, and still hold the stream of a body that was read.
  if (isHttpMessage(value)) return HTTP_FIELDS.filter((key) => key in value).map((key) => [key, value[key], false]);
  // The bytes of an id are no text, and would spell a short secret by chance.
  if (view.kind === 'record' && view.isSealed)
    return childrenOf(view, scope).filter(([, part]) => !ArrayBuffer.isView(part));
  const objectKeys = view.kind === 'map' ? [...view.entries().keys()].filter(isObject) : [];
  return childrenOf(view, scope).concat(
    objectKeys.map((key): Child => [key, key, false]),
    parsedJsonOf(view),
  );
}
