import type { Cache, Meter } from '@schemarena/meter';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { backtrack } from './backtracker.js';
import { build } from './builder.js';
import { compilePattern, isPattern, type Pattern } from './index.js';
import { LinearMatcher } from './linear-matcher.js';
import { tryNative } from './native-matcher.js';
import { findFault, parse } from './parser.js';
import { tryRegExp } from './properties.js';
import { Mode } from './reader.js';
import { TRANSIENT } from './reserve.js';

const UNMETERED: Meter = { spend() {} };

const modeOf = (unicode: boolean) => (unicode ? Mode.Unicode : Mode.Legacy);

/** What Annex B takes for literal text, and another ecosystem may not. */
const MAYBE_FOREIGN = /\\[ac-z]|\[.*\\B|\{,\d/is;

const runs = (numRuns: number) => ({
  numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
});

const words = (list: string) => fc.constantFrom(...list.split(' '));
const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = '', minLength = 0) =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((parts) => parts.join(separator));

const atom = fc.oneof(
  { weight: 4, arbitrary: words('a b . [ab] [^a]') },
  words(
    String.raw`\d \w \W \s \S [^] [] [a-c1] [^\s\d] \n - é \p{L} [\p{Lu}\p{So}] [а-я] \p{sc=Han} [^\P{Ll}b] \x61 \u0062`,
  ),
  words('😀 [😀a] [^😀] \ud83d \ude00 \\ud83d \\ude00 \\ud83d\\ude00 \\u{1f600} [\\ud800-\\udfff]'),
);
const shortQuantifier = words('* + ? *? +? ?? {0} {2} {1,2} {0,3}? {2,}');
const longQuantifier = words('{17} {0,17} {2,18} {17,} {18,20}? {1,99}');

function patterns(references: boolean): fc.Arbitrary<string> {
  const concatenated = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(''));
  const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);
  const choice = (depth: number): fc.Arbitrary<string> => {
    const terms = [
      concatenated(atom, maybe(fc.oneof(shortQuantifier, longQuantifier))),
      atom,
      words('^ $ \\b \\B'),
    ];
    if (references) terms.push(concatenated(words('\\1 \\1 \\2'), maybe(shortQuantifier)));
    if (depth > 0) {
      const rest = concatenated(choice(depth - 1), fc.constant(')'));
      const group = concatenated(words('( ( (?:'), rest, maybe(shortQuantifier));
      terms.push(group, group, concatenated(words('(?= (?! (?<= (?<!'), rest));
    }
    return joined(joined(fc.oneof(...terms), 3), 2, '|', 1);
  };
  return fc.oneof(
    choice(2),
    choice(2).map((source) => `^(?:${source})$`),
  );
}

const character = fc.oneof(
  { weight: 3, arbitrary: words('a b') },
  fc.constantFrom('c', '1', ' ', '\n', '-', 'é', 'É', 'я', 'Я', '中', '_', '😀', '\ud83d', '\ude00'),
);
const texts = fc.array(joined(character, 7), { minLength: 6, maxLength: 6 });

/** RegExp's verdict, tried at each position where ECMA-262 tries: V8 alone also tries inside surrogate pairs. */
function expected(source: string, unicode: boolean, text: string, flags = ''): boolean {
  const regExp = new RegExp(source, flags + (unicode ? 'uy' : 'y'));
  for (let position = 0; position <= text.length; position++) {
    regExp.lastIndex = position;
    if (regExp.test(text)) return true;
    if (unicode && (text.codePointAt(position) ?? 0) > 0xffff) position++;
  }
  return false;
}

class Exhausted extends Error {}

function budget(steps: number): Meter {
  let left = steps;
  return {
    spend(amount) {
      left -= amount;
      if (left < 0) throw new Exhausted();
    },
  };
}

function compile(source: string, reserve: (bytes: number, cache: Cache) => boolean): Pattern {
  return compilePattern(source, { maxSize: 1e6, account: { reserve }, meter: UNMETERED });
}

function expectAgreement(source: string, unicode: boolean, subjects: string[]): void {
  if (findFault(source, modeOf(unicode), UNMETERED)) return;
  const syntax = parse(source, modeOf(unicode), UNMETERED);
  const program = (backtracking: boolean, textLength: number) =>
    build(syntax, { backtracking, textLength, maxSize: 1e6 }, UNMETERED);
  const linear = syntax.hasBackreference ? undefined : new LinearMatcher(program(false, Infinity), TRANSIENT);
  // After a long text it uses its DFA, while `chosen` still simulates.
  linear?.test('é'.repeat(100), UNMETERED);
  const native = tryNative(source, syntax, UNMETERED, TRANSIENT);
  const chosen = unicode === isPattern(source, UNMETERED) ? compile(source, TRANSIENT) : undefined;
  for (const text of subjects) {
    let backtracked: boolean;
    try {
      backtracked = backtrack(program(true, text.length), text, budget(1e6));
    } catch (error) {
      // RegExp would take as long, so there is no verdict to compare.
      if (error instanceof Exhausted && !native) continue;
      throw error;
    }
    const verdict = expected(source, unicode, text);
    expect({
      text,
      backtracked,
      linear: linear?.test(text, UNMETERED) ?? verdict,
      native: native?.regExp.test(text) ?? verdict,
      chosen: chosen?.test(text, UNMETERED) ?? verdict,
    }).toEqual({ text, backtracked: verdict, linear: verdict, native: verdict, chosen: verdict });
  }
}

