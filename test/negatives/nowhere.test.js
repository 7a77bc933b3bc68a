// Where `nowhere` looks for a leak, and `anywhere` does not.
import { ObjectId } from 'bson';
import { anyOf, anyString, anyValue, anywhere, exact, nowhere } from 'expect-unordered';
import { JSDOM } from 'jsdom';
import { fails, mocks, passes, refuses } from '../support/verdicts.js';

const check = (value, forbidden, options) => (that) => that(value).toMatchPattern(nowhere(forbidden, options));
const bytes = (text) => new TextEncoder().encode(text);
const fragmentOf = (markup) => JSDOM.fragment(markup);
const shared = {};

describe.each([
  ['a string', 's3cr3t'],
  ['a RegExp', /s3cr3t/g],
  ['an entry of anyOf', anyOf([7, anyOf(['zz', 's3cr3t'])])],
])('%s is found', (_, forbidden) => {
  const PLACES = {
    'inside a string': { at: 'GET /in?pw=s3cr3tx' },
    'inside a URL': { at: new URL('https://a.test/?pw=s3cr3t') },
    'in a key': { at: { my_s3cr3t: null } },
    'in the second key of one object': { first: shared, at: { s3cr3t: shared } },
    'in the key of a Map': { at: new Map([['s3cr3t', 1]]) },
    'in an object that is the key of a Map': { at: new Map([[{ pw: 's3cr3t' }, 1]]) },
    'in a Buffer': { at: Buffer.from('é s3cr3t') },
    'in a Uint8Array': { at: bytes('é s3cr3t') },
    'in a Buffer that went through JSON': { at: JSON.stringify({ raw: Buffer.from('s3cr3t') }) },
    'in an attribute': { at: fragmentOf('<p title="s3cr3t"></p>').firstChild },
    'in a fragment': { at: fragmentOf('text<!-- s3cr3t -->') },
    'in a document': { at: new JSDOM('<p>s3cr3t</p>').window.document },
    'behind the escapes of JSON': { at: '{"pw":"s\\u0033cr3t"}' },
    'in the headers of a Response': { at: new Response(null, { headers: { 'x-key': 's3cr3t' } }) },
  };
  for (const [title, value] of Object.entries(PLACES)) fails(title, check(value, forbidden), '.at');
  passes('but not in a key that holds undefined', check({ s3cr3t: undefined }, forbidden));
});

fails('the message shows that part of a long text', check([`${'a'.repeat(900)}s3cr3t`], 's3cr3t'), 'as3cr3t');
fails('a secret that markup escapes', check([fragmentOf('<p>a&amp;b</p>')], 'a&b'));
fails('under ignoreCase', check(['an S3CR3T'], 's3cr3t', { ignoreCase: true }));
fails('a header name in any case', check([new Headers({ cookie: 'a' })], 'Cookie'));
passes('in another case', check(['an S3CR3T'], 's3cr3t'));
passes('the empty string is inside nothing', check({ name: 'Ada' }, ''));
fails('but it matches itself', check({ name: '' }, ''));
passes('exact takes whole values', check({ u1: 'u10', bytes: bytes('u1') }, exact('u1')));
passes('other patterns are not tried on keys or bytes', check({ a: bytes('a') }, anyString()));
passes('a string inside an object is a whole value', check([{ id: 'u10' }], { id: 'u1' }));
passes('the bytes of an id are no text', check([new ObjectId('753175317531753175317531')], 'u1'));
fails(
  'but its own text is',
  check({ at: new ObjectId('753175317531753175317531') }, '753175317531753175317531'),
  '.at',
);

describe('a string with characters that get escaped', () => {
  const secret = 'a"b c@é+';
  const TEXTS = {
    'in a URL': `/in?pw=${encodeURIComponent(secret)}`,
    'in a URL that keeps its @': encodeURI(`/in/${secret}`),
    "in a form's body": `${new URLSearchParams({ pw: secret })}`,
    'in JSON after other text': `body=${JSON.stringify({ pw: secret })}`,
    'beside an escape that is no UTF-8': `%FF ${encodeURIComponent(secret)}`,
  };
  for (const [title, at] of Object.entries(TEXTS)) fails(`is found ${title}`, check({ at }, secret), '.at');
  passes('a plus is a space only in a form', check(['a+b'], 'a b'));
  passes('a RegExp sees the escapes, so that it can check them', check(['?q=%3Cb%3E'], /</));
});

describe('a mock', () => {
  const calledWith = (...args) => {
    const send = mocks.fn();
    send('hello');
    send(...args, send);
    return send;
  };
  fails('is searched by its calls', (that) => check(calledWith('to', { pw: 's3cr3t' }), 's3cr3t')(that), 'call 2');
  fails('also inside other data', (that) => check({ log: { info: calledWith('s3cr3t') } }, 's3cr3t')(that), '.info');
  passes('and may be clean', (that) => check(calledWith('to'), 's3cr3t')(that));
});

fails('a text by itself is refused, with the way to search it', check('<p>hello</p>', 's3cr3t'), 'in an array');

describe("a library's own promise", () => {
  const span = (name) => ({ name, processor: { done: Promise.resolve() } });
  const skipping = { transform: [[Promise, () => 'skipped']] };
  refuses('is refused, with the way to skip it', check(span('a'), 's3cr3t'), "[[Promise, () => 'skipped']]");
  passes('which works', check(span('a'), 's3cr3t', skipping));
  fails('and skips nothing else', check(span('s3cr3t'), 's3cr3t', skipping), '.name');
});

describe('JSON text', () => {
  const hash = () => ({ hash: anyValue() });
  fails('in a string', check({ body: ' {"user":{"hash":1}}' }, hash()), '.body.user');
  fails('in a Buffer', check({ body: Buffer.from('[{"hash":1}]') }, hash()), '.body[0]');
  fails('inside JSON text', check([JSON.stringify({ body: '{"hash":1}' })], hash()), '[0].body');
  fails('on one line of several', check({ log: 'starting\n{"n":1}\n{"hash":1}\n' }, hash()), '.log');
  passes('that is broken', check(['{"hash":'], hash()));
  passes('that is no object or array', check(['7'], 7));
});

describe('what has to be read first', () => {
  const post = () => new Request('https://a.test/', { method: 'POST', body: 'a' });
  refuses('a Response', check({ at: new Response('a') }, 'zz'), 'at .at', 'Read its body');
  refuses('a Request', check(post(), 'zz'), 'Read its body');
  refuses('a ReadableStream', check([new Response('a').body], 'zz'), 'Read it first');
  refuses('a File', check([new File(['a'], 'a.txt')], 'zz'), 'Read it first');
  refuses('also after a find', check(['zz', new Blob([])], 'zz'), 'Read it first');
  passes('a body that was read, or none', async (that) => {
    const [request, response] = [post(), new Response('a')];
    await Promise.all([request.text(), response.text()]);
    that([request, response, new Response(null), new Request('https://a.test/')]).toMatchPattern(nowhere('zz'));
  });
});

fails('anywhere takes whole values only', (that) =>
  that({ admin: 'an admin', body: '["admin"]', bytes: bytes('admin') }).toMatchPattern(anywhere('admin')),
);
