export const LINE_WIDTH = 140;
/** A break further left than this would waste the line. */
const LEAST_KEPT = 40;

/** Where to end a line: before the second of two values, else between parts, else between words. Not in a string, if it can be helped. */
function breakIn(line: string, width: number): number {
  const start = line.slice(0, width + 1);
  const bare = start.replace(/"(?:[^"\\]|\\.)*(?:"|\\?$)/g, (text) => '"'.repeat(text.length));
  const places = [
    bare.lastIndexOf(', received ') + 1,
    bare.lastIndexOf(', ') + 1,
    bare.lastIndexOf(' '),
    start.lastIndexOf(' '),
  ];
  return places.find((at) => at >= LEAST_KEPT) ?? width - Number(/[\ud800-\udbff]/.test(line[width - 1]));
}

/** One line as several that fit the screen, the later ones indented. */
export function wrap(line: string, width = LINE_WIDTH): string[] {
  if (line.length <= width) return [line];
  const indent = ' '.repeat(Math.min(line.search(/\S|$/), 12) + 4);
  const lines: string[] = [];
  let rest = line;
  while (rest.length > width) {
    const at = breakIn(rest, width);
    lines.push(rest.slice(0, at));
    rest = indent + rest.slice(rest[at] === ' ' ? at + 1 : at);
  }
  return [...lines, rest];
}
