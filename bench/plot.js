const COLOURS = ['#d1242f', '#0969da', '#1a7f37', '#8250df', '#9a6700', '#57606a', '#bf3989', '#1b7c83'];
const PANEL = { width: 340, height: 300, left: 70, top: 40, gap: 70 };
const SIZES = [1, 5];
const TIMES = [-2, 4];

const label = (x, y, text, more = '') => `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${more}>${text}</text>`;
const powers = ([low, high]) => Array.from({ length: high - low + 1 }, (_, at) => 10 ** (low + at));
const share = (value, [low, high]) => (Math.log10(value) - low) / (high - low);

function panel(runner, figures, tools, left) {
  const { width, height, top } = PANEL;
  const x = (size) => left + share(size, SIZES) * width;
  const y = (ms) => top + (1 - share(ms, TIMES)) * height;
  const line = (points, style) =>
    `<polyline points="${points.map((point) => point.map(Math.round)).join(' ')}" fill="none" ${style}/>`;
  const grid = 'stroke="#d8dee4"';
  return [
    label(left + width / 2, top - 16, runner, 'text-anchor="middle" font-weight="bold"'),
    label(left + width / 2, top + height + 38, 'rows', 'text-anchor="middle"'),
    ...powers(SIZES).flatMap((size) => [
      line(
        [
          [x(size), top],
          [x(size), top + height],
        ],
        grid,
      ),
      label(x(size), top + height + 18, size.toLocaleString('en'), 'text-anchor="middle"'),
    ]),
    ...powers(TIMES).flatMap((ms) => [
      line(
        [
          [left, y(ms)],
          [left + width, y(ms)],
        ],
        grid,
      ),
      label(left - 6, y(ms) + 4, ms < 1000 ? `${ms.toLocaleString('en')} ms` : `${ms / 1000} s`, 'text-anchor="end"'),
    ]),
    ...tools.map((name, at) => {
      const points = figures.filter(({ tool }) => tool === name).map(({ size, ms }) => [x(size), y(ms)]);
      return line(points, `stroke="${COLOURS[at]}" stroke-width="${at === 0 ? 3 : 1.5}"`);
    }),
  ];
}

/** A log-log plot of time against rows, with a panel for each runner. */
export function plot(figuresByRunner, tools) {
  const { width, height, left, top, gap } = PANEL;
  const panels = Object.entries(figuresByRunner).flatMap(([runner, figures], at) =>
    panel(runner, figures, tools, left + at * (width + gap)),
  );
  const legend = tools.map((tool, at) =>
    label(left + (at % 3) * 260, top + height + 66 + Math.floor(at / 3) * 20, `━ ${tool}`, `fill="${COLOURS[at]}"`),
  );
  const size = `width="${left + 2 * width + gap + 40}" height="${top + height + 124}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
    '<title>Time to match shuffled rows, by tool</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...panels,
    ...legend,
    '</svg>\n',
  ].join('\n');
}
