// A mock is the list of its calls, in each of which the arguments keep their order.
import assert from 'node:assert';
import { ordered, via } from 'expect-unordered';
import { mocks } from '../support/verdicts.js';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { verdict } from './harness/runner.js';

const cases = drawn((draw) => {
  const argument = () => draw.pick(['a', 'b', undefined, [1, 2], [2, 1], { n: 1 }, { n: 1, m: 2 }]);
  const calls = draw.list(1, draw.pick([3, 30]), () => draw.list(0, 3, argument));
  const change = (call) => draw.pick([call.slice(0, -1), call.toReversed(), [...call, argument()]]);
  const written = draw.shuffle(calls).map((call) => (draw.chance(0.7 / calls.length) ? change(call) : call));
  const matcher = draw.pick(['toMatchUnordered', 'toContainAll', 'toContainNone']);
  const expected = matcher === 'toContainNone' ? [[...change(calls[0] ?? []), argument()]] : written;
  return {
    matcher,
    calls,
    expected,
    options: { partial: draw.chance(0.5), ignoreOrder: draw.chance(0.5) || undefined },
  };
});

law(
  'the verdict on a mock is that on its calls, each written with ordered',
  cases,
  ({ matcher, calls, expected, options }) => {
    const mock = mocks.fn();
    for (const call of calls) mock(...call);
    const spelt = expected.map((call) =>
      via((args) => (options.partial ? args.slice(0, call.length) : args), ordered(call)),
    );
    const matched = verdict({ matcher, received: calls, expected: spelt, options });
    assert.strictEqual(verdict({ matcher, received: mock, expected, options }), matched);
    return matched;
  },
  BOTH_VERDICTS,
);
