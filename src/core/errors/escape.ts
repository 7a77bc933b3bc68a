const SHORT: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// Controls, invisible formatting, lone surrogates, and every space but the plain one.
// As a literal, these classes would cost every test file 4 ms to parse.
const UNSEEN = String.raw`(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]`;

export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16);
  return SHORT[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
}

/** Users' text as one visible line, which cannot drive a terminal. */
export function escapeText(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(new RegExp(UNSEEN, 'gu'), escapeCharacter) : text;
}

export function quote(text: string): string {
  return `"${escapeText(text.replace(/["\\]/g, '\\$&'))}"`;
}
