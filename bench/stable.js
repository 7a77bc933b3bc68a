// Measures `stable` in the built package, and writes the table of docs/contributing/snapshots.md.
import { createProject, MACHINE, RUNNERS } from './project.js';
import { publish, rounded, table } from './publish.js';

function tableFor([runner, run]) {
  const figures = run('bench/stable.bench.js', []);
  const distinct = (key) => [...new Set(figures.map((figure) => figure[key]))];
  const rows = distinct('name').map((name) => {
    const times = figures.filter((figure) => figure.name === name).map(({ ms }) => ms);
    return [name, ...times.map(rounded), `×${rounded(times.at(-1) / times[0])}`];
  });
  const sizes = distinct('size').map((size) => `${size.toLocaleString('en')} rows`);
  return table([`${runner}, milliseconds`, ...sizes, 'Growth'], rows);
}

createProject();
publish('stable', [MACHINE, ...Object.entries(RUNNERS).map(tableFor)].join('\n\n'));
