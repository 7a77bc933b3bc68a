// Instances that keep state in private fields. The zoo tries the same rules on what each compiler makes of such fields.
import { nowhere } from 'expect-unordered';
import {
  Coupon,
  chainOf,
  Envelope,
  HttpError,
  Length,
  Measure,
  Outcome,
  Secret,
  Ticket,
  Word,
} from '../support/instances.js';
import { fails, passes, table, tellsApart } from '../support/verdicts.js';

describe('what shows private state counts', () => {
  tellsApart('a getter beside a key', (n) => new Outcome('a', n));
  tellsApart('a getter of an Error', (n) => new HttpError(n));
  tellsApart('a getter of a decimal', (n) => new Measure(5, n));
  tellsApart('a getter of a sealed instance', (n) => new Coupon('c1', n));
  tellsApart('a getter that toJSON leaves out', (n) => new Ticket('t1', n));
  tellsApart('toJSON beside a key', (n) => new Envelope('Ada', n));
  tellsApart('toString, where it shows more than the getters', (n) => new Length(1, `unit ${n}`));
  tellsApart('toString alone', (n) => new Word(n));
  tellsApart('the end of a long chain', (n) => chainOf(0, 0, 0, 0, 0, 0, n));
  table('the text of an Intl.Locale', new Intl.Locale('en-u-cu-eur'), {
    yes: [new Intl.Locale('en-u-cu-eur')],
    no: [new Intl.Locale('en-u-cu-usd')],
  });
});

table('a getter that throws', new Outcome('a', null), { yes: [new Outcome('a', null)], no: [new Outcome('a', 1)] });
table('a plain object is compared with the keys alone', { label: 'a' }, { yes: [new Outcome('a', 1)] });

describe('options reach private state', () => {
  table('through a getter', new Outcome('a', 1), { options: { except: 'value.value' }, yes: [new Outcome('a', 2)] });
  table('through toJSON', new Envelope('Ada', 1), {
    options: { within: { 'value.body': 1 } },
    yes: [new Envelope('Ada', 2)],
    no: [new Envelope('Ada', 3)],
  });
});

fails('nowhere finds it', (that) => that([new Outcome('a', 's3cr3t')]).toMatchPattern(nowhere('s3cr3t')), '.value');

passes('toChangeValue sees it', (that) => {
  const readings = [new Outcome('a', 1), new Outcome('a', 2)];
  that(() => readings.shift()).toChangeValue(() => readings[0]);
});

describe('a clock does not count', () => {
  let ticks = 0;
  class Session {
    user = 'Ada';
    #start;
    constructor(start) {
      this.#start = start;
    }
    get age() {
      return Date.now() - this.#start;
    }
    get uptime() {
      return ticks++ - this.#start;
    }
  }
  table('by its source, or by giving another number each time', new Session(1), { yes: [new Session(2)] });
});

test('a getter that names no private field is never called, since it may run a query', () => {
  let queries = 0;
  class Account {
    kind = 'account';
    #id = 1;
    get id() {
      return this.#id;
    }
    get orders() {
      return queries++;
    }
  }
  expect(new Account()).toMatchPattern(new Account());
  expect(queries).toBe(0);
});

describe('a getter that copies its list', () => {
  class Tree {
    #label;
    #children;
    constructor(label, ...children) {
      this.#label = label;
      this.#children = children;
    }
    get label() {
      return this.#label;
    }
    get children() {
      return [...this.#children];
    }
  }
  const treeOf = (depth, label) => (depth === 0 ? new Tree(label) : new Tree('node', treeOf(depth - 1, label)));
  tellsApart('is followed to any depth', (n) => treeOf(6, n));
});

describe('a secret, which shows one text whatever it holds', () => {
  const secret = new Secret('a');
  table('matches only itself', secret, { yes: [secret], no: [new Secret('b')] });
});

test('a toJSON that is added after a first comparison counts', () => {
  const amounts = new WeakMap();
  class Late {
    constructor(amount) {
      amounts.set(this, amount);
    }
  }
  expect(new Late(1)).toMatchPattern({});
  Late.prototype.toJSON = function () {
    return amounts.get(this);
  };
  expect(new Late(1)).toMatchPattern(new Late(1));
  expect(new Late(1)).not.toMatchPattern(new Late(2));
});
