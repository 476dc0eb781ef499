import { Account, type Meter } from '@schemarena/meter';
import { describe, expect, test } from 'vitest';
import { compilePattern, isPattern } from './index.js';

const UNMETERED: Meter = { spend() {} };
const r = String.raw;

const compile = (source: string, strict = false, meter: Meter = UNMETERED) =>
  compilePattern(source, { maxSize: 1e6, account: new Account(), meter, strict });

type Case = [source: string, matching: string[], others: string[]];

function expectVerdicts(...[source, matching, others]: Case): void {
  const pattern = compile(source);
  // Later rounds run on the automaton, and would reach the native engine if that were allowed.
  for (let round = 0; round < 300; round++) {
    expect([...matching, ...others].filter((text) => pattern.test(text, UNMETERED))).toEqual(matching);
  }
}

function stepsOf(work: (meter: Meter) => unknown): number {
  let total = 0;
  work({
    spend(steps) {
      total += steps;
    },
  });
  return total;
}

describe('what ECMA-262 can read keeps its meaning', () => {
  test.each<Case>([
    ['^[a&&b]$', ['a', '&'], ['c']],
    ['^[:alpha:]$', [':', 'p'], ['b']],
    [r`^\p{Alpha}\_$`, ['é_'], ['1_']],
    [r`^.\_$`, ['a_'], ['😀_']],
    [r`^[\w-a-c]\101\8\é$`, ['-A8é'], ['.A8é']],
    ['^[a[b]]$', ['[]'], ['a']],
    ['^[^]]$', ['a]'], ['a']],
    [r`^[&&|\!][a&&]$`, ['&&', '!a'], ['aa']],
    ['^[[]a&&b$', ['[a&&b'], ['a']],
    ['^a{,}$', ['a{,}'], ['aa']],
    [r`^\\A\\Q\_$`, [r`\A\Q_`], ['_']],
    [r`\A.\u{61}[^]$`, ['😀a\n'], ['\na\n']],
    [r`\A[\w-.]\:{id}]\z`, ['-:{id}]'], ['/:{id}]']],
    [r`\A(?:(a)|b)\1$`, ['b', 'aa'], ['b\n']],
  ])('%s', expectVerdicts);
});

describe('flags', () => {
  test.each<Case>([
    ['^a(?i)b$', ['aB'], ['Ab']],
    ['^(?:a(?i)b|c)d$', ['aBd', 'Cd'], ['CD', 'Abd']],
    ['^(?i:a)a$', ['Aa'], ['AA']],
    ['(?i)^a(?-i)a(?i:a(?-i:a))$', ['AaAa'], ['AAAa', 'AaAA']],
    ['(?is-m)^a.$', ['A\n'], ['\nA\n']],
    ['^(?s:.).$', ['\na'], ['\n\n']],
    ['(?m)^a$', ['b\na\nb', 'a\r\n'], ['ba\n']],
    [r`(?m)\Aa\z`, ['a'], ['\na', 'a\n']],
    ['(?m:^a)$', ['\na'], ['a\n']],
    ['(?i)^[^a-c]$', ['d'], ['B']],
    ['(?i)^[Z-a]$', ['z', 'A', '_'], ['b']],
    ['(?i)^kſ$', ['\u212aS', 'Ks'], ['kt']],
    ['(?i)^σ[а-я]𐐀ß$', ['ςЯ𐐨ẞ'], ['σЁ𐐀ß', 'σя𐐀ss']],
    ['(?i)^i$', ['I'], ['İ', 'ı']],
    [r`(?i)^\W\S$`, ['-a'], ['ka', 'Sa', '- ']],
    [r`(?i)^\p{Lu}\P{Lu}$`, ['a1'], ['aa', 'aA']],
    ['(?i)^[[:^lower:]]$', ['1'], ['a', 'A']],
    [r`(?i)^(.+)-\1$`, ['aσ𐐀-Aς𐐨'], ['a-b', '𐐀-𐐁']],
    [r`^((?i)a)\1$`, ['AA'], ['Aa']],
    [r`(?i)(?<=^\1(.))$`, ['𐐀𐐨'], ['ab']],
  ])('%s', expectVerdicts);
});

