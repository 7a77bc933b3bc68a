import { callsOf, isMock } from '../core/index.js';
import { ofMock } from './locate.js';
import { show } from './show.js';

const ROOM = 300;

/** The lines for a value that matches under `.not`. */
export function formatMatched(received: unknown, expected: unknown): string[] {
  // A list that is expected of a mock is about its calls.
  const areCalls = isMock(received) && received !== expected;
  return [
    'The value matches, and should not.',
    `  expected: ${show(expected, ROOM)}`,
    areCalls
      ? `  the calls${ofMock({ received })}: ${show(callsOf(received), ROOM, expected)}`
      : `  received: ${show(received, ROOM, expected)}`,
  ];
}
