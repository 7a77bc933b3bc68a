// What many differences have in common, in words.

import { MISSING } from '../core/index.js';
import { itemKindOf, type Place } from '../diagnose/differences/place.js';
import type { CommonChange } from '../diagnose/findings/common-changes.js';
import type { Marker } from '../diagnose/findings/marker.js';
import { gapOf } from '../diagnose/findings/noise.js';
import type { ColumnPath } from '../diagnose/leftovers/columns.js';
import { pathOfKeys } from './locate.js';
import { count, show } from './show.js';

const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1_000, ms: 1 };
const TIME_STEPS: Record<number, string> = { 86400000: 'days', 3600000: 'hours', 60000: 'minutes', 1000: 'seconds' };
const FORMS = {
  text: 'received is the same number as text',
  number: 'received is the expected text as a number',
  digits: 'received is the same number in another form',
  json: 'one side is the JSON form of the other',
  whitespace: 'only the white space differs',
  case: 'only the letter case differs',
};
/** Markers get this many characters, so that they fit on the line that counts their items. */
const MARKERS_ROOM = 70;

/** `2h`, `5h 30m` */
function formatDuration(milliseconds: number): string {
  let rest = milliseconds;
  const parts = Object.entries(UNITS).flatMap(([unit, size]) => {
    const amount = size === 1 ? rest : Math.floor(rest / size);
    rest -= amount * size;
    return amount === 0 ? [] : `${amount}${unit}`;
  });
  return parts.join(' ');
}

export function formatChange({ change, pairs }: CommonChange): string {
  switch (change.kind) {
    case 'noise': {
      const gap = pairs.reduce((largest, pair) => Math.max(largest, gapOf(pair)), 0);
      return `rounding noise, with a largest gap of ${gap.toExponential(1)}`;
    }
    case 'form':
      return FORMS[change.form];
    case 'offset': {
      const [size, isMore] = [Math.abs(change.amount), change.amount > 0];
      if (change.isTime) return `received is ${formatDuration(size)} ${isMore ? 'later' : 'earlier'}`;
      return `received is ${size} ${isMore ? 'more' : 'less'}`;
    }
    case 'factor':
      if (change.factor === -1) return 'received has the opposite sign (-1 times the expected)';
      return `received is ${change.divides ? `the expected divided by ${change.factor}` : `${change.factor} times the expected`}`;
    case 'rounding': {
      const { step, isTime, isCut } = change;
      const places = step === 1 ? 'a whole number' : count(Math.round(-Math.log10(step)), 'decimal place');
      return `received is ${isCut ? 'cut' : 'rounded'} to ${isTime ? `whole ${TIME_STEPS[step]} (UTC)` : places}`;
    }
    case 'truncation':
      return `received is cut after ${count(change.length, 'character')}`;
    case 'otherField':
      return `received is what is expected at ${pathOfKeys([change.key])}`;
    case 'constant':
      return `received is always ${show(change.value, 50)}`;
  }
}

/** The path of a column in the items of the list at `list`: `.total`, or `argument 2: .total`. */
export function pathInItem(column: ColumnPath, list: Place): string {
  const [first, ...rest] = column;
  if (itemKindOf(list) !== 'call' || typeof first !== 'number') return pathOfKeys(column);
  return `argument ${first + 1}${rest.length > 0 ? `: ${pathOfKeys(rest)}` : ''}`;
}

/** `all those with Origin: "Japan"`, for some items of the list at `list`. */
export function formatMarkers(markers: Marker[], list: Place): string {
  const [first, ...others] = markers.map(({ column, value, bound }) => {
    const name = pathInItem(column, list).replace(/^\.|^\[(".*")\]$/, '$1');
    return value === MISSING ? `no ${name}` : `${name}${bound ? ` ${bound}` : ':'} ${show(value, 50)}`;
  });
  const fields = others.reduce(
    (text, next) => (text.length + next.length < MARKERS_ROOM ? `${text} and ${next}` : text),
    first,
  );
  const [{ isExclusive, isOfExpected }] = markers;
  const have = `${isOfExpected ? 'expected ' : ''}with ${fields}`;
  return isExclusive ? `all those ${have}` : `all ${have}, unlike any ${itemKindOf(list)} that matches`;
}
