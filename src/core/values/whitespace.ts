export type Whitespace = 'trim' | 'squish';

export function tidy(text: string, whitespace: Whitespace | undefined): string {
  if (whitespace === undefined) return text;
  return whitespace === 'trim' ? text.trim() : text.trim().replace(/\s+/g, ' ');
}
