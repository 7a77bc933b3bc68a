// Runs the built package in a process of its own, whose heap is 1 GB.
import { spawnSync } from 'node:child_process';

const fileOf = (path) => JSON.stringify(new URL(path, import.meta.url).href);

function outcomeOf(expression, ...moreFlags) {
  const script = `
    import { stable } from ${fileOf('../../dist/esm/index.js')};
    import { nest } from ${fileOf('../limits/nest.js')};
    import { OPTIONS, tablesOf, tangle } from ${fileOf('shapes.js')};
    try {
      console.log(String(${expression}));
    } catch (error) {
      console.log(String(error));
    }`;
  const flags = ['--max-old-space-size=1024', ...moreFlags, '--input-type=module', '--eval', script];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8' });
  return stdout + stderr;
}

test('a small value whose copy would be huge names the limit', () => {
  expect(outcomeOf('stable(nest(60, 1, (part) => ({ a: part, b: part })))')).toMatch(/^RangeError: .*2,000,000 values/);
});

test('references that are too symmetric name the limit', () => {
  expect(outcomeOf('stable(tablesOf(tangle(5000)), OPTIONS)')).toMatch(/^RangeError: .*too symmetric.*50,000,000/);
});

test('2,000 levels fit the stack before anything is optimised', () => {
  const deep = '[0, 1].map(() => nest(1999, 1, (next) => ({ next })))';
  expect(outcomeOf(`stable(${deep}, { ignoreOrder: true }).length`, '--no-opt', '--no-sparkplug')).toBe('2\n');
});
