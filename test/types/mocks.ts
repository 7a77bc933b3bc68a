// Under `expect-unordered/typed`, a mock's calls are checked against its parameters. Compiled, and never run.
import { mock } from 'node:test';
import { jest } from '@jest/globals';
import { anyOf, anyValue, containing, containingNone, each, ordered, partial, ref, satisfies } from 'expect-unordered';
import { vi, expect as vitestExpect } from 'vitest';

type Send = (channel: 'sms' | 'mail', message: { to: number; cc?: number[] }, tries?: number) => Promise<string[]>;
declare const service: {
  send: Send;
  log(level: string, ...numbers: number[]): void;
  read(path: string): string;
  read(handle: number, length: number): string;
  Client: new (port: number) => object;
};
declare const channel: string;
const send = jest.fn<Send>();

expect(send).toMatchUnordered([
  ['mail', { to: 1 }],
  [channel, partial({ to: 2 }), 3],
]);
expect(send).toMatchUnordered([]);
expect(send).toContainAll([[ref('channel'), { to: ref('to') }]]);
expect(send).toContainAll([['sms']], { partial: true, times: 2 });
expect(send).toContainAll([[channel]], { partial: true });
expect(send).toContainNone([['sms'], [/mail/, { to: 1 }]]);
expect(send).toContainAll([['sms', { to: 1 }]], { except: 'cc' });
expect(send).toMatchUnordered([anyValue(), containing([2]), anyOf([['sms', {}], ordered(['mail', {}])])]);
expect(send).toContainAll([partial(['sms']), satisfies(([, message]) => message.to > 1)]);
expect(send).toMatchPattern(containingNone([['sms']]));
expect({ send }).toMatchPartial({ send: each(['sms']) });
expect({ send }).toMatchPattern({ send });
// @ts-expect-error: no such channel
expect(send).toContainNone([['fax']]);
// @ts-expect-error: an unknown key in an argument
expect(send).toContainNone([['sms', { from: 1 }]]);
// @ts-expect-error: arguments keep their order
expect(send).toMatchUnordered([[{ to: 1 }, 'sms']], { deep: true });
// @ts-expect-error: too few arguments, without partial
expect(send).toContainAll([['sms']]);
// @ts-expect-error: too many arguments
expect(send).toContainNone([['sms', {}, 1, 2]]);
// @ts-expect-error: a call that is not in a list
expect(send).toContainNone(['sms']);
// @ts-expect-error: an object in place of a call
expect(send).toContainNone([{ to: 1 }]);
// @ts-expect-error: a path that no argument has
expect(send).toContainAll([], { except: 'bcc' });
// @ts-expect-error: in a list pattern
expect({ send }).toMatchPartial({ send: each(['fax']) });
// @ts-expect-error: in a list pattern for the whole value
expect(send).toMatchPattern(ordered([['fax']]));

// Every kind of mock
vitestExpect(vi.fn<Send>()).toContainNone([['sms']]);
// @ts-expect-error: Vitest's fn
vitestExpect(vi.fn<Send>()).toContainNone([['fax']]);
expect(vi.spyOn(service, 'send')).toContainNone([['sms']]);
// @ts-expect-error: Vitest's spyOn
expect(vi.spyOn(service, 'send')).toContainNone([['fax']]);
expect(jest.spyOn(service, 'send')).toContainNone([['sms']]);
// @ts-expect-error: Jest's spyOn
expect(jest.spyOn(service, 'send')).toContainNone([['fax']]);
expect(mock.fn(service.send)).toContainNone([['sms']]);
// @ts-expect-error: node:test
expect(mock.fn(service.send)).toContainNone([['fax']]);
expect(service.log).toMatchUnordered([['info'], [channel, 1, 2]]);
// @ts-expect-error: a method that a spy has replaced, with rest parameters
expect(service.log).toContainNone([['info', 1, 'b']]);
expect(service.Client).toMatchUnordered([[80]]);
// @ts-expect-error: a class
expect(service.Client).toMatchUnordered([['80']]);

// Mocks that accept everything
expect(jest.fn()).toMatchUnordered([[1, { a: 1 }], []]);
expect(vi.fn()).toMatchUnordered([[1, { a: 1 }], []], { except: 'a.b' });
expect(vi.fn(() => 1)).toMatchUnordered([[1]]);
expect(service.read).toMatchUnordered([['a'], [true]]);
expect(jest.fn(service.read)).toMatchUnordered([['a'], [true]]);
expect(jest.mocked(service.read)).toMatchUnordered([['a'], [true]]);
expect(vi.fn(service.read)).toMatchUnordered([['a'], [true]]);
expect(vi.spyOn(service, 'read')).toMatchUnordered([['a'], [true]]);
expect(vi.mocked(service.read)).toMatchUnordered([['a'], [true]]);
expect(mock.fn(service.read)).toMatchUnordered([['a'], [true]]);

// After `.resolves`, the matcher gets what the function returns
expect(send).resolves.toMatchUnordered(['a']);
