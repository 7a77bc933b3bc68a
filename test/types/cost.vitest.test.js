// Instantiations are the compiler's own count of its work, and the same on every machine.
import { heavySuite } from './heavy-suite.js';
import { errorsIn, open } from './project.js';

const SUITE = heavySuite((name, ...args) => `${name}(${args})`);

test.each([
  ['setup', 5_000],
  ['typed', 450_000],
])('under %s, 500 assertions take at most %i instantiations', (entry, most) => {
  const service = open(SUITE, entry);
  expect(errorsIn(SUITE, entry)).toEqual([]);
  const count = service.getProgram().getInstantiationCount();
  expect(count).toBeGreaterThan(0);
  expect(count).toBeLessThanOrEqual(most);
});
