import assert from 'node:assert';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { onHostileText } from './generators/hostile-text.js';
import { onAnything } from './generators/mixed.js';
import { spoiltRows } from './generators/spoilt-rows.js';
import { law } from './harness/law.js';
import { failureOf } from './harness/runner.js';

const lineCount = (text) => text.split('\n').length;

law('one spoilt leaf is told with its path and both values, in 30 lines', spoiltRows(), ({ words, ...assertion }) => {
  const message = stripVTControlCharacters(failureOf(assertion));
  for (const word of words) assert.ok(message.includes(word), `the message lacks ${word}:\n${message}`);
  assert.ok(lineCount(message) <= 30, message);
});

// The users' text below holds no colour that a runner uses, so whatever is left after these is theirs.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for.
const RUNNER_COLOURS = /\u001b\[(?:[127]|2[27]|3[1-69]|4[39])m/g;
const RAW_CONTROL = /(?!\n)[\p{Cc}\u2028\u2029]/u;

law(
  'any message fits one screen, and holds no raw control character',
  fc.oneof({ arbitrary: onAnything(), weight: 2 }, onHostileText()),
  (assertion) => {
    const failure = failureOf({ ...assertion, isNot: false }) ?? failureOf({ ...assertion, isNot: true });
    const message = failure.replace(RUNNER_COLOURS, '');
    assert.match(message, /^expect\(received\).*\n\n./);
    assert.ok(lineCount(message) <= 60 && message.length <= 6000, message);
    assert.ok(
      message.split('\n').every((line) => line.length <= 140),
      message,
    );
    assert.doesNotMatch(message, RAW_CONTROL);
    assert.doesNotMatch(message, /^forged/m);
  },
);
