// One tool on one size, in a process of its own, with the standalone `expect` that Jest is built on.
import { expect } from 'expect';
import { matchers } from 'expect-unordered';
import { toIncludeSameMembers } from 'jest-extended';
import { record } from './record.js';
import { rowsOf, TOOLS } from './tools.js';

const [tool, size] = [process.argv[2], Number(process.argv[3])];
expect.extend({ ...matchers, toIncludeSameMembers });

function liveBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const [liveAtStart, residentAtStart] = [liveBytes(), process.memoryUsage.rss()];
const rows = rowsOf(size);
const data = liveBytes() - liveAtStart;
const start = performance.now();
TOOLS[tool].run(expect, rows);
const ms = performance.now() - start;
// An upper bound, since the peak also holds what is left of the garbage from building the rows.
record({ tool, size, ms, megabytes: (process.resourceUsage().maxRSS * 1024 - residentAtStart - data) / 2 ** 20 });
