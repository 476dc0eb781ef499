import { FormatPrice, type Meter } from '@schemarena/meter';
import { hasLeapSecond, isDateTime } from './date-time.js';

// RFC 9557, section 4.1. What repeats is matched as one run of characters, and its separators
// are checked apart: a repeated group would take backtracking stack in proportion to the text.
const OFFSET = /^!?[+-](?:[01]\d|2[0-3]):[0-5]\d$/;
const ZONE_NAME = /^!?[\w.+/-]+$/;
const BAD_ZONE_PART = /(?:^!?(?!!)|\/)(?:[\d+-]|\.{0,2}(?:\/|$))/;
const TAG = /^!?[a-z_][a-z\d_-]*=(?!-|.*--)[A-Za-z\d-]*[A-Za-z\d]$/;

// The years with a leap second at the end of June, and at the end of December (IERS Bulletin C).
const JUNE_LEAPS = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
const DECEMBER_LEAPS = [
  1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016,
];

/** v1's `date-time`: RFC 9557's `date-time-ext`, with published leap seconds only. */
export function isExtendedDateTime(text: string, meter: Meter): boolean {
  const suffixStart = text.endsWith(']') ? text.indexOf('[') : -1;
  const dateTime = suffixStart < 0 ? text : text.slice(0, suffixStart);
  return (
    isDateTime(dateTime) &&
    (!hasLeapSecond(dateTime) || isPublishedLeapSecond(dateTime, meter)) &&
    (suffixStart < 0 || isSuffix(text.slice(suffixStart), meter))
  );
}

/** `isDateTime` has established that the second ends a month in UTC. */
function isPublishedLeapSecond(dateTime: string, meter: Meter): boolean {
  meter.spend(FormatPrice.DateExtension);
  const year = Number(dateTime.slice(0, 4));
  const day = dateTime.slice(5, 10);
  if (day === '06-30' || day === '07-01') return JUNE_LEAPS.includes(year);
  if (day === '12-31') return DECEMBER_LEAPS.includes(year);
  return day === '01-01' && DECEMBER_LEAPS.includes(year - 1);
}

/** `suffix` ends in `]`, so every search for one succeeds. */
function isSuffix(suffix: string, meter: Meter): boolean {
  for (let start = 0; start < suffix.length; ) {
    if (suffix[start] !== '[') return false;
    meter.spend(FormatPrice.DateExtension);
    const end = suffix.indexOf(']', start);
    const part = suffix.slice(start + 1, end);
    if (!TAG.test(part) && !(start === 0 && isTimeZone(part))) return false;
    start = end + 1;
  }
  return true;
}

function isTimeZone(zone: string): boolean {
  return OFFSET.test(zone) || (ZONE_NAME.test(zone) && !BAD_ZONE_PART.test(zone));
}
