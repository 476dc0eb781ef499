import { isDate, isTime } from './date-time.js';

const PARTS = /^(.{8}[.\d]*)(?:z|([+-]\d\d)(?::?(\d\d))?)?$/i;

/** RFC 3339's time, whose offset may be left out or shortened as in ISO 8601: `+0130`, `+01`. */
export function isIsoTime(text: string): boolean {
  const [, time, hours = '+00', minutes = '00'] = PARTS.exec(text) ?? [];
  return time !== undefined && isTime(`${time}${hours}:${minutes}`);
}

export function isIsoDateTime(text: string): boolean {
  return /^.{10}[t\s]/i.test(text) && isDate(text.slice(0, 10)) && isIsoTime(text.slice(11));
}
