// Vitest's expect, put together from its parts, since the one that 'vitest' exports works only in its workers.
import * as parts from '@vitest/expect';

const { chai } = parts;
for (const plugin of [parts.JestExtend, parts.JestChaiExpect, parts.JestAsymmetricMatchers]) chai.use(plugin);

export const expect = Object.assign((value) => chai.expect(value), chai.expect, {
  getState: () => parts.getState(expect),
  extend: (matchers) => chai.expect.extend(expect, matchers),
  addEqualityTesters: parts.addCustomEqualityTesters,
});
globalThis[parts.GLOBAL_EXPECT] = expect;
parts.setState({ assertionCalls: 0 }, expect);

export function removeTesters() {
  globalThis[parts.JEST_MATCHERS_OBJECT].customEqualityTesters.length = 0;
}
