// The platform's classes get the same verdicts wherever they come from.
import { absent, nowhere, partial } from 'expect-unordered';
import { fails, passes, refuses, table, tellsApart } from '../support/verdicts.js';

export function checkPlatform(web) {
  describe('a URL', () => {
    const read = (href) => [new web.URL(href)].find((url) => url.searchParams);
    tellsApart(
      'by its href, once its parameters were read',
      (n) => read(`https://a.test/${n}?q=1`),
      (n) => new web.URL(`https://a.test/${n}?q=1`),
    );
    table('is compared whole', read('https://a.test/x'), {
      options: { partial: true, ignoreCase: true },
      yes: [new URL('https://a.test/x')],
      no: [read('https://a.test/X'), 'https://a.test/x'],
    });
    table('is read by key', partial({ searchParams: { q: '1' } }), { yes: [read('a:?q=1')], no: [read('a:?q=2')] });
  });

  describe('an Event', () => {
    tellsApart('by its detail', (n) => new web.CustomEvent('open', { detail: { n } }));
    tellsApart('by its own keys', (n) => Object.assign(new web.Event('open'), { n }));
    const dispatched = new web.Event('open');
    new web.EventTarget().dispatchEvent(dispatched);
    table('by its class and its getters', new web.Event('open'), {
      yes: [dispatched],
      no: [new web.Event('shut'), new web.Event('open', { bubbles: true }), new web.CustomEvent('open'), {}],
    });
  });

  describe('Headers', () => {
    const headers = (type, etag = 'a') => new web.Headers({ 'Content-Type': type, ETag: etag });
    const check = (that, options) => that(headers('text/html')).toMatchPattern(headers('text/CSV'), options);
    tellsApart('by their values', (n) => headers(`${n}`));
    tellsApart(
      'under only',
      (n) => headers(`${n}`),
      (n) => headers(`${n}`, 'b'),
      { only: 'value.CONTENT-type' },
    );
    fails('only compares a name in any case', (that) => check(that, { only: 'Content-Type' }), 'text/html');
    passes('and no other', (that) => check(that, { only: 'etag' }));
    refuses('and refuses a typo', (that) => check(that, { only: 'ContentType' }), 'would compare nothing');
    passes('except takes a name in any case', (that) => check(that, { except: 'CONTENT-TYPE' }));
    passes('and a RegExp', (that) => check(that, { except: /^Content-/ }));
    passes('and so does transform', (that) => check(that, { transform: [['Content-Type', (type) => type[0]]] }));
    fails('one that should be absent', (that) => that(headers('a')).toMatchPartial({ etag: absent() }));
    fails('one that should be nowhere', (that) => that([headers('secret')]).toMatchPattern(nowhere(/secret/)));
    passes('a repeated one is joined', (that) => {
      const repeated = new web.Headers({ vary: 'a' });
      repeated.append('Vary', 'b');
      that(repeated).toMatchPartial({ vary: 'a, b' });
    });
  });

  tellsApart('URLSearchParams', (n) => new web.URLSearchParams(`a=${n}&a=0`));
  tellsApart('FormData', (n) => {
    const form = new web.FormData();
    form.set('a', `${n}`);
    return form;
  });
  tellsApart('DOMExceptions', (n) => new web.DOMException(`${n}`, 'AbortError'));
  table('a Blob is itself alone', new web.Blob(['a']), { no: [new web.Blob(['a'])] });
}

export function checkFormState({ document }) {
  const MARKUP =
    '<p><input><input type="checkbox"><textarea></textarea><select><option>a</option><option>b</option></select></p>';
  const edits = {
    'typing in an input': ['input', 'value', 'x'],
    'ticking a box': ['[type]', 'checked', true],
    'typing in a textarea': ['textarea', 'value', 'x'],
    'choosing an option': ['select', 'value', 'b'],
  };
  describe.each(Object.entries(edits))('%s', (_, [selector, key, value]) => {
    const check = (that, read, given = value) => {
      const form = Object.assign(document.createElement('form'), { innerHTML: MARKUP });
      const field = form.querySelector(selector);
      that(() => Object.assign(field, { [key]: given ?? field[key] })).toChangeValue(() => read(form, field));
    };
    passes('changes the form', (that) => check(that, (form) => ({ form })));
    passes('changes the field', (that) => check(that, (_, field) => field));
    passes('changes a list of nodes', (that) => check(that, (form) => form.childNodes));
    fails('is no change if it was so already', (that) => check(that, (form) => form, null), 'did not change');
  });

  describe('what a clone leaves out', () => {
    const type = (that, read) => {
      const host = document.createElement('div');
      const root = Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: '<input>' });
      that(() => Object.assign(root.firstChild, { value: 'x' })).toChangeValue(() => read(host));
    };
    passes('typing changes a shadow root', (that) => type(that, (host) => host.shadowRoot));
    passes('and its host', (that) => type(that, (host) => host));
    passes('a template changes with its content', (that) => {
      const template = document.createElement('template');
      that(() => template.content.append('x')).toChangeValue(() => template);
    });
    fails('only takes the form state', (that) => {
      const input = document.createElement('input');
      that(() => input.setAttribute('title', 'x')).toChangeValue(() => input, { only: 'value' });
    });
  });
}
