// Hides what `inText` selects inside a string.
import { container, type Draft, type Id } from './draft.js';
import { findInText, type Span } from './in-text.js';
import type { TextRule } from './options.js';

const MASKED = '<masked>';

interface Match extends Span {
  readonly label: string | undefined;
}

/** The matches of all rules, from left to right. A match that overlaps one of an earlier rule is left out. */
function matchesIn(text: string, rules: readonly TextRule[]): Match[] {
  let matches: Match[] = [];
  for (const { selector, label } of rules) {
    const spans = findInText(selector, text);
    if (spans.length === 0) continue;
    const earlier = matches;
    matches = [];
    let next = 0;
    for (const { start, end } of spans) {
      while (next < earlier.length && earlier[next].end <= start) matches.push(earlier[next++]);
      if (next === earlier.length || end <= earlier[next].start) matches.push({ start, end, label });
    }
    while (next < earlier.length) matches.push(earlier[next++]);
  }
  return matches;
}

/** Cuts a string into plain strings and ids in turn. Masked matches become part of the plain strings. */
function piecesOf<T>(text: string, matches: readonly Match[], toId: (label: string, id: string) => T): (string | T)[] {
  const pieces: (string | T)[] = [];
  let plain = '';
  let position = 0;
  for (const { start, end, label } of matches) {
    plain += text.slice(position, start);
    position = end;
    if (label === undefined) plain += MASKED;
    else {
      pieces.push(plain, toId(label, text.slice(start, end)));
      plain = '';
    }
  }
  return pieces.concat(plain + text.slice(position));
}

export function hasMatch(text: string, rules: readonly TextRule[]): boolean {
  return rules.some(({ selector }) => findInText(selector, text).length > 0);
}

/** The draft of a string. A string that is one id and nothing else gets the same draft as that id at a path. */
export function textDraft(text: string, rules: readonly TextRule[], toId: (label: string, id: string) => Id): Draft {
  const matches = matchesIn(text, rules);
  if (matches.length === 0) return text;
  const pieces = piecesOf(text, matches, toId);
  if (pieces.length === 1) return pieces[0];
  return pieces.length === 3 && pieces[0] === '' && pieces[2] === '' ? pieces[1] : container('text', pieces, false);
}

/** Hides the matches in a string that cannot hold references, such as the name of an id. */
export function withMatchesHidden(text: string, rules: readonly TextRule[]): string {
  return piecesOf(text, matchesIn(text, rules), (label) => `<${label}>`).join('');
}