describe('escapes, groups and repeats', () => {
  test.each<Case>([
    [r`\A[a-z]+\z`, ['abc'], ['Aabcz', 'abc\n']],
    [r`a\Z`, ['a', 'a\n'], ['a\n\n', 'a\r', 'aZ']],
    [r`^\x{1F600}[\x{41}-\x{43}]$`, ['😀B'], ['😀D']],
    [r`^\Qa.(\E+$`, ['a.(('], ['ab(', 'a.(a.(']],
    [r`^\Q\\E\Q$`, ['\\$!'], ['\\']],
    [r`^[\Q^a-c]\E]$`, ['^', '-', ']'], ['b']],
    [r`^(a)\1\Q0\E{\Q2\E}$`, ['aa0{2}'], ['aa00']],
    ['^a{,2}?$', ['', 'aa'], ['aaa', 'a{,2}']],
    [r`^(?P<q>['"])(a)(?P=q)+\2\k<q>$`, ["'a''a'"], [`'a"a'`]],
    ['^(?P<q>")?a(?P=q)$', ['"a"'], ['a']],
    ['^(?:(?P<x>a)|b)+(?P=x)$', ['aba'], ['ab']],
    ['^(?P<x>a*)*b(?P=x)$', ['b', 'aba'], ['ba']],
  ])('%s', expectVerdicts);
});

describe('classes', () => {
  test.each<Case>([
    ['^[[:alpha:][:digit:]-]+$', ['a1-'], ['é', ':']],
    ['^[^[:^space:]x]$', ['\v'], ['x', '\xa0']],
    [r`^\pL\PL\p{^Greek}\P{^Greek}$`, ['é1aα'], ['é1αα', 'ééaα']],
    [r`^[\p{L}-0-9]+$`, ['é-5'], ['.']],
    [r`^\p{Alnum}\P{Punct}$`, ['1¡'], ['é1', '1$']],
    [r`^\p{IsAlnum}\p{IsPunct}$`, ['é¡'], ['é$']],
    [r`^\p{IsAlphabetic}\p{IsLu}\p{IsOLD_ITALIC}\p{script=greek}$`, ['éÉ𐌀α'], ['éé𐌀α']],
    [r`^\p{javaLowerCase}\p{javaWhitespace}\p{IsWhite_Space}$`, ['é\x1c\xa0'], ['é\xa0\xa0', 'é\x1c\x1c']],
    ['^[a-z&&[^x]]$', ['a'], ['x', '&']],
    [r`\A[a-f&&d-z&&[^e]]\z`, ['d', 'f'], ['c', 'e', 'g']],
    ['^[^a-c[x-z]&&[^by]]$', ['b', 'y', 'm'], ['a', 'z']],
    ['^[[a-c&&[^b]][0-9]]$', ['a', '5'], ['b']],
    [r`(?i)^[\p{L}&&[^a(]]{17,}$`, ['É'.repeat(17)], [`${'É'.repeat(17)}A`]],
  ])('%s', expectVerdicts);
});

