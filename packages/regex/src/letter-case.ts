import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import { CharacterSet, type Member, type Property, rank } from './character-set.js';
import type { Properties } from './properties.js';

const ASCII_LIMIT = 0x80;
/** No letter beyond the first two planes has a case. */
const CASE_LIMIT = 0x20000;
/** A longer range is taken to have cased letters. Those of `\s` are shorter. */
const MAX_CASELESS_RANGE = 12;
/** The Kelvin sign for `K` and the long s for `S` are all that folds into ASCII from outside it. */
const BEYOND_ASCII: Readonly<Record<number, number>> = { 75: 0x212a, 83: 0x17f };

/** The characters that differ only by case from one in the ranges of `members`, under Unicode's simple folding. */
export function otherCases(members: readonly Member[], properties: Properties, meter: Meter): Member[] {
  meter.spend(PatternPrice.Folding + PatternPrice.FoldingMember * members.length);
  const { bounds } = new CharacterSet(members, false);
  const others: Member[] = [];
  for (let upper = 0x41; upper <= 0x5a; upper++) {
    const cases = [upper, upper + 0x20, BEYOND_ASCII[upper] ?? upper];
    if (cases.some((code) => rank(bounds, code) & 1)) others.push(...cases);
  }

  let ranges = '';
  let steps: number = PatternPrice.FoldedSet;
  for (let i = 0; i < bounds.length; i += 2) {
    let from = Math.max(bounds[i], ASCII_LIMIT);
    const to = Math.min(bounds[i + 1], CASE_LIMIT);
    if (to - from <= MAX_CASELESS_RANGE) while (from < to && !hasCase(from, meter)) from++;
    if (from >= to) continue;
    ranges += `\\u{${from.toString(16)}}-\\u{${(to - 1).toString(16)}}`;
    steps += PatternPrice.FoldedRange + PatternPrice.FoldedCharacters * ((to - from) >> 1);
  }
  if (ranges) {
    const bytes = PatternBytes.FoldedSet + PatternBytes.FoldedCharacter * ranges.length;
    const lookup = PatternPrice.NativeSourceCharacter * ranges.length;
    others.push(properties.add(`[${ranges}]`, true, lookup, steps, bytes) as Property);
  }
  return others;
}

function hasCase(code: number, meter: Meter): boolean {
  meter.spend(PatternPrice.CaseTest);
  const character = String.fromCodePoint(code);
  return character.toLowerCase() !== character.toUpperCase();
}

export function differOnlyByCase(one: number, other: number): boolean {
  return /^(.)\1$/iu.test(String.fromCodePoint(one, other));
}
