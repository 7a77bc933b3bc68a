import { anyValue, exact, nowhere } from 'expect-unordered';
import { mock, mockDeep } from 'jest-mock-extended';
import { listOf } from '../support/data.js';
import { fails, passes, refuses, tellsApart } from '../support/verdicts.js';

describe.each([
  ['mock', mock],
  ['mockDeep', mockDeep],
])('%s', (_, make) => {
  const all = listOf(41, () => make());
  const [db, other] = all;
  for (const options of [{}, { partial: true, json: true, within: '1s', numeric: true }, { strict: true }]) {
    passes('matches itself', (that) => that({ db }).toMatchPattern({ db }, options));
    fails('and no other', (that) => that({ db }).toMatchPattern({ db: other }, options), 'itself');
  }
  passes('as the whole value', (that) => that(db).toMatchPartial(db));
  passes('as a bare item', (that) => that([other]).toContainNone(db));
  passes('is not entered', (that) => that({ db }).toMatchPattern(nowhere(exact([anyValue()]))));
  tellsApart('in long lists', (n) => all[n]);
  refuses('cannot be a reading', (that) => that(() => {}).toChangeValue(() => ({ db })), 'cannot see into');

  test('is left as it was', () => {
    const fresh = make();
    const keys = Object.keys(fresh);
    expect([fresh]).toMatchUnordered([fresh], { json: true });
    expect(Object.keys(fresh)).toEqual(keys);
  });
});
