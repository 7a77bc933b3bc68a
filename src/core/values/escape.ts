const SHORT: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

// Controls, invisible formatting, lone surrogates, and every space but the plain one.
const UNSEEN = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16);
  return SHORT[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
}

/** Users' text as one visible line, which cannot drive a terminal. */
export function escapeText(text: string): string {
  return text.replace(UNSEEN, escapeCharacter);
}

export function quote(text: string): string {
  return `"${escapeText(text.replace(/["\\]/g, '\\$&'))}"`;
}
