import { type Scope, withinStack } from '../core/index.js';
import { type Judgement, judge } from '../diagnose/judge.js';
import { Bindings } from './bindings.js';
import { conflictsAmong } from './conflicts.js';
import { explainLink } from './explain.js';
import { type Comparison, LinkSearch } from './search.js';

function allowRefs(root: Scope): Bindings {
  const bindings = new Bindings(root.settings.negated);
  root.run.bindings = bindings;
  return bindings;
}

const hasConflicts = (bindings: Bindings): boolean =>
  bindings.sightings.length > 1 && conflictsAmong(bindings.sightings, bindings).size > 0;

/** `judge` for an expected value that may hold refs. A search begins only if some name has met two values. */
export function judgeLinked(received: unknown, expected: unknown, root: Scope, shown = expected): Judgement {
  const bindings = allowRefs(root);
  const judgement = judge(received, expected, root, shown);
  if (!judgement.matched || !hasConflicts(bindings)) return judgement;
  const search = new LinkSearch((scope) => scope.match(received, expected), root);
  const matched = withinStack(() => search.hasSolution());
  return { matched, explain: () => explainLink(search.deadEnd(), received, shown, root) };
}

/** The same verdict, where no explanation is needed. */
export function matchesLinked(compare: Comparison, root: Scope): boolean {
  const bindings = allowRefs(root);
  return compare(root) && (!hasConflicts(bindings) || new LinkSearch(compare, root).hasSolution());
}
