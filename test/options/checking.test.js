import { passes, refuses } from '../support/verdicts.js';

const given = (options) => (that) => that({ a: 1 }).toMatchPattern({ a: 1 }, options);

describe('a bad value names the option and what it accepts', () => {
  const bad = {
    partial: ['true or false', 1, 'true', null],
    json: ['true or false', 0],
    strict: ['true or false', {}],
    whitespace: ["'trim', 'squish' or 'newlines'", true, 'collapse', ''],
    ignoreOrder: ['true, a path or an array of paths', 1, null, [1], ['a', null]],
    ignoreCase: ['true, a path or an array of paths', 1, null],
    numeric: ['true, a path or an array of paths', 1, {}],
    nullAsAbsent: ['true, a path or an array of paths', null, [1]],
    except: ['a path or an array of paths', true, [/a/, 1], new Set(['a']), Array(1)],
    only: ['a path or an array of paths that is not empty', true, [], '', [7]],
    within: [
      "a finite number from 0 up, a percentage such as '0.5%', or a duration such as '250ms'",
      -1,
      Number.NaN,
      Number.POSITIVE_INFINITY,
      '5',
      '5 s',
      '5sec',
      '-5s',
      's',
      '.5s',
      '1w',
      `${'9'.repeat(400)}s`,
      1n,
      true,
      null,
      [1],
      ['5s'],
      '-1%',
      '%',
      '1 %',
      '1e2%',
      `${'9'.repeat(400)}%`,
    ],
  };
  for (const [option, [accepts, ...values]] of Object.entries(bad)) {
    values.forEach((value, at) => {
      refuses(`${option}, bad value ${at + 1}`, given({ [option]: value }), `the option ${option} must be ${accepts}`);
    });
  }
  refuses('a tolerance by path', given({ within: { a: '1' } }), 'the tolerance for "a" in within', 'but is "1"');
  refuses('nested tolerances', given({ within: { a: { b: 1 } } }), 'the tolerance for "a" in within');
  refuses('within offers paths too', given({ within: -1 }), 'by path');
});

describe('the bad value is described', () => {
  const descriptions = [
    ['"yes"', 'yes'],
    ['5', 5],
    ['5n', 5n],
    ['null', null],
    ['Symbol(s)', Symbol('s')],
    ['a function', () => {}],
    ['an empty array', []],
    ['an array', [1]],
    ['an object', {}],
    ['an instance of Date', new Date(0)],
    ['"a\\nb\\u001b"', 'a\nb\x1b'],
    [`"${'x'.repeat(80)}"`, 'x'.repeat(80)],
    [`"${'x'.repeat(80)}…"`, 'x'.repeat(81)],
  ];
  for (const [words, value] of descriptions) refuses(words, given({ json: value }), `but is ${words}.`);
});

describe('an unknown option', () => {
  const nearMisses = {
    partail: 'partial',
    partials: 'partial',
    ignoreorder: 'ignoreOrder',
    IGNOREORDER: 'ignoreOrder',
    ignore_order: 'ignoreOrder',
    expect: 'except',
    whiteSpaces: 'whitespace',
    strct: 'strict',
    jsn: 'json',
    jsno: 'json',
    xxonly: 'only',
    thin: 'within',
  };
  for (const [wrong, right] of Object.entries(nearMisses)) {
    refuses(
      `${wrong} is taken for ${right}`,
      given({ [wrong]: true }),
      `no option "${wrong}". Did you mean "${right}"?`,
    );
  }
  for (const wrong of ['sorted', 'on', 'jxx', 'xxxict', 'exceptions', 'toString', 'constructor']) {
    refuses(
      `${wrong} is like none`,
      given({ [wrong]: true }),
      `no option "${wrong}". It takes partial, ignoreOrder, only,`,
    );
  }
  refuses('even when it is undefined', given({ partail: undefined }), 'partail');
});

describe('options that are no plain object', () => {
  for (const options of [null, true, 'partial', ['id'], new Map()]) {
    refuses(`${options}`, given(options), 'the options must be a plain object', 'It takes partial');
  }
  passes('a null prototype will do', given(Object.assign(Object.create(null), { strict: true })));
  passes('so will a frozen object', given(Object.freeze({ except: Object.freeze(['b']) })));
});

refuses(
  'unseen characters and quotes are escaped',
  given({ json: '\u{e0001}\t\r\u00a0"\\ ' }),
  String.raw`"\u{e0001}\t\r\u00a0\"\\ "`,
);
