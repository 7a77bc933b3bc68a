// Among values of every kind, an option seldom meets one of the few that test its edges. A theme brings them together.
import { Address, Amount, Box, Moment, Serial } from './classes.js';

const constants = (...values) => values.map((value) => () => value);
const amounts = [...constants(0, -0, 2, 2.5, -2, 2n, '2', '2.50', ' 2', '-2e0', 'x', Number.NaN), () => new Amount(25)];
const texts = constants('x', 'X', 'ß', 'SS', ' x', 'x\n', 'x\r', 'x\r\n', 'x\r\r\n', 'x  y');
const instances = [() => new Date(500), () => new Moment(500), () => new Box(3), () => new Serial([1, 2], 'x')];

/** The `leaves` to build values of, and the options that most cases get. */
export const THEMES = [
  { favoured: ['nullAsAbsent'], leaves: constants(null, null, undefined, undefined, 0) },
  { favoured: ['nullAsAbsent', 'strict', 'partial'], leaves: constants(null, undefined, 0) },
  { favoured: ['nullAsAbsent', 'only'], leaves: constants(null, undefined, 0) },
  { favoured: ['numeric'], leaves: amounts },
  { favoured: ['numeric', 'within', 'whitespace'], leaves: amounts },
  { favoured: ['within'], leaves: [...constants(0, 10, -10, 0.3, 10n), () => new Amount(100)] },
  { favoured: ['whitespace', 'ignoreCase'], leaves: texts },
  { favoured: ['transform'], leaves: [...constants(2, 3, 5, ' x', null), ...instances] },
  { favoured: ['transform', 'json'], leaves: instances },
  { favoured: ['ignoreOrder'], leaves: [() => new Address([1, 2]), () => new Serial([1, 2], 'x'), () => [1, 2]] },
];
