import { containingNone, mismatches } from 'expect-unordered';
import { fails, refuses, table } from '../support/verdicts.js';

table('a list', containingNone([1, 2]), { yes: [[], [3], new Set([3])], no: [[3, 2], new Set([1])] });
table('a bare item', containingNone('a'), { yes: [['b']], no: [['a']] });
table('partial is on', containingNone([{ a: 1, gone: undefined }]), { yes: [[{ a: 2 }]], no: [[{ a: 1, b: 1 }]] });
table('even under partial: false from above', containingNone([{ a: 1 }]), {
  options: { partial: false },
  no: [[{ a: 1, b: 1 }]],
});
table('its own options', containingNone([{ a: 1 }], { partial: false }), { yes: [[{ a: 1, b: 1 }]] });
table('the wrong kind of value never passes', containingNone([1]), { no: [undefined, null, 'a', {}, new Map()] });
fails(
  'a keyed value suggests absent',
  (that) => that({ a: {} }).toMatchPattern({ a: containingNone({ id: 1 }) }),
  'absent()',
);

test('each forbidden item is one mismatch, however many patterns match it', () => {
  expect(mismatches(['ab', 'x', 'b'], containingNone([/a/, /b/]))).toMatchObject([
    { path: [0], kind: 'unexpected', received: 'ab' },
    { path: [2], kind: 'unexpected', received: 'b' },
  ]);
  expect(mismatches(1, containingNone([1]))).toMatchObject([{ path: [], kind: 'type' }]);
});

refuses('undefined', () => containingNone(), 'containingNone([undefined])');
