import { JSDOM } from 'jsdom';
import { table } from '../support/verdicts.js';
import { checkFormState, checkPlatform } from './platform.js';

describe('Node', () => checkPlatform(globalThis));

describe('jsdom', () => {
  const { window } = new JSDOM('', { url: 'https://a.test/' });
  checkPlatform(window);
  checkFormState(window);
});

describe('what other runtimes keep out of sight', () => {
  // As in Bun: no keys, and getters that say nothing of the contents.
  for (const name of ['ReadableStream', 'CryptoKey']) {
    const prototype = Object.defineProperties(
      {},
      { [Symbol.toStringTag]: { value: name }, locked: { get: () => false } },
    );
    const value = Object.create(prototype);
    table(`a ${name} is itself alone`, value, { yes: [value], no: [Object.create(prototype)] });
  }
  // As in Deno: a second copy of the message, under a symbol.
  const MESSAGE = Symbol('message');
  const exception = (message) => Object.assign(new DOMException(message), { [MESSAGE]: message });
  table('a DOMException has no symbols', exception('a'), { options: { except: '*.message' }, yes: [exception('b')] });
});
