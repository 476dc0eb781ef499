import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as sets from './sets.js';

const meter = { spend() {} };

const { draft03Formats, draft04Formats, draft06Formats, draft07Formats } = sets;
const { draft2019Formats, draft2020Formats, v1Formats } = sets;

const DRAFT_03 =
  'color date date-time email host-name ip-address ipv6 phone regex style time uri utc-millisec';
const DRAFT_04 = 'date-time email hostname ipv4 ipv6 uri';
const DRAFT_06 = `${DRAFT_04} json-pointer uri-reference uri-template`;
const DRAFT_07 = `${DRAFT_06} date idn-email idn-hostname iri iri-reference regex relative-json-pointer time`;
const DRAFT_2019 = `${DRAFT_07} duration uuid`;

describe.each([
  ['draft 3', draft03Formats, DRAFT_03],
  ['draft 4', draft04Formats, DRAFT_04],
  ['draft 6', draft06Formats, DRAFT_06],
  ['draft 7', draft07Formats, DRAFT_07],
  ['2019-09', draft2019Formats, DRAFT_2019],
  ['2020-12', draft2020Formats, DRAFT_2019],
  ['v1', v1Formats, DRAFT_2019],
])('%s', (_dialect, formats, names) => {
  it('has exactly the formats that it defines', () => {
    expect(Object.keys(formats).sort()).toEqual(names.split(' ').sort());
    expect('constructor' in formats).toBe(false);
  });

  it('gives a verdict on any string', () => {
    const fragments = [...'a19.-:/@%[]{}"\\\u00e9\u05d0\u200c', '\ud83d', '\ude00', 'xn--'];
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...fragments) }), (text) =>
        Object.values(formats).every((check) => typeof check(text, meter) === 'boolean'),
      ),
      { numRuns: 1000 },
    );
  });
});

it.each([
  ['time', '17:45:09', draft03Formats, draft07Formats],
  ['hostname', 'xn--a', draft06Formats, draft07Formats],
  ['email', 'a@[anything]', draft2019Formats, draft2020Formats],
  ['relative-json-pointer', '0+1', draft2020Formats, draft2019Formats],
  ['relative-json-pointer', '0+0', draft2020Formats, v1Formats],
  ['date-time', '2031-07-04T06:15:00Z[UTC]', v1Formats, draft2020Formats],
  ['date-time', '2017-12-31T23:59:60Z', draft2020Formats, v1Formats],
])('has dialects that disagree on the %s %j', (format, text, accepting, refusing) => {
  expect(accepting[format]?.(text, meter)).toBe(true);
  expect(refusing[format]?.(text, meter)).toBe(false);
});

it.each(['phone', 'style', 'utc-millisec'])('accepts any string as a %s in draft 3', (format) => {
  expect(draft03Formats[format]?.('\0 anything', meter)).toBe(true);
});

it('reads a regex in Unicode mode', () => {
  expect(v1Formats.regex?.('^\\p{L}+(?<!a)$', meter)).toBe(true);
  expect(v1Formats.regex?.('\\q', meter)).toBe(false);
  expect(v1Formats.regex?.('(a', meter)).toBe(false);
});

it('tells a regex of a million characters from a near miss', () => {
  const source = 'a|'.repeat(5e5);
  expect(v1Formats.regex?.(source, meter)).toBe(true);
  expect(v1Formats.regex?.(`${source}(`, meter)).toBe(false);
});

describe.each([1e6, 1e7])('with %i characters', (size) => {
  const formats = { ...draft03Formats, ...v1Formats, 'addr-spec': draft07Formats.email };
  const check = (format: string, text: string) => formats[format as keyof typeof formats]?.(text, meter);

  it.each([
    ['addr-spec', 'a@[', 'b', ']'],
    ['color', 'rgb(', ' ', '1,2,3)'],
    ['date-time', '2031-07-04T06:15:00.', '1', 'Z'],
    ['date-time', '2031-07-04T06:15:00Z[', 'a/', 'a]'],
    ['date-time', '2031-07-04T06:15:00Z[a=', 'b-', 'b]'],
    ['date-time', '2031-07-04T06:15:00Z', '[a=b]', ''],
    ['duration', 'P1YT', '1', 'S'],
    ['email', '', 'a.', 'a@b'],
    ['email', 'a@', 'b-b.', 'b'],
    ['email', '"', '\\"', '"@b'],
    ['idn-email', '', '\u{1f600}.', 'a@b'],
    ['iri', 'x://', '\u{1f600}', '/'],
    ['iri-reference', '?', '\u00e9\u{f0000}', ''],
    ['json-pointer', '', '/~0', ''],
    ['relative-json-pointer', '0', '/~1', ''],
    ['time', '06:15:00.', '1', 'Z'],
    ['uri', 'x://', 'a:', '@b'],
    ['uri', 'x:', '/%41', ''],
    ['uri-reference', '', 'a', ''],
    ['uri-template', '', '\u00e9{a}', ''],
    ['uri-template', '{', 'a.b:1,', 'c}'],
  ])('tells the %s %j, %j repeated, %j from a near miss', (format, start, unit, end) => {
    const text = start + unit.repeat(size / unit.length) + end;
    expect(check(format, text)).toBe(true);
    expect(check(format, `${text}~\\`)).toBe(false);
  });

  it.each([
    ['date', '2031-07-', '0'],
    ['host-name', 'a', '.a'],
    ['hostname', 'xn--', 'a'],
    ['idn-email', 'a@b', '\u0301\u0323'],
    ['idn-hostname', '', '\u00e9\u4f8b'],
    ['ipv4', '1', '.1'],
    ['ipv6', ':', ':1'],
    ['uuid', 'c56a4180', '-65aa'],
  ])('refuses the %s %j, %j repeated', (format, start, unit) => {
    expect(check(format, start + unit.repeat(size / unit.length))).toBe(false);
  });
});

describe('beyond a plain scan', () => {
  function stepsFor(format: string, text: string): number {
    let total = 0;
    v1Formats[format](text, {
      spend(steps) {
        total += steps;
      },
    });
    return total;
  }

  it.each([
    ['date-time', '2031-07-04T06:15:00Z', 0],
    ['hostname', 'a--b.example.org', 0],
    ['idn-email', 'søren@example.org', 0],
    ['idn-hostname', 'пример.рф', 300],
    ['regex', '^\\p{L}+$', 300],
  ])('the ordinary %s %j costs at most %i steps', (format, text, most) => {
    expect(stepsFor(format, text)).toBeLessThanOrEqual(most);
  });

  it.each([
    ['hostname', 'many A-labels', 'xn--9ca.'.repeat(30).concat('a'), 4000],
    ['hostname', 'Punycode that throws', 'xn--9', 600],
    ['hostname', 'the bidi rule on every label', `xn--4db${'.a'.repeat(100)}`, 5000],
    ['idn-hostname', 'a long label', 'é'.repeat(120), 3000],
    ['idn-hostname', 'the rules for rare letters', 'ա', 400],
    ['idn-email', 'marks to reorder', `a@b${'\u0301\u0323'.repeat(500)}`, 200_000],
    ['date-time', 'many tags', `2031-07-04T06:15:00Z${'[a=b]'.repeat(100)}`, 2000],
    ['regex', 'a fault', '(', 200],
    ['regex', 'a property look-up', '\\p{scx=Han}', 5000],
  ])('%s charges for %s', (format, _, text, least) => {
    expect(stepsFor(format, text)).toBeGreaterThan(least);
  });
});
