import { Account, type Meter } from '@schemarena/meter';
import { describe, expect, test } from 'vitest';
import { compilePattern, isPattern, type Pattern, PatternError } from './index.js';

const MAX_SIZE = 1_000_000;

class Exhausted extends Error {}

class Budget implements Meter {
  spent = 0;
  private readonly limit: number;

  constructor(limit = 10_000_000) {
    this.limit = limit;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new Exhausted();
  }
}

const compile = (source: string, maxSize = MAX_SIZE, meter = new Budget(Infinity)): Pattern =>
  compilePattern(source, { maxSize, account: new Account(), meter });
const matches = (source: string, text: string, meter = new Budget()) => compile(source).test(text, meter);
const refusal = (reason: string) => expect.objectContaining({ name: 'PatternError', reason });
const numbered = (count: number, part: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => part(i));

describe('meaning', () => {
  test.each([
    ['', '', true],
    ['b', 'abc', true],
    ['^.$', '😀', true],
    ['^.\\-$', '😀-', false], // Parses only without Unicode mode, where the emoji is two characters.
    ['^.*$', 'a\u2028b', false],
    ['^a$', 'a\n', false],
    ['\\B', 'a😀a', false],
    ['^\\p{Lu}\\P{Lu}$', 'Éé', true],
    ['(?<=\\$)\\d+(?!\\.)', '$1.5', false],
    ['^(?:(a)|b)*\\1$', 'ab', true], // Each iteration forgets the captures of the one before.
    ['^(?=(a+?))\\1b', 'aab', false], // A lookahead is not entered again.
    ['(?<=\\1(a))b', 'aab', true],
    ['^\\k<q>(?<q>["\']).*\\k<q>$', '"a"', true],
    ['^(\\ud83d)\\1', '\ud83d😀', false],
    ['^[\\c1]\\8\\101]{$', '\x118A]{', true],
  ])('%j on %j is %s', (source, text, verdict) => {
    expect(matches(source, text)).toBe(verdict);
  });

  test.each(['\\s', '\\S', '\\w', '\\W', '\\d', '\\D', '.'])(
    '%s has the members that RegExp gives it',
    (source) => {
      const regExp = new RegExp(source, 'u');
      const meter = new Budget();
      // The padding makes the text too long for the native engine.
      const padded = compile(`^${source}`);
      const differs = (text: string) => padded.test(text.padEnd(1100, 'x'), meter) !== regExp.test(text);
      expect(numbered(0x10001, (code) => String.fromCodePoint(code)).filter(differs)).toEqual([]);
    },
  );

  test('a program built for a short text is not used on a long one', () => {
    const pattern = compile('^(?:ab){0,20}$');
    const verdicts = [1, 20, 21, 2].map((count) => pattern.test('ab'.repeat(count), new Budget()));
    expect(verdicts).toEqual([true, true, false, true]);
  });
});