describe('refusals name the construct', () => {
  test.each([
    ...Array.from('aceghijklmoquxyCEFGHKLNORTUVX', (letter) => [`-\\${letter}`, `escape \\${letter}`]),
    [r`[\A]`, r`escape \A`],
    [r`[\B]`, r`escape \B`],
    [r`\x{110000}`, r`escape \x`],
    [r`\A[\037]`, r`escape \037`],
    [r`\A(a)\2`, r`escape \2`],
    [r`\p{InGreek}`, r`property \p{InGreek}`],
    [r`\p{Word}`, r`property \p{Word}`],
    [r`\p{L&}`, r`property \p{L&}`],
    [r`\p{IsConstructor}`, r`property \p{IsConstructor}`],
    ['[[:alfa:]]', 'POSIX class [:alfa:]'],
    ['a++', 'possessive quantifier'],
    ['a{1,2}+', 'possessive quantifier'],
    ['(?>a)', 'atomic group'],
    ['(?ix)a', 'flag (?ix'],
    ['(?i-)a', 'flag (?i-)'],
    ['(?#note)', '(?#'],
    ['(a)(?(1)b)', '(?('],
    ['(?P=a)(?P<a>b)', 'unknown group name "a"'],
    ['a(?i)*', 'nothing to repeat'],
    ['[a&&[b]&&]', '"&&" without an operand'],
    [r`\A[a-d[m-p]]`, 'nested class'],
    [r`\A[^]]`, '"]" first in a class'],
    [r`\A[^][,]`, '"]" first in a class'],
  ])('%s', (source, cause) => {
    expect(() => compile(source)).toThrow(cause);
  });

  test('classes nested too deeply', () => {
    expect(() => compile(`${'['.repeat(9999)}a&&b${']'.repeat(9999)}`)).toThrow('nests classes');
  });
});

describe('strict', () => {
  test.each([
    ['(?i)a', 'flag (?i)'],
    ['(?s:.)', 'flag (?s:'],
    ['(?P<a>.)', 'group (?P<name>'],
    ['(?<a>.)(?P=a)', 'reference (?P=name)'],
    [r`\Aa`, r`anchor \A`],
    [r`a\Z`, r`anchor \Z`],
    [r`\x{41}`, r`escape \x{…}`],
    [r`\Qa\E`, r`quotation \Q`],
    ['a{,2}', 'quantifier {,n}'],
    ['[[:alpha:]]', 'POSIX class [:alpha:]'],
    [r`\pL`, r`class \pL`],
    [r`\p{^L}`, r`class \p{^L}`],
    [r`\p{Greek}`, r`class \p{Greek}`],
    [r`\p{Alnum}`, r`class \p{Alnum}`],
    ['[a&&[b]]', 'intersection "&&"'],
  ])('refuses %s, as the format does', (source, construct) => {
    expect(() => compile(source, true)).toThrow(`refuses the foreign ${construct}`);
    expect(isPattern(source, UNMETERED)).toBe(false);
  });

  test('tolerates what is merely needless', () => {
    expect(compile(r`^[\w-.]\:{a}$`, true).test('-:{a}', UNMETERED)).toBe(true);
    expect(compile(r`^[\w-.]\:{a}\p{L}$`, true).test('-:{a}é', UNMETERED)).toBe(true);
  });
});

describe('cost', () => {
  test.each([
    ['(?i)^(a+)+$', 2],
    [r`(?m)^(a+)+$|(a+)+\Z`, 20],
    [r`\A([\p{L}&&[^b]]+)+\z`, 2],
  ])('%s takes at most %d steps a character', (source, rate) => {
    const text = `${'a'.repeat(100_000)}!`;
    expect(stepsOf((meter) => compile(source).test(text, meter))).toBeLessThan(rate * text.length);
  });

  test('only letters beyond ASCII that have a case are left to the engine', () => {
    const firstUse = (source: string) => stepsOf((meter) => compile(source).test('', meter));
    expect(firstUse(r`(?i)[a-z]\s\S中`)).toBeLessThan(7000);
    expect(firstUse('(?i)é')).toBeGreaterThan(7000);
  });

  test('a search for "&&" that passes over other classes is charged', () => {
    const compiling = (end: string) =>
      stepsOf((meter) => compile(`${'[[]'.repeat(100)}${'a'.repeat(1000)}${end}]`, false, meter));
    expect(compiling('&&')).toBeGreaterThan(compiling('&') + 100_000);
  });
});
