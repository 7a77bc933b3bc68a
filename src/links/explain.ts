// The message for an assertion in which only the links are wrong.
import { callsOf, childrenOf, isMock, isObject, keysOf, readKey, type Scope } from '../core/index.js';
import type { Explanation } from '../diagnose/judge.js';
import { Recorder } from '../diagnose/recorder.js';
import { receivedAt } from '../report/locate.js';
import { show } from '../report/show.js';
import { isSameValue, type Sighting, type Step } from './bindings.js';

/** The key or position of a step's value in its parent. A step into a pattern stays at one value, and has none. */
function keyOf({ received, expected }: Step, parent: Step): { key: unknown; isItem: boolean } | undefined {
  const { scope } = parent;
  if (Object.is(received, parent.received) && !isObject(received)) return undefined;
  const holder = isMock(parent.received) ? scope.run.views.of(callsOf(parent.received)) : scope.viewOf(parent.received);
  const listed = scope.viewOfExpected(parent.expected);
  // Two keys may hold the same value, and then the expected object says which was meant.
  const key = keysOf(listed).find(
    (each) => readKey(listed, each) === expected && Object.is(readKey(holder, each), received),
  );
  if (key !== undefined && listed.kind !== 'list') return { key, isItem: false };
  if (received === parent.received) return undefined;
  const child = childrenOf(holder, scope).find(([, value]) => Object.is(value, received));
  return child && { key: child[0], isItem: child[2] };
}

function recorderAt(step: Step | undefined, root: Recorder): Recorder {
  if (step?.parent === undefined) return root;
  const outer = recorderAt(step.parent, root);
  const found = keyOf(step, step.parent);
  return found ? outer.at(found.key, step.received, step.expected, found.isItem ? {} : undefined) : outer;
}

/** Names two places at which one ref has two values. `sightings` are those of that ref. */
export function explainLink(
  sightings: readonly Sighting[],
  received: unknown,
  written: unknown,
  root: Scope,
): Explanation {
  const [first] = sightings;
  const others = sightings.filter(({ value, scope }) => !isSameValue(value, first.value, scope));
  // The value that most places have is likely the right one.
  const [usual, odd] = 2 * others.length > sightings.length ? [others[0], first] : [first, others[0]];
  const recorder = Recorder.root(received, written);
  const elsewhere = receivedAt(recorderAt(usual.step, recorder).place);
  recorderAt(odd.step, recorder).complain(
    `ref(${show(odd.name)}) must be one value, but is ${show(odd.value)} here and ${show(usual.value)} at ${elsewhere}`,
  );
  return { log: recorder.log, doubt: root.run.doubt, interruption: undefined, isComplete: true, hasSharedParts: false };
}
