// The classes of the language, of the web and of Node.
import { createPublicKey, createSecretKey, generateKeyPairSync } from 'node:crypto';
import { SocketAddress } from 'node:net';
import { MIMEType } from 'node:util';
import { CLOSED, pair } from './specimen.js';

const SECRET = { sameCopy: 'a key is never written' };
const publicPem = () => generateKeyPairSync('ed25519').publicKey.export({ type: 'spki', format: 'pem' });

function formWith(note) {
  const form = new FormData();
  form.set('note', note);
  return form;
}

export const platform = {
  'Intl.Locale': pair((tag) => new Intl.Locale(tag), 'en-u-cu-eur', 'en-u-cu-usd'),
  'Intl.NumberFormat': pair((locale) => new Intl.NumberFormat(locale), 'en', 'de', {
    ...CLOSED,
    unequal: 'a getter with a function of its own',
  }),
  'Intl.PluralRules': pair((locale) => new Intl.PluralRules(locale), 'en', 'pl', CLOSED),
  'secret KeyObject': pair((text) => createSecretKey(Buffer.from(text)), 'aaaa', 'bbbb', SECRET),
  'public KeyObject': pair(createPublicKey, publicPem(), publicPem(), SECRET),
  SocketAddress: pair((port) => new SocketAddress({ port }), 1, 2, { unequal: CLOSED.unequal }),
  MIMEType: pair((text) => new MIMEType(text), 'text/csv; charset=utf-8', 'text/csv; charset=latin1'),
  TextDecoder: pair((label) => new TextDecoder(label), 'utf-8', 'utf-16le'),
  AbortSignal: pair((reason) => AbortSignal.abort(reason), 'late', 'cancelled'),
  URL: pair((text) => new URL(text), 'https://a.test/a/b', 'https://a.test/b/a'),
  URLSearchParams: pair((text) => new URLSearchParams(text), 'a=1&b=2', 'a=2&b=1'),
  Headers: pair((etag) => new Headers({ etag }), 'a', 'b'),
  FormData: pair(formWith, 'a', 'b'),
  Request: pair((method) => new Request('https://a.test/', { method }), 'GET', 'DELETE'),
  Response: pair((status) => new Response(null, { status }), 204, 404),
  File: pair((text) => new File([text], 'a.txt', { lastModified: 0 }), 'a', 'b', {
    ...CLOSED,
    unequal: 'a WeakMap, WeakSet, WeakRef or Blob',
  }),
  CustomEvent: pair((detail) => new CustomEvent('open', { detail }), 1, 2),
  DOMException: pair((name) => new DOMException('no', name), 'AbortError', 'TimeoutError'),
  AggregateError: pair((message) => new AggregateError([new Error(message)], 'many'), 'a', 'b'),
  'a match of a RegExp': pair((text) => /b/.exec(text), 'ab', 'ba', {
    sameItems: true,
    sameCopy: 'an array is only its items',
  }),
};
