import { stripVTControlCharacters } from 'node:util';
import { anyNumber, matchers, partial, unordered } from 'expect-unordered';
import { invoices, listOf, shuffle } from '../support/data.js';
import { messageOf } from '../support/verdicts.js';

const explode = () => {
  throw new Error('boom');
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

describe('printing never throws', () => {
  const awkward = {
    'a getter that throws': () => Object.defineProperty({}, 'bad', { get: explode, enumerable: true }),
    'a toJSON that throws': () =>
      new (class {
        toJSON() {
          return explode();
        }
      })(),
    'an iterator that throws': () => ({ [Symbol.iterator]: explode }),
    'a revoked Proxy': () => [revoked()],
    'a Date without a time': () => Object.create(Date.prototype),
    'an error whose message throws': () => Object.defineProperty(new Error(), 'message', { get: explode }),
    'a class without a name': () => new (Object.defineProperty(class {}, 'name', { value: Symbol('odd') }))(),
    'a huge sparse array': () => new Array(1e9),
    'a getter that makes new objects for ever': function make() {
      return {
        get next() {
          return make();
        },
      };
    },
  };
  test.each(Object.keys(awkward))('%s', async (name) => {
    const message = await messageOf(() => expect({ id: 1, extra: awkward[name]() }).toMatchPattern({ id: 2 }));
    expect(message).toContain('.id: expected 2, received 1');
  });

  test('an error that only the explanation runs into is told, and the verdict stands', async () => {
    const received = { id: 1, inner: Object.defineProperty({}, 'bad', { get: explode, enumerable: true }) };
    const message = await messageOf(() => expect(received).toMatchPattern({ id: 2, inner: { bad: 1 } }));
    expect(message).toMatch(/\.id: expected 2, received 1[\s\S]*cut short by Error: boom/);
  });
});

test('printing leaves an iterator unread that the comparison did not need', async () => {
  const letters = ['a', 'b'].values();
  await messageOf(() => expect({ letters }).toMatchPattern({ letters: 5 }));
  expect([...letters]).toEqual(['a', 'b']);
});

test('nothing is explained until the message is asked for', () => {
  let reads = 0;
  const received = {
    id: 1,
    inner: {
      get name() {
        return ++reads;
      },
    },
  };
  const result = matchers.toMatchPattern.call({}, received, { id: 2, inner: { name: 0 } });
  expect([result.pass, reads]).toEqual([false, 0]);
  expect(result.message()).toContain('.inner.name');
});

test('what does not fit is counted', async () => {
  const rows = (shift) => listOf(40, (i) => ({ id: i, [`field${i}`]: i + shift }));
  const message = await messageOf(() => expect(rows(1)).toMatchUnordered(rows(0)));
  const told = message.match(/is closest to/g).length;
  expect(told).toBeGreaterThan(5);
  expect(message).toContain(`… and ${40 - told} more differences.`);
});

test('one value of the wrong type is not lost among thousands of wrong values', async () => {
  const received = invoices(3000).map((row, at) => ({ ...row, amount: at === 2900 ? null : -at }));
  expect(await messageOf(() => expect(received).toMatchUnordered(invoices(3000)))).toMatch(/3900.*received null/);
});

describe("a pattern inside the runner's own matchers", () => {
  let diff;
  expect.extend({
    toLendItsDiff() {
      diff = (expected, received) => this.utils.printDiffOrStringify(received, expected);
      return { pass: true, message: () => '' };
    },
  });

  /** The lines that the runner marks as different. Vitest adds its diff only when it reports an error. */
  function markedLines(body) {
    expect(0).toLendItsDiff();
    try {
      body();
    } catch (error) {
      const text =
        error.matcherResult || error.expected === undefined ? error.message : diff(error.expected, error.actual);
      const lines = stripVTControlCharacters(text)
        .split('\n')
        .filter((line) => /^\s*[-+] {2}/.test(line));
      return lines.map((line) => line.trim().replace(/\s+/g, ' '));
    }
    return [];
  }

  const moved = () => shuffle(invoices(30).map((row, at) => (at === 6 ? { ...row, currency: 'USD' } : row)));
  const pinpointed = ['- "currency": "EUR",', '+ "currency": "USD",'];

  test('toEqual marks the one wrong field', () => {
    expect(markedLines(() => expect({ rows: moved() }).toEqual({ rows: unordered(invoices(30)) }))).toEqual(pinpointed);
  });

  test('toHaveBeenCalledWith marks the one wrong field', async () => {
    const { fn } = globalThis.vi ?? (await import('@jest/globals')).jest;
    const save = fn();
    save({ rows: moved() });
    expect(markedLines(() => expect(save).toHaveBeenCalledWith({ rows: unordered(invoices(30)) }))).toEqual(pinpointed);
  });

  test('missing and unexpected items are marked, and moved ones are not', () => {
    expect(markedLines(() => expect({ ids: [3, 9, 1] }).toEqual({ ids: unordered([1, 2, 3]) })).sort()).toEqual([
      '+ 9,',
      '- 2,',
    ]);
  });

  test('a satisfied pattern is not marked', () => {
    const lines = markedLines(() =>
      expect({ n: 1, user: { id: 4, age: 7 } }).toEqual({ n: 2, user: partial({ id: anyNumber() }) }),
    );
    expect(lines).toEqual(['- "n": 2,', '+ "n": 1,']);
  });

  test('a pattern that fails is named', () => {
    expect(markedLines(() => expect({ id: 'x' }).toEqual({ id: anyNumber() }))).toEqual([
      '- "id": anyNumber(),',
      '+ "id": "x",',
    ]);
  });
});

test("the stack of a usage error has no frame of the package's", () => {
  let stack;
  try {
    expect([]).toMatchUnordered([], { depe: true });
  } catch (error) {
    stack = error.stack;
  }
  expect(stack).toContain('printing.test.js');
  expect(stack).not.toMatch(/checkOptions|usageError/);
});
