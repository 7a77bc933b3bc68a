// Near misses where two things meet: two slips, a slip and an option, or several lists under one pattern.
import { containingNone, each } from 'expect-unordered';
import { Outcome } from '../support/instances.js';
import { failsBothWays, passes } from '../support/verdicts.js';

const forbidding = (received, forbidden, options) => (that) => that(received).toContainNone([forbidden], options);
const slip = (title, ...args) => failsBothWays(title, forbidding(...args), /almost\s+the\s+forbidden/);
const noSlip = (title, ...args) => passes(title, forbidding(...args));

/** It keeps its fields in an internal key, as the model of an ORM does. */
class Model {
  constructor(fields) {
    this._fields = fields;
  }
  toJSON() {
    return this._fields;
  }
}

describe('another type', () => {
  slip('a model against the plain row that it serialises to', [{ id: 1 }], new Model({ id: 1 }));
  slip('with a misspelt key in what it serialises to', [{ role: 'admin' }], new Model({ rol: 'admin' }));
  slip('or in its own keys', [{ _field: { n: 1 }, id: 1 }], new Model({ n: 1 }));
  noSlip('where an instance without toJSON is among the items', [new Model({ id: 1 }), new Outcome('a', 1)], { id: 1 });
  noSlip('a RegExp where some item has a string', [{ at: new Date(0) }, { at: 'never' }], { at: /^1970/ });
  noSlip('where another member of a Set has the type', [{ ids: new Set([1, 'x']) }], { ids: new Set(['1', 'x']) });
  noSlip('or another item of a list in any order', [{ ids: [1, 'x'] }], { ids: ['1', 'x'] }, { ignoreOrder: true });
  slip('beside private state, which a plain row lacks', [{ label: 1 }], new Outcome('1', 5));

  const shared = { id: '1' };
  slip('in the second place of one object', [{ a: { id: '1' }, b: { id: 1 } }], { a: shared, b: shared });
});

describe('another spelling', () => {
  for (const [written, real] of [
    ['name', 'amen'],
    ['plan', 'span'],
    ['span', 'plan'],
  ]) {
    noSlip(`${written} is two letters from ${real}`, [{ [real]: 1 }], { [written]: 1 });
  }
  slip('with two keys to choose from', [{ role: 'admin', rule: 'x' }], { rle: 'admin' });
  slip('in either order', [{ rule: 'x', role: 'admin' }], { rle: 'admin' });
  slip('beside a symbol in the item', [{ role: 'admin', [Symbol('tag')]: 1 }], { rol: 'admin' });
  slip(
    'inside what transform makes, beside a path of except',
    [{ body: '{"role":"admin","at":2}' }],
    {
      body: '{"rol":"admin","at":1}',
    },
    { transform: [['body', JSON.parse]], except: 'body.at' },
  );
});

slip('a stored row with a symbol', [{ id: 3, name: 'Cy' }], { id: 3, name: 'Cy', [Symbol('state')]: 1 });

describe('one level off', () => {
  slip('an object in an array, beside a primitive', [[{ id: 7 }], 5], { id: 7 });
  noSlip('a RegExp, where some item is a primitive', [{ role: 'admin' }, 'guest'], /admin/);
  noSlip('inside a Map or a Set', [new Map([['id', 7]]), new Set([7])], 7);
  noSlip('under strict', [{ id: 7 }], 7, { strict: true });
  failsBothWays('the message shows the brackets', forbidding([[1, 7]], 7), 'at [1]', '[…, 7]');
});

describe('functions that a constructor makes', () => {
  const commandClass = () =>
    class {
      constructor(input, hasHandler = true) {
        this.input = input;
        this.handle = hasHandler ? () => input : null;
      }
    };
  const [Send, Delete] = [commandClass(), commandClass()];
  noSlip('in another class with the same source', [new Send(1), new Delete(2)], new Send(2));
  noSlip('where the item has no function', [new Send(1, false)], new Send(1));

  class Job {
    constructor(name, command) {
      Object.assign(this, { name, command });
    }
  }
  const jobs = [{ name: 'a', command: new Send(1) }, new Job('b', new Send(2))];
  slip('the class around the instance does not count', jobs, new Job('a', new Send(1)));
});

describe('under each, a list is not judged by the one before it', () => {
  class Command {
    run = () => {};
  }
  const CASES = {
    'another type': [['2'], [1], '1'],
    'one type less': [['2', 3], [1], '1'],
    'as many types, with one of them the same': [['2', 3], [1, true], '1'],
    'another type at a key': [[{ id: '2', n: 1 }], [{ id: 1, n: 1 }], { id: '1', n: 1 }],
    'another type at a position': [[['2', 1]], [[1, 1]], ['1', 1]],
    'other keys': [[{ name: 'a' }], [{ role: 'admin' }], { rol: 'admin' }],
    'another class': [[{ run() {} }], [new Command()], new Command()],
    'other keys in what toJSON gives': [[new Model({ name: 'a' })], [new Model({ role: 'admin' })], { rol: 'admin' }],
  };
  passes('nor blamed for it', (that) => that([[2], [1, 'x']]).toMatchPattern(each(containingNone(['1']))));
  for (const [title, [clean, withSlip, forbidden]] of Object.entries(CASES)) {
    const pattern = () => each(containingNone([forbidden]));
    passes(`${title}: the clean list alone`, (that) => that([clean]).toMatchPattern(pattern()));
    failsBothWays(title, (that) => that([clean, withSlip]).toMatchPattern(pattern()), /almost\s+the\s+forbidden/);
  }
});
