import { describe, expect, it } from 'vitest';
import { isDate, isDateTime, isPlainTime, isTime } from './date-time.js';

describe('date', () => {
  it.each(['2024-02-29', '2000-02-29', '0000-02-29', '2023-04-30', '9999-12-31'])('accepts %j', (text) => {
    expect(isDate(text)).toBe(true);
  });

  it.each([
    '2023-02-29',
    '1900-02-29',
    '2024-02-30',
    '2023-04-31',
    '2023-11-31',
    '2023-00-10',
    '2023-13-01',
    '2023-01-00',
    '2023-1-01',
    '20230101',
    '2023-01-01T',
    '2023-01-01\n',
    '',
  ])('refuses %j', (text) => {
    expect(isDate(text)).toBe(false);
  });
});

describe('time', () => {
  it.each([
    '00:00:00Z',
    '17:45:09.000001z',
    '17:45:09-00:00',
    '17:45:09+23:59',
    '23:59:60.5Z',
    '05:44:60+05:45',
    '20:29:60-03:30',
  ])('accepts %j', (text) => {
    expect(isTime(text)).toBe(true);
  });

  it.each([
    '17:45:09',
    '17:45Z',
    '24:00:00Z',
    '17:45:09.Z',
    '17:45:09+0100',
    '17:45:09+24:00',
    '12:00:60Z',
    '23:59:60+05:45',
    '23:59:61Z',
  ])('refuses %j', (text) => {
    expect(isTime(text)).toBe(false);
  });
});

describe('date-time', () => {
  it.each([
    '2031-07-04T06:15:00-03:30',
    '2031-07-04t06:15:00.25z',
    '2016-12-31T23:59:60Z',
    '2017-01-01T08:59:60+09:00',
    '2015-06-30T19:59:60-04:00',
    '2040-02-29T23:59:60Z',
  ])('accepts %j', (text) => {
    expect(isDateTime(text)).toBe(true);
  });

  it.each([
    '2031-07-04T06:15:00',
    '2031-07-04T06:15:00-0330',
    '2031-06-31T06:15:00Z',
    '2016-12-30T23:59:60Z',
    '2016-12-31T08:59:60+09:00',
    '2017-01-01T23:59:60Z',
    '2031-07-04T06:15:00Z[UTC]',
    '2031-07-04 06:15:00Z',
  ])('refuses %j', (text) => {
    expect(isDateTime(text)).toBe(false);
  });
});

describe('time in draft 3', () => {
  it.each(['00:00:00', '17:45:09', '23:59:60'])('accepts %j', (text) => {
    expect(isPlainTime(text)).toBe(true);
  });

  it.each(['17:45:09Z', '17:45:09.5', '17:45', '24:00:00', '12:00:60'])('refuses %j', (text) => {
    expect(isPlainTime(text)).toBe(false);
  });
});
