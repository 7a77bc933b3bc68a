export const LINE_WIDTH = 140;
/** A break further left than this would waste the line. */
const MIN_KEPT = 40;

/**
 * Where to break a line. The best place is before the second of two values, then after a comma, then at a space. A
 * quoted string is broken only if there is no other place.
 */
function breakIn(line: string, width: number): number {
  const start = line.slice(0, width + 1);
  const masked = start.replace(/"(?:[^"\\]|\\.)*(?:"|\\?$)/g, (text) => '"'.repeat(text.length));
  const places = [
    masked.lastIndexOf(', received ') + 1,
    masked.lastIndexOf(', ') + 1,
    masked.lastIndexOf(' '),
    start.lastIndexOf(' '),
  ];
  return places.find((at) => at >= MIN_KEPT) ?? width - Number(/[\ud800-\udbff]/.test(line[width - 1]));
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
