// The option `by`, which sorted and unique share.
import { mismatches, sorted, unique } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

class Row {
  #rank;
  constructor(rank) {
    this.#rank = rank;
  }
  get rank() {
    return this.#rank;
  }
}

for (const [name, make] of Object.entries({ sorted, unique })) {
  describe(name, () => {
    const mark = Symbol('mark');
    const keys = {
      'a key': ['rank', (rank) => ({ rank })],
      'a getter': ['rank', (rank) => new Row(rank)],
      "a Map's key": ['rank', (rank) => new Map([['rank', rank]])],
      'a position': [1, (rank) => ['x', rank]],
      'a symbol': [mark, (rank) => ({ [mark]: rank })],
      'a key with a dot': ['a.b', (rank) => ({ 'a.b': rank })],
      'a function': [(item) => -item, (rank) => -rank],
    };
    for (const [what, [by, item]] of Object.entries(keys)) {
      table(`by ${what}`, make({ by }), { yes: [[1, 2].map(item)], no: [[1, 2, 1].map(item)] });
    }
    fails(
      'an item without the key',
      (that) => that([{ rank: 1 }, { rnak: 2 }]).toMatchPattern(make({ by: 'rank' })),
      `${name} needs the key "rank"`,
      '[1]',
    );
    table('an item without keys', make({ by: 'length' }), { no: [[null], ['a']] });
    test('the mismatch has the position of the item', () => {
      expect(mismatches([{ a: 1 }, {}], make({ by: 'a' }))).toMatchObject([{ path: [1] }]);
    });
    refuses('by that is no key', () => make({ by: [['a']] }), `${name}: the option by must be a key`);
  });
}

test('a key with a dot that is not there suggests a function', () => {
  const advises = (by) => mismatches([{ a: { b: 1 } }], sorted({ by }))[0].message.includes('a function');
  expect([advises('a.b'), advises('b')]).toEqual([true, false]);
});
