import { Temporal } from 'temporal-polyfill';
import { pair, require } from './specimen.js';

const { TZDate } = require('@date-fns/tz');
const { CalendarDate, parseZonedDateTime } = require('@internationalized/date');
const joda = require('@js-joda/core');
const { Temporal: JsTemporal } = require('@js-temporal/polyfill');
const dayjs = require('dayjs');
const luxon = require('luxon');
const moment = require('moment');
const { RRule } = require('rrule');

dayjs.extend(require('dayjs/plugin/duration'));

const DAYS = ['2031-01-02', '2031-02-01'];
const start = new Date(0);

export const dates = {
  'Day.js': pair((text) => dayjs(text), ...DAYS),
  'Day.js Duration': pair((unit) => dayjs.duration(1, unit), 'hours', 'days'),
  Moment: pair((text) => moment(text), ...DAYS),
  'Moment Duration': pair((unit) => moment.duration(1, unit), 'hours', 'days'),
  'Luxon DateTime': pair((text) => luxon.DateTime.fromISO(text), ...DAYS),
  'Luxon Duration': pair((text) => luxon.Duration.fromISO(text), 'PT1H2M', 'PT2H1M'),
  'Luxon Interval': pair((end) => luxon.Interval.fromISO(`2030-01-01/${end}`), ...DAYS),
  'js-joda LocalDate': pair((text) => joda.LocalDate.parse(text), ...DAYS),
  'js-joda Period': pair((text) => joda.Period.parse(text), 'P1M2D', 'P2M1D'),
  'temporal-polyfill PlainDate': pair((text) => Temporal.PlainDate.from(text), ...DAYS),
  'temporal-polyfill ZonedDateTime': pair(
    (zone) => new Temporal.ZonedDateTime(0n, zone),
    'Europe/Oslo',
    'Europe/Berlin',
  ),
  '@js-temporal Instant': pair((nanoseconds) => new JsTemporal.Instant(nanoseconds), 1n, 2n),
  '@js-temporal Duration': pair((text) => JsTemporal.Duration.from(text), 'PT1H', 'PT1M'),
  '@internationalized CalendarDate': pair((month) => new CalendarDate(2031, month, 3 - month), 1, 2),
  '@internationalized ZonedDateTime': pair((day) => parseZonedDateTime(`${day}T00:00[Asia/Tokyo]`), ...DAYS),
  '@date-fns/tz': pair((time) => new TZDate(time, 'Asia/Tokyo'), 1, 2),
  rrule: pair((freq) => new RRule({ freq, dtstart: start, count: 2 }), RRule.DAILY, RRule.WEEKLY),
};
