// A suite that is hard on the compiler: 500 assertions over 40 models of 38 fields that all lead to each other.
const MODELS = 40;
const ASSERTIONS = 500;
const COLUMN_TYPES = ['string', 'number', 'boolean', 'Date', 'string | null', "'open' | 'closed'"];

const times = (length, write) => Array.from({ length }, (_, at) => write(at));

function model(at) {
  const other = (step) => `Model${(at + step) % MODELS}`;
  const fields = [
    ...times(30, (n) => `column${n}: ${COLUMN_TYPES[n % COLUMN_TYPES.length]};`),
    ...times(4, (n) => `parent${n}: ${other(n + 1)} | null;`),
    ...times(4, (n) => `children${n}: ${other(n + 5)}[];`),
  ];
  return `interface Model${at} { ${fields.join(' ')} }\ndeclare const rows${at}: Model${at}[];`;
}

const ROW = "{ column0: /a/, column1: 1, column5: 'open', parent0: { column3: recent(), parent1: { column2: true } } }";
const CALLS = [
  ['toMatchUnordered', `[${ROW}, ${ROW}]`, "{ except: ['column3', 'parent0.children1.column0'] }"],
  ['toMatchPartial', `[{ column0: anyUuid(), children0: each(${ROW}) }]`],
  ['toContainAll', `[{ children1: unordered([${ROW}]) }]`, '{ partial: true }'],
  ['toContainNone', "[{ column5: 'closed', parent2: { children3: [{ column4: null }] } }]"],
  ['toMatchPattern', `[${ROW}]`, "{ only: ['column0', 'parent0.parent1.column2'] }"],
];

/** `write(name, expected, options)` gives the call of one assertion. */
export function heavySuite(write) {
  return [
    "import { anyUuid, each, recent, unordered } from 'expect-unordered';",
    ...times(MODELS, model),
    ...times(
      ASSERTIONS,
      (at) => `expect(rows${at % MODELS}).${write(...CALLS[Math.floor(at / MODELS) % CALLS.length])};`,
    ),
  ].join('\n');
}
