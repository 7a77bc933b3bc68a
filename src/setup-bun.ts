// What `expect-unordered/setup` is under Bun, which keeps its `expect` off the global object.
// @ts-expect-error: only Bun has this module.
import { expect } from 'bun:test';
import { matchers } from './matchers/matchers.js';

expect.extend(matchers);
