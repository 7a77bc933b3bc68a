// Mock functions. Each library keeps the calls in a place of its own.
import type { List } from './guards.js';

const { isArray } = Array;

interface Mock {
  readonly mock?: { readonly calls?: unknown };
  getMockName?(): string;
  readonly isSinonProxy?: boolean;
  readonly args?: unknown[];
  readonly displayName?: string;
}

/** The names that the libraries give a mock that the user did not name. */
const DEFAULT_NAME = /^((jest|vi)\.fn\(\)|mockConstructor|spy|stub|fake|)$/;

/** A mock function of Jest, Vitest, Bun, `node:test` or Sinon. */
export function isMock(value: unknown): boolean {
  return typeof value === 'function' && ((value as Mock).isSinonProxy === true || isArray((value as Mock).mock?.calls));
}

/** The arguments of each call of a mock. */
export function callsOf(mock: unknown): List {
  const { isSinonProxy, args, mock: record } = mock as Mock;
  const calls = (isSinonProxy === true ? args : record?.calls) as (unknown[] | { arguments: unknown[] })[];
  // node:test keeps an object for each call.
  return calls.map((call) => (isArray(call) ? call : call.arguments));
}

export function nameOfMock(mock: unknown): string | undefined {
  const name = (mock as Mock).getMockName?.() ?? (mock as Mock).displayName ?? (mock as () => void).name;
  return DEFAULT_NAME.test(name) ? undefined : name;
}