describe('every engine agrees with RegExp', { timeout: 0 }, () => {
  test('without backreferences', () => {
    fc.assert(fc.property(patterns(false), fc.boolean(), texts, expectAgreement), runs(500));
  });

  test('with backreferences', () => {
    fc.assert(fc.property(patterns(true), fc.boolean(), texts, expectAgreement), runs(500));
  });

  test('under flags', () => {
    const flags = words('i s m is im ims');
    const subjects = fc.array(joined(fc.oneof(character, words('A B \r')), 6), {
      minLength: 6,
      maxLength: 6,
    });
    const property = fc.property(patterns(true), flags, subjects, (source, letters, all) => {
      // With `iu`, ECMA-262 folds `\P{Ll}` after it negates, and so matches every letter. Go and Java do not.
      fc.pre(isPattern(source, UNMETERED) && !source.includes('\\P'));
      // Beside foreign syntax, `[^][…]` is refused as ambiguous.
      fc.pre(!/\[\^?\]\[/.test(source));
      const pattern = compile(`(?${letters})${source}`, TRANSIENT);
      const verdicts = all.map((text) => expected(source, true, text, letters));
      // Enough rounds for the automaton to take over.
      for (let round = 0; round < 10; round++) {
        expect(all.map((text) => pattern.test(text, UNMETERED))).toEqual(verdicts);
      }
    });
    fc.assert(property, runs(300));
  });

  test('on long repeats', () => {
    const repeat = fc.tuple(words('a b . [ab] (?:ab?) (a|😀)'), fc.oneof(longQuantifier, words('? {1}')));
    const body = joined(
      repeat.map((parts) => parts.join('')),
      3,
    );
    const source = fc
      .tuple(words('(?: ^(?: (?= (?<= (?<! b(?:'), body, words(') )$ )b )c'))
      .map((parts) => parts.join(''));
    const run = fc.tuple(words('a a b ab c 😀'), fc.nat(21)).map(([unit, count]) => unit.repeat(count));
    fc.assert(fc.property(source, fc.boolean(), fc.array(joined(run, 5)), expectAgreement), runs(300));
  });

  test('when warm, whatever the account refuses or drops', () => {
    const answers = fc.array(words('grant grant grant grant grant grant refuse drop'), { minLength: 1 });
    const property = fc.property(patterns(false), texts, answers, (source, subjects, script) => {
      const unicode = isPattern(source, UNMETERED);
      fc.pre(!findFault(source, modeOf(unicode), UNMETERED));
      const short = subjects.filter((text) => text.length > 0).slice(0, 2);
      // A run of one character outlasts the long repeats, where RegExp can afford it.
      const isFlat = !/\)[*+{]/.test(source) && source.split(/[*+{]/).length < 5;
      const all = [...subjects, ...(isFlat ? short.map((text) => text + text[0].repeat(19)) : [])];
      const verdicts = all.map((text) => expected(source, unicode, text));
      let turn = 0;
      const pattern = compile(source, (_, cache) => {
        const answer = script[turn++ % script.length];
        if (answer === 'drop') cache.drop();
        return answer !== 'refuse';
      });
      for (let round = 0; round < 30; round++) {
        expect(all.map((text) => pattern.test(text, UNMETERED))).toEqual(verdicts);
      }
    });
    fc.assert(property, runs(300));
  });

  test('on counters whose exits go round their ring', () => {
    const source = words('a[ab]{17}c a[ab]{18,19}c a.{21}c (?<=a[ab]{17})c (?=c[ab]{17,18}a) a[ab]{17,}c');
    const text = joined(words('a b a b a b a b a b a b a b a b a b a b a b c'), 200);
    fc.assert(fc.property(source, fc.boolean(), fc.array(text), expectAgreement), runs(100));
  });

  test('on the syntax and meaning of arbitrary tokens', () => {
    const token = fc.oneof(
      words(
        '\\ \\ \\ [ [^ ] ] - ( ) ) | ^ $ . * ? { } , {1} {2,1} (? (?: (?= (?<! (?<a> (?<\\u0061> \\k<a> < >',
      ),
      words('a b B c d k p u x A _ / 0 1 3 4 8 00 61 {61} {110000} {L} {Q} d83d \\ude00 😀 \ud83d'),
    );
    const subject = joined(words('\\ a c k p u x A - { } ] , 0 1 8 \0 \x01 \b \x1f 😀'), 3);
    const property = fc.property(
      joined(token, 7),
      fc.boolean(),
      fc.array(subject),
      (source, unicode, subjects) => {
        const isValid = tryRegExp(source, unicode ? 'u' : '', UNMETERED) !== undefined;
        if (unicode || !isValid || !MAYBE_FOREIGN.test(source)) {
          expect(findFault(source, modeOf(unicode), UNMETERED) === undefined).toBe(isValid);
        }
        expectAgreement(source, unicode, [...subjects, source, source.replaceAll('\\', '')]);
      },
    );
    fc.assert(property, runs(1000));
  });
});

test('backtracking stays within the width that the analysis proves', { timeout: 0 }, () => {
  const property = fc.property(
    patterns(false),
    joined(character, 3, '', 1),
    character,
    (source, unit, last) => {
      if (findFault(source, Mode.Legacy, UNMETERED)) return;
      const syntax = parse(source, Mode.Legacy, UNMETERED);
      const native = tryNative(source, syntax, UNMETERED, TRANSIENT);
      if (!native) return;
      const text = unit.repeat(300) + last;
      const program = build(syntax, { backtracking: true, textLength: Infinity, maxSize: 1e6 }, UNMETERED);
      // The backtracker charges up to eight steps for an instruction.
      backtrack(program, text, budget(10_000 + 8 * native.width * (text.length + 1)));
    },
  );
  fc.assert(property, runs(500));
});
