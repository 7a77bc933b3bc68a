import 'expect-unordered/setup';
import type { MatchersObject } from '@vitest/expect';
import { matchers } from 'expect-unordered';
import type * as vitest from 'vitest';

declare global {
  const expect: typeof vitest.expect;
  type Resolved = Promise<void>;
}

export const accepted: MatchersObject = matchers;
