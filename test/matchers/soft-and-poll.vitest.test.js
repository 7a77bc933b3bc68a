const FAST = { interval: 1, timeout: 5_000 };
const CALLS = {
  toMatchPattern: [1, 2],
  toMatchUnordered: [2, 1],
  toMatchPartial: [1, 2],
  toContainAll: [2],
  toContainNone: [0],
};

/** Takes back the failures that `expect.soft` has recorded, so that the test can pass. */
function takeSoftFailures({ result }) {
  const messages = (result.errors ?? []).map(({ message }) => message);
  Object.assign(result, { state: 'run', errors: undefined });
  return messages;
}

for (const [name, argument] of Object.entries(CALLS)) {
  test(`expect.soft records a failure of ${name} and goes on`, ({ task }) => {
    expect.soft([1, 2])[name](argument);
    expect.soft([0])[name](argument);
    expect(takeSoftFailures(task)).toEqual([expect.stringContaining(name)]);
  });

  test(`expect.poll retries ${name} until it passes`, async () => {
    let tries = 0;
    await expect.poll(() => (++tries < 3 ? [0] : [1, 2]), FAST)[name](argument);
    expect(tries).toBe(3);
  });

  test(`expect.poll retries .not.${name}`, async () => {
    let tries = 0;
    await expect.poll(() => (++tries < 3 ? [1, 2] : [0]), FAST).not[name](argument);
    expect(tries).toBe(3);
  });
}

test('expect.soft records failures of toChangeValue, synchronous or not', async ({ task }) => {
  let count = 0;
  expect.soft(() => count++).toChangeValue(() => count);
  expect.soft(() => {}).toChangeValue(() => count);
  await expect.soft(async () => {}).toChangeValue(() => count);
  expect(takeSoftFailures(task)).toEqual(Array(2).fill(expect.stringContaining('did not change')));
});

test('a retry sees the same items of an expected iterator', async () => {
  let tries = 0;
  await expect.poll(() => (++tries < 3 ? [] : [1, 2]), FAST).toMatchUnordered([2, 1].values());
  expect(tries).toBe(3);
});

test('a retry does not take a used-up received iterator for an empty one', async () => {
  const items = [1].values();
  const polled = expect.poll(() => items, { interval: 1, timeout: 20 });
  await expect(async () => await polled.toContainNone([1])).rejects.toThrow();
  expect(items).toMatchUnordered([1]);
});

test('toChangeValue cannot be polled, and never calls its function', async () => {
  let count = 0;
  const polled = expect.poll(() => () => count++, { interval: 1, timeout: 20 });
  await expect(async () => await polled.toChangeValue(() => count)).rejects.toThrow();
  expect(count).toBe(0);
});
