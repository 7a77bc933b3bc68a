import { fixes, leaves, suggests, testRule } from './tester.js';

const CHANGE = 'expect(async () => save()).toChangeValue(read)';
const inAsync = (code) => `async function t() { ${code}; }`;
/** The `await` belongs at the `^`. */
const awaits = (code) => fixes(inAsync(code.replace('^', '')), inAsync(code.replace('^', 'await ')));

testRule('await-change-value', [
  awaits(`^${CHANGE}`),
  awaits('^expect.soft(save).not.toChangeValue(async function () {})'),
  awaits('async function save() {} ^expect(save).toChangeValue(read)'),
  awaits('const read = (async () => 1) as Read; ^expect(save).toChangeValue(read)'),
  awaits(`^${CHANGE}.then(done)`),
  awaits(`if (a) b && ^${CHANGE}`),
  awaits(`void ^${CHANGE}`),
  suggests('floating', `function t() { ${CHANGE}; }`),
  suggests('floating', inAsync(`list.forEach(() => { ${CHANGE}; })`)),
  suggests('floating', CHANGE),
  leaves(inAsync(`await ${CHANGE}`)),
  leaves(inAsync(`await (${CHANGE} as P)`)),
  leaves(inAsync(`await Promise.all([${CHANGE}])`)),
  leaves(inAsync(`const pending = ${CHANGE}; await pending`)),
  leaves(`function t() { return a ? ${CHANGE} : b; }`),
  leaves(`const t = () => ${CHANGE}`),
  leaves(inAsync('expect(() => save()).toChangeValue(read)')),
  leaves(inAsync('let save = async () => {}; save = () => {}; expect(save).toChangeValue(read)')),
]);
