// One tool on one size, in a process of its own, with the standalone `expect` that Jest is built on.
import { expect } from 'expect';
import { matchers } from 'expect-unordered';
import { toIncludeSameMembers } from 'jest-extended';
import { record } from './record.js';
import { rowsOf, TOOLS } from './tools.js';

const [tool, size] = [process.argv[2], Number(process.argv[3])];
expect.extend({ ...matchers, toIncludeSameMembers });

const rows = rowsOf(size);
globalThis.gc();
const before = process.memoryUsage.rss();
const start = performance.now();
TOOLS[tool].run(expect, rows);
const ms = performance.now() - start;
// The peak of the whole process, so it may include what building the rows took: an upper bound.
record({ tool, size, ms, megabytes: (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20 });
