import { show } from './show.js';

const ROOM = 300;

/** The lines for a value that matches under `.not`. */
export function formatMatched(received: unknown, expected: unknown): string[] {
  return [
    'The value matches, and should not.',
    `  expected: ${show(expected, ROOM)}`,
    `  received: ${show(received, ROOM, expected)}`,
  ];
}