describe('linear cost', () => {
  const as = 'a'.repeat(300_000);
  const spaces = ' '.repeat(300_000);

  test.each([
    ['^(a+)+$', false, 2, `${as}!`],
    ['^(é+)+$', false, 10, `${'é'.repeat(300_000)}!`],
    ['\\s+$', false, 2, `${spaces}x`],
    ['^(?=(a+)+$)', false, 2, `${as}!`],
    ['(?=\\s+$)', false, 10, `${spaces}x`],
    ['(?<=^(a+)+)!', false, 10, `b${as}!`],
    [`\\b(?:${numbered(100, (i) => `w${i}`).join('|')})\\b`, false, 7, 'w '.repeat(150_000)],
    ['^(a|b)*$', true, 2, 'ab'.repeat(2_500_000)],
    ['^.{1,65535}$', true, 6, 'a'.repeat(65_535)],
    ['^.{1,65535}$', false, 6, 'a'.repeat(65_536)],
    ['^[\\s\\S]{0,100000}$', true, 6, 'a'.repeat(100_000)],
    ['^(?:.|\\n){0,65535}$', true, 2, 'a'.repeat(65_535)],
    ['^(?:.|\\n){0,65535}$', false, 310, 'a'.repeat(65_536)],
    ['[a-z]{1000,5000}!', false, 10, as],
    ['a[ab]{999}c', true, 10, `${'ab'.repeat(100_000)}c`],
    ['^(["\']).*\\1$', true, 9, `"${as}"`],
  ])('%s is %s within %d steps a character', (source, verdict, rate, text) => {
    expect(matches(source, text, new Budget(10_000 + rate * text.length))).toBe(verdict);
  });

  test('many ways to match nothing', () => {
    expect(matches(`^${'(?:a?|b?)'.repeat(26)}$`, '!', new Budget(30_000))).toBe(false);
  });

  test('a text too short to match needs no program', () => {
    expect(matches('((a{1000}){1000}){1000}', 'a'.repeat(1000), new Budget(2000))).toBe(false);
  });

  test('a literal too long for the native engine', () => {
    const literal = numbered(10_000, (i) => `${1000 + i}`).join('');
    expect(matches(`^${literal}$`, literal)).toBe(true);
  });

  test('a choice of thousands of words is cheap once its states are known', () => {
    const pattern = compile(`^(?:${numbered(5000, (i) => `word${i}`).join('|')})$`);
    for (let i = 0; i < 20; i++) pattern.test('word4321', new Budget());
    expect(pattern.test('word4321', new Budget(10))).toBe(true);
  });

  const chinese = numbered(300_000, (i) => String.fromCodePoint(0x4e00 + ((i * 7) % 5000))).join('');
  const printable = '[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}]';

  test.each([
    ['Russian', 'Привет, как дела? '.repeat(20_000)],
    ['Chinese', chinese],
    ['emoji', numbered(200_000, (i) => String.fromCodePoint(0x1f400 + (i % 500))).join('')],
  ])('Unicode classes on %s cost a few steps a character', (_, text) => {
    expect(matches(`^${printable}*$`, text, new Budget(5 * text.length))).toBe(true);
    expect(matches(`^${printable}{20,999999}$`, text, new Budget(12 * text.length))).toBe(true);

    const rows = compile(`^${printable}{1,500}$`);
    const meter = new Budget(5 * text.length);
    // One long row must not put the others on a counter.
    expect(rows.test(text.slice(0, 2000), meter)).toBe(false);
    for (let i = 0; i < text.length; i += 100) expect(rows.test(text.slice(i, i + 100), meter)).toBe(true);
  });

  test('characters with more combinations of properties than the tables hold', () => {
    const scripts =
      'Latn Grek Cyrl Armn Hebr Arab Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Tibt';
    const others =
      'Lu Ll Lo Lm Mn Mc Nd No Po So Sm Sc Cn Alpha IDS IDC CWL CWU CWKCF Dia Ext Bidi_M Term CI Math';
    const names = [...scripts.split(' ').map((script) => `scx=${script}`), ...others.split(' ')];
    const source = `^(?:[${names.map((name) => `\\p{${name}}`).join('')}]\\P{Lu}|[^a]\\p{Ll})`;
    const pattern = compile(source);
    const regExp = new RegExp(source, 'u');
    const differs = (text: string) => pattern.test(text, new Budget()) !== regExp.test(text);
    expect(numbered(0x3400, (code) => String.fromCodePoint(code, code + 1)).filter(differs)).toEqual([]);
  });
});

describe('prices', () => {
  function cost(work: (meter: Budget) => unknown): number {
    const meter = new Budget(Infinity);
    work(meter);
    return meter.spent;
  }

  test('compiling charges for its exceptions and look-ups', () => {
    const compiling = (source: string) => cost((meter) => compile(source, MAX_SIZE, meter));
    expect(compiling('^a+$')).toBeLessThan(200);
    expect(compiling('\\-')).toBeGreaterThan(900);
    expect(compiling('\\p{Script=Greek}')).toBeGreaterThan(5000);
    expect(compiling('\\p{L}'.repeat(10))).toBeLessThan(1000);
  });

  test('a check of the syntax is paid for before it starts, and a fault costs more', () => {
    expect(() => isPattern('('.repeat(1000), new Budget(5000))).toThrow(Exhausted);
    expect(cost((meter) => isPattern('(', meter))).toBeGreaterThan(200);
  });

  test('counters in a large program cost more than in a small one', () => {
    const perCounter = (count: number) => {
      const pattern = compile(`(?:a{0,20}){${count}}c`);
      const run = (meter: Budget) => pattern.test('a'.repeat(2000), meter);
      cost(run);
      return cost(run) / count;
    };
    expect(perCounter(3000)).toBeGreaterThan(3 * perCounter(100));
  });
});

