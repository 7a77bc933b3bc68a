import { isDeliberate, isStackOverflow, limitError, usageError, withinStack } from '../../src/core/errors/errors.ts';

test('only our own errors are deliberate', () => {
  expect([usageError('a'), limitError('b')].map(isDeliberate)).toEqual([true, true]);
  expect([new TypeError('a'), 'a', null].map(isDeliberate)).toEqual([false, false, false]);
});

test('a stack overflow is known by its name and its words, in V8 and in Firefox', () => {
  const overflows = [
    new RangeError('Maximum call stack size exceeded'),
    { name: 'InternalError', message: 'too much recursion' },
  ];
  const others = [new RangeError('Invalid array length'), new Error('call stack size'), null];
  expect(overflows.map(isStackOverflow)).toEqual([true, true]);
  expect(others.map(isStackOverflow)).toEqual([false, false, false]);
});

test('an overflow becomes an error that names the limits and the way out', () => {
  const overflow = () => {
    throw new RangeError('Maximum call stack size exceeded');
  };
  expect(() => withinStack(overflow)).toThrow(/1,000 levels.*200 levels.*except/);
});
