import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { anyValue, anywhere, each, exact, mismatches, noneOf, nowhere, satisfies } from 'expect-unordered';
import { Map as ImmutableMap, List } from 'immutable';
import { observable } from 'mobx';
import { listOf } from '../support/data.js';
import { fails, failsBothWays, passes, propagates, refuses, table, tellsApart } from '../support/verdicts.js';

/** `anywhere` matches each of `found` and `nowhere` each of `clean`, and not the other way round. */
function search(title, args, { found = [], clean = [], options }) {
  table(`anywhere: ${title}`, anywhere(...args), { options, yes: found, no: clean });
  table(`nowhere: ${title}`, nowhere(...args), { options, yes: clean, no: found });
}

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}
const boxed = (levels, core, wrap) => listOf(levels, () => 0).reduce((inner) => new Box(wrap(inner)), core);

describe('anyValue', () => {
  table('whatever is there', { a: anyValue() }, { yes: [{ a: null }, { a: undefined }, { a: [] }], no: [{}] });
  table('checks a length', each(anyValue(), { length: 2 }), { yes: [[null, undefined]], no: [[1]] });
  refuses('takes nothing', () => anyValue(String), 'anyValue');
});

search('whatever equality compares', [/secret/], {
  found: [
    [[{ a: 'secret' }]],
    { [Symbol('a')]: 'secret' },
    new Set([new Map([[1, 'secret']])]),
    new Error('a', { cause: new AggregateError([new Error('secret')]) }),
    [new URL('https://a.test/?secret')],
    new URLSearchParams('a=1&a=secret'),
    new CustomEvent('a', { detail: 'secret' }),
    ImmutableMap({ a: List(['secret']) }),
    observable.map({ a: 'secret' }),
    boxed(6, 'secret', (inner) => inner),
    boxed(6, 'secret', (inner) => ({ links: [{ inner }] })),
  ],
  clean: [{}, [], { secret: undefined }, [new Error('a')]],
});
search('the value itself, with more keys', [{ hash: anyValue() }], {
  found: [{ hash: undefined, id: 1 }, [new Map([['hash', 1]])], [Object.create({ hash: 1 })]],
  clean: [{ id: 'hash' }],
});
search('without partial', [{ a: 1 }, { partial: false }], { found: [[{ a: 1 }]], clean: [[{ a: 1, b: 1 }]] });
search('nor under exact', [exact({ a: 1 })], { found: [[{ a: 1 }]], clean: [[{ a: 1, b: 1 }]] });
search('a typed array has items, and a decimal none', [19], { found: [Int8Array.of(19)], clean: [[new Decimal(19)]] });
search('the two zeros are two', [-0], { found: [Float64Array.of(0, -0)], clean: [Float64Array.of(0)] });
search('outer switches reach in', [19], {
  options: { numeric: true },
  found: [[new Decimal(19)], { a: '19.0' }],
  clean: [[1]],
});
search('so does a path that has ended', ['a'], { options: { ignoreCase: 'value' }, found: [{ b: 'A' }] });
search('one that has not goes no further', [{ a: 1 }], {
  options: { except: '**.a' },
  found: [[{ a: 1 }]],
  clean: [[{ a: 2 }]],
});
search('its own paths start at each value', [{ a: 'x' }, { ignoreCase: 'a' }], { found: [{ deep: [{ a: 'X' }] }] });
search('and hide nothing on the way', [{ a: 1 }, { except: 'deep' }], { found: [{ deep: { a: 1 } }] });

const id = new ObjectId('a'.repeat(24));
const model = { hash: 'secret', toJSON: () => ({ id }) };
search('json shows', ['a'.repeat(24)], { options: { json: true }, found: [[model]] });
search('and hides', ['secret', { json: true }], { clean: [[model]] });
search('transform by class', [2], {
  options: { transform: [[Box, ({ content }) => ({ next: content + 1 })]] },
  found: [[new Box(1)]],
  clean: [[new Box(2)]],
});
search('transform at its place', [2], {
  options: { transform: [['value', JSON.parse]] },
  found: ['{"a":[2]}'],
  clean: ['[1]'],
});

for (const make of [anywhere, nowhere]) {
  table(`${make.name}: a primitive matches neither`, make('x'), { no: ['x', 'y', null, undefined] });
  refuses(`${make.name} needs a value`, () => make(), 'needs the value');
  refuses(`${make.name} checks its options`, () => make(1, { times: 1 }), 'no option "times"');
  refuses(`${make.name} checks only`, () => make({ a: 1 }, { only: 'b' }), 'would compare nothing');
  propagates(`${make.name}: an error of a getter`, (that, raise) =>
    that([Object.defineProperty({}, 'a', { get: raise, enumerable: true })]).toMatchPattern(make(1)),
  );
}

describe('nowhere', () => {
  const body = { posts: [{}, { author: { hash: 'x' } }] };
  const leak = nowhere({ hash: anyValue() });
  fails('names the path', (that) => that(body).toMatchPattern(leak), '.posts[1].author');
  test('also as data', () => expect(mismatches(body, leak).map(({ path }) => path)).toEqual([['posts', 1, 'author']]));
  test("works in the runner's matchers", () => expect({ body }).not.toEqual({ body: leak }));
  refuses('a promise', (that) => that({ a: Promise.resolve(1) }).toMatchPattern(nowhere(1)), 'cannot see into', '.a');
  refuses(
    'an iterator, even after a find',
    (that) => that([1, [].values()]).toMatchPattern(nowhere(1)),
    'cannot see into',
  );

  const broken = satisfies((value) => value.a.b === 1);
  fails('an error in a predicate is a find', (that) =>
    that([1]).toMatchPattern(noneOf([anywhere(broken), anyValue()])),
  );
  failsBothWays('and so fails the test', (that) => that([1]).toMatchPattern(nowhere(broken)));

  passes('tries each byte of a large Buffer once', (that) => {
    let tries = 0;
    that([Buffer.alloc(100_000, 'ab')]).toMatchPattern(nowhere(satisfies(() => ++tries > 20)));
  });
  passes('ends on cycles and shared parts', (that) => {
    const core = {};
    core.self = core;
    that(listOf(80, () => 0).reduce((part) => [part, part], core)).toMatchPattern(nowhere('x'));
  });
  passes('ends on getters that make instances for ever', (that) => {
    class Sign {
      get opposite() {
        return [new Sign()];
      }
    }
    that(new Sign()).toMatchPattern(nowhere('x'));
  });
  fails('goes down a long chain', (that) =>
    that(listOf(5000, () => 0).reduce((next) => ({ next }), 'x')).toMatchPattern(nowhere('x')),
  );
});

tellsApart(
  'in long lists',
  (n) => ({ deep: [{ n, m: 0 }] }),
  (n) => anywhere({ n }),
);
