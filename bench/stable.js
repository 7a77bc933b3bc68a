// Measures `stable` in the built package, and prints the table of docs/contributing/snapshots.md.
import { cpus } from 'node:os';
import { createProject, RUNNERS } from './project.js';

createProject();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const [runner, run] of Object.entries(RUNNERS)) {
  const figures = run('bench/stable.bench.js', []);
  const distinct = (key) => [...new Set(figures.map((figure) => figure[key]))];
  const sizes = distinct('size').map((size) => `${size.toLocaleString('en')} rows`);
  console.log(
    `\n| ${runner}, milliseconds | ${sizes.join(' | ')} | Growth |\n| --- |${' ---: |'.repeat(sizes.length + 1)}`,
  );
  for (const name of distinct('name')) {
    const times = figures.filter((figure) => figure.name === name).map(({ ms }) => ms);
    console.log(`| ${name} | ${times.map(Math.round).join(' | ')} | × ${(times.at(-1) / times[0]).toFixed(1)} |`);
  }
}
