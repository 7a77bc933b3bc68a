// Findings in words.

import { MISSING } from '../core/values/keys.js';
import type { CommonChange } from '../diagnose/findings/common-changes.js';
import type { Marker } from '../diagnose/findings/marker.js';
import { gapOf } from '../diagnose/findings/noise.js';
import type { Setting } from '../diagnose/findings/option.js';
import type { Stretch } from '../diagnose/findings/stretch.js';
import type { Column } from '../diagnose/leftovers/columns.js';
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
/** So that a claim stays on the line of its count. */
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
      const gap = pairs.reduce((most, pair) => Math.max(most, gapOf(pair)), 0);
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

const nameOf = (column: Column): string => pathOfKeys(column).replace(/^\.|^\[(".*")\]$/, '$1');

/** `all those with Origin: "Japan"` */
export function formatMarkers(markers: Marker[]): string | undefined {
  if (markers.length === 0) return undefined;
  const [first, ...others] = markers.map(({ column, value, bound }) => {
    if (value === MISSING) return `no ${nameOf(column)}`;
    return `${nameOf(column)}${bound ? ` ${bound}` : ':'} ${show(value, 50)}`;
  });
  const fields = others.reduce(
    (text, next) => (text.length + next.length < MARKERS_ROOM ? `${text} and ${next}` : text),
    first,
  );
  const [{ isExclusive, isOfExpected }] = markers;
  const have = `${isOfExpected ? 'expected ' : ''}with ${fields}`;
  return isExclusive ? `all those ${have}` : `all ${have}, unlike any item that matches`;
}

export function formatStretch({ from, to, end }: Stretch, list: string): string {
  return end ? `the ${end} ${count(to - from + 1)} of ${list}` : `${list}[${from}] to [${to}]`;
}

export function formatOptions(settings: Setting[]): string[] {
  const written = settings.map(([name, value]) => `${name}: ${show(value, 200).replaceAll('"', "'")}`);
  return written.length === 0
    ? []
    : [`With ${written.join(', or with ')}${written.length > 1 ? ',' : ''} this would pass.`];
}
