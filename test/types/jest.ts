import 'expect-unordered/setup';
import type * as jest from '@jest/globals';
import type { MatcherFunction } from 'expect';
import { matchers, type UnorderedMatchers } from 'expect-unordered';

declare global {
  const expect: typeof jest.expect;
  type Resolved = Promise<void>;
}

/** Each declared matcher is a Jest matcher that takes the declared arguments. */
type Declared = { [Name in keyof UnorderedMatchers<void>]: MatcherFunction<Parameters<UnorderedMatchers<void>[Name]>> };

export const accepted: Declared = matchers;
export const allDeclared: Record<keyof typeof matchers, unknown> = accepted;
