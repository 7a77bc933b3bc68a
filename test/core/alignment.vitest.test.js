import { align, gapsBetween } from '../../src/diagnose/leftovers/alignment.ts';
import { listOf, shuffle } from '../support/data.js';

/** The length of a longest common subsequence, by the textbook table. */
function mostInCommon(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    for (let at = 0; at < b.length; at++) next.push(item === b[at] ? row[at] + 1 : Math.max(row[at + 1], next[at]));
    row = next;
  }
  return row[b.length];
}

/** What is wrong with these gaps as a shortest account of how two lists differ, if anything. */
function flawOf(gaps, received, expected) {
  let [item, wanted, kept] = [0, 0, 0];
  const end = { received: [received.length], expected: [expected.length] };
  for (const gap of [...gaps, end]) {
    const length = gap.received[0] - item;
    if (length < 0 || length !== gap.expected[0] - wanted) return 'the gaps are out of step';
    if (length === 0 && gap !== gaps[0] && gap !== end) return 'two gaps touch';
    if (`${received.slice(item, item + length)}` !== `${expected.slice(wanted, wanted + length)}`)
      return 'unlike items are aligned';
    if (gap.received[0] === gap.received[1] && gap.expected[0] === gap.expected[1]) return 'a gap is empty';
    [item, wanted, kept] = [gap.received[1], gap.expected[1], kept + length];
  }
  return kept === mostInCommon(received, expected) ? undefined : 'a shorter account exists';
}

test('align finds a shortest edit script for all short words, and none within a smaller budget', () => {
  const words = listOf(31, (n) => (n + 1).toString(2).slice(1));
  const flaws = words.flatMap((received) =>
    words.flatMap((expected) => {
      const matches = (item, wanted) => received[item].toString() === expected[wanted].toString();
      const edits = received.length + expected.length - 2 * mostInCommon(received, expected);
      const within = (budget) => align(received.length, expected.length, matches, budget);
      const flaw = within(edits - 1) ? 'the budget is ignored' : flawOf(within(edits), received, expected);
      return flaw ? [[received, expected, flaw]] : [];
    }),
  );
  expect(flaws).toEqual([]);
});

test('gapsBetween keeps the most pairs that are in order', () => {
  const flaws = listOf(200, (seed) => {
    const pick = (length, salt) => shuffle(listOf(9, String), seed + salt).slice(0, length);
    const [received, expected] = [pick(seed % 9, 0), pick(seed % 10, 1_000)];
    const partners = Int32Array.from(expected, (item) => received.indexOf(item));
    return flawOf(gapsBetween(partners, received.length), received, expected) ?? [];
  });
  expect(flaws.flat()).toEqual([]);
});
