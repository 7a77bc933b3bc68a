// Measures the built package beside the other tools, prints the tables of docs/performance.md, and draws its plot.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { timeLoading } from './loading.js';
import { plot } from './plot.js';
import { createProject, figuresOf, RUNNERS } from './project.js';
import { TOOLS } from './tools.js';

const tools = Object.keys(TOOLS);
const runners = Object.keys(RUNNERS);
const rounded = (value) => value.toLocaleString('en', { maximumSignificantDigits: value < 100 ? 2 : 3 });

function printTable(title, head, rows) {
  const lines = [head, head.map((_, at) => (at === 0 ? '---' : '---:')), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

function printTools(title, figures, cellOf) {
  const sizes = [...new Set(figures.filter(({ tool }) => tool).map(({ size }) => size))].sort((a, b) => a - b);
  const rows = tools.map((name) => {
    const found = sizes.map((wanted) => figures.find(({ tool, size }) => tool === name && size === wanted));
    return [name, ...found.map((figure) => (figure ? cellOf(figure) : ''))];
  });
  printTable(title, ['Rows', ...sizes.map((size) => size.toLocaleString('en'))], rows);
}

createProject();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);

const timings = {};
for (const runner of runners) {
  timings[runner] = RUNNERS[runner]('bench/timing.bench.js', ['expect-unordered/setup']);
  printTools(`${runner}, milliseconds`, timings[runner], ({ ms }) => rounded(ms));
}
writeFileSync('docs/performance.svg', plot(timings, tools));

const [kinds, kindsInJest] = runners.map((runner) => timings[runner].filter(({ kind }) => kind));
const ratioOf = ({ ms, baseline }) => rounded(ms / baseline);
printTable(
  'Kinds of list, as a multiple of toEqual on sorted items',
  ['Kind', 'Items', ...runners, 'Time for ten times the items, in Vitest'],
  kinds.map((figure, at) => {
    const { kind, size, ms, shorterMs } = figure;
    return [kind, size.toLocaleString('en'), ratioOf(figure), ratioOf(kindsInJest[at]), `× ${rounded(ms / shorterMs)}`];
  }),
);

const alone = tools.flatMap((tool) =>
  [1000, 10_000, 100_000, 1_000_000]
    .filter((size) => size <= TOOLS[tool].most)
    .flatMap((size) => figuresOf(['--expose-gc', '--max-old-space-size=4096', 'bench/memory.js', tool, `${size}`])),
);
printTools(
  'One cold run: memory on top of the data, and time',
  alone,
  ({ megabytes, ms }) => `${Math.round(megabytes)} MB, ${rounded(ms)} ms`,
);

printTable(
  'Loading the setup file, milliseconds',
  ['Runner', 'expect-unordered/setup', 'An empty setup file'],
  runners.map((runner) => [runner, ...Object.values(timeLoading(runner)).map(rounded)]),
);