describe('refusals', () => {
  test.each([
    ['(a', 'unterminated group at offset 2'],
    ['a**', 'nothing to repeat'],
    ['[b-a]', 'character range out of order'],
    ['(?x:a)', 'invalid group'],
    ['(?<a>.)\\k<b>', 'unknown group name'],
  ])('%s is malformed', (source, cause) => {
    expect(() => compile(source)).toThrow(refusal('syntax'));
    expect(() => compile(source)).toThrow(cause);
  });

  test('a source longer than maxSize', () => {
    expect(() => compile('abcd', 3)).toThrow(PatternError);
  });

  test.each([
    ['repeats that multiply', '((a?){1000}){1000}', 'a'],
    ['repeats of nothing', '(((?:){1000}){1000}){1000}', 'a'],
    ['a count beyond any integer', `b|a{${'9'.repeat(400)}}`, 'a'],
    ['deep nesting', `${'('.repeat(100_000)}${')'.repeat(100_000)}`, 'a'],
    ['lookarounds that fill the memory', '(?=)'.repeat(200_000), 'a'],
    ['counters that fill the memory', '(?:a{0,20}){300000}', 'a'.repeat(21)],
    ['a deep backtracking stack', '^(a)*\\1b', 'a'.repeat(2_000_000)],
    ['many lookarounds on a long text', '(?=a)'.repeat(200), 'a'.repeat(2_000_000)],
  ])('too large: %s', (_, source, text) => {
    expect(() => matches(source, text, new Budget(120_000_000))).toThrow(refusal('size'));
  });

  test('a costly backreference exhausts the meter, by little', () => {
    const meter = new Budget(1_000_000);
    expect(() => matches('^(a+)+\\1$', `${'a'.repeat(50)}!`, meter)).toThrow(Exhausted);
    expect(meter.spent).toBeLessThan(1_010_000);
  });
});

describe.each(['^(a|b)+$', '^(?=.{20,})(?!.*c)\\w{17,}$', '^(.).*(?<!\\1)$'])('%s stays usable', (source) => {
  const good = 'ab'.repeat(10_000);
  const bad = `${good}ca`;

  test('wherever the meter throws', () => {
    for (let limit = 1; limit < 200_000; limit *= 1.5) {
      const pattern = compile(source);
      try {
        pattern.test(good, new Budget(limit));
      } catch (error) {
        expect(error).toBeInstanceOf(Exhausted);
      }
      expect([pattern.test(good, new Budget()), pattern.test(bad, new Budget())]).toEqual([true, false]);
    }
  });

  test('when the meter uses it too', () => {
    const pattern = compile(source);
    const meter = { spend: () => expect(pattern.test(bad, new Budget())).toBe(false) };
    expect(pattern.test(good, meter)).toBe(true);
  });
});

describe('isPattern', () => {
  test.each([
    ['^[a-z]+$', true],
    ['\\p{Script=Greek}', true],
    ['(?<𝒜>.)\\k<\\u{1d49c}>', true],
    ['\\p{Nonsense}', false],
    ['\\p{L', false],
    ['\\-', false],
    ['(?<a>.)(?<a>.)', false],
  ])('%s is %s', (source, verdict) => {
    expect(isPattern(source, new Budget(Infinity))).toBe(verdict);
  });

  test.each([
    ['nested groups', `${'('.repeat(250_000)}${'\\1'.repeat(250_000)}${')'.repeat(250_000)}`],
    ['properties', '[\\p{L}\\P{N}]'.repeat(80_000)],
    ['named groups', numbered(50_000, (i) => `(?<n${i}>a)\\k<n${i}>`).join('')],
    ['members of a class', `[${numbered(400_000, (i) => String.fromCodePoint(0x10ffff - 2 * i)).join('')}]`],
  ])('a megabyte of %s', (_, source) => {
    expect(isPattern(source, new Budget(Infinity))).toBe(true);
    expect(isPattern(`${source}(`, new Budget(Infinity))).toBe(false);
  });
});
