// Measures how the work on a list grows with its length. It is counted in reads of the received rows, never timed.
import { listOf, shuffle } from './data.js';

export const [SHORT, LONG] = [150, 1_200];

/** How often the `value` of a shuffled row is read during `assert`, on average. */
export function readsPerRow(length, received, assert) {
  let reads = 0;
  const rows = shuffle(listOf(length, (n) => received(n, length))).map((value) => ({
    get value() {
      reads++;
      return value;
    },
  }));
  assert(rows, length);
  return reads / length;
}

/** With eight times the rows, quadratic work would be eight times as much for each row. */
export function isLinear(title, received, assert) {
  test(title, () => {
    const [short, long] = [SHORT, LONG].map((length) => readsPerRow(length, received, assert));
    expect(long / short).toBeLessThan(3);
  });
}
