// Measures the built package beside other tools, and writes the figures and the plot into the documentation.
// Given a word, it only prints the times of the workloads that have that word in their titles.
import { writeFileSync } from 'node:fs';
import { SETUP_FILES, timeLoading } from './loading.js';
import { plot } from './plot.js';
import { createProject, figuresOf, MACHINE, RUNNERS } from './project.js';
import { publish, rounded, table } from './publish.js';
import { median } from './record.js';
import { TOOLS } from './tools.js';

const tools = Object.keys(TOOLS);
const [OURS, BASELINE] = tools;
const runners = Object.keys(RUNNERS);

const timeIn = (runner, flags) => RUNNERS[runner]('bench/timing.bench.js', ['expect-unordered/setup'], flags);
const find = (figures, tool, size) => figures.find((figure) => figure.tool === tool && figure.size === size);

function toolsTable(figures, cellOf) {
  const sizes = [...new Set(figures.filter(({ tool }) => tool).map(({ size }) => size))].sort((a, b) => a - b);
  const cellsOf = (tool) => sizes.map((size) => find(figures, tool, size)).map((each) => (each ? cellOf(each) : ''));
  return table(
    ['Rows', ...sizes.map((size) => size.toLocaleString('en'))],
    tools.map((tool) => [tool, ...cellsOf(tool)]),
  );
}

/** The eight-field rows are measured only once, beside the other tools, so that their ratio has one value. */
function kindsIn(figures) {
  const ms = (tool, size) => find(figures, tool, size).ms;
  const times = { ms: ms(OURS, 10_000), baselineMs: ms(BASELINE, 10_000), shorterMs: ms(OURS, 1000) };
  return [{ kind: 'Eight-field rows', size: 10_000, isCommon: true, ...times }, ...figures.filter(({ kind }) => kind)];
}

function kindsTable(timings, isWanted) {
  const kindsByRunner = runners.map((runner) => kindsIn(timings[runner]).filter(isWanted));
  const rows = kindsByRunner[0].map(({ kind, size, ms, shorterMs }, at) => [
    kind,
    size.toLocaleString('en'),
    ...kindsByRunner.map((kinds) => rounded(kinds[at].ms / kinds[at].baselineMs)),
    `×${rounded(ms / shorterMs)}`,
  ]);
  return table(['Kind', 'Items', ...runners, 'Growth'], rows);
}

function linksTable(timings) {
  const linksByRunner = runners.map((runner) => timings[runner].filter(({ links }) => links));
  const rows = linksByRunner[0].map(({ links }, at) => [
    links,
    ...linksByRunner.map((figures) => rounded(figures[at].ms / figures[at].baselineMs)),
  ]);
  return table(['200 spans', ...runners], rows);
}

function publishTimings() {
  const timings = Object.fromEntries(runners.map((runner) => [runner, timeIn(runner)]));
  writeFileSync('docs/performance.svg', plot(timings, tools));
  for (const runner of runners)
    publish(
      `tools in ${runner}`,
      toolsTable(timings[runner], ({ ms }) => rounded(ms)),
    );
  publish(
    'common kinds',
    kindsTable(timings, ({ isCommon }) => isCommon),
  );
  publish(
    'other kinds',
    kindsTable(timings, ({ isCommon }) => !isCommon),
  );
  publish('links', linksTable(timings));
}

function publishMemory() {
  const figures = tools.flatMap((tool) =>
    [1000, 10_000, 100_000, 1_000_000]
      .filter((size) => size <= TOOLS[tool].maxTimed || tool === OURS || tool === BASELINE)
      .flatMap((size) => figuresOf(['--expose-gc', '--max-old-space-size=4096', 'bench/memory.js', tool, `${size}`])),
  );
  publish(
    'memory',
    toolsTable(figures, ({ megabytes, ms }) => `${Math.round(megabytes)} MB, ${rounded(ms)} ms`),
  );
}

function publishLoading() {
  const names = Object.keys(SETUP_FILES);
  const rows = runners.map((runner) => {
    // They take turns, so that a slow moment of the machine does not hit just one.
    const rounds = Array.from({ length: 3 }, () => names.map((name) => timeLoading(runner, name)));
    return [runner, ...names.map((_, at) => rounded(median(rounds.map((times) => times[at]))))];
  });
  publish('loading', table(['Runner', ...names], rows));
}

const [word] = process.argv.slice(2);
createProject();
if (word === undefined) {
  publish('machine', MACHINE);
  publishLoading();
  publishTimings();
  publishMemory();
} else {
  for (const runner of runners) {
    console.log(runner);
    console.table(timeIn(runner, ['-t', word]));
  }
}
