import { FormatPrice, type Meter } from '@schemarena/meter';
import { JOINS_NEXT, JOINS_PREVIOUS, TRANSPARENT_LETTER, VIRAMA } from './tables.js';

// RFC 5892, section 2, derives the allowed code points from properties that the engine knows.
const LETTER_DIGITS = '\\p{Ll}\\p{Lu}\\p{Lo}\\p{Lm}\\p{Nd}\\p{Mn}\\p{Mc}';
// Changes_When_NFKC_Casefolded. It covers IgnorableProperties too, since the folding removes those.
const UNSTABLE = '\\p{CWKCF}';
const IGNORABLE_BLOCKS = '\\u20d0-\\u20ff\\u{1d100}-\\u{1d24f}';
const OLD_HANGUL_JAMO = '\\u1100-\\u11ff\\ua960-\\ua97f\\ud7b0-\\ud7ff';
const DISALLOWED_EXCEPTIONS = '\\u0640\\u07fa\\u302e\\u302f\\u3031-\\u3035\\u303b';
const VALID_EXCEPTIONS = '\\xdf\\u03c2\\u06fd\\u06fe\\u0f0b\\u3007';

const TRANSPARENT = `[\\p{Mn}${TRANSPARENT_LETTER}]*`;

const ALLOWED = [
  `(?![${UNSTABLE}${IGNORABLE_BLOCKS}${OLD_HANGUL_JAMO}${DISALLOWED_EXCEPTIONS}])[${LETTER_DIGITS}]`,
  `[-${VALID_EXCEPTIONS}]`,
  // Appendix A. Rules 8 and 9 keep the two sets of Arabic-Indic digits apart, as the bidi rule does.
  `\\u200c(?<=[${JOINS_NEXT}]${TRANSPARENT}.)(?=${TRANSPARENT}[${JOINS_PREVIOUS}])`, // 1: non-joiner
  `(?<=[${VIRAMA}])[\\u200c\\u200d]`, // 1 and 2: non-joiner and joiner
  '(?<=l)\\xb7(?=l)', // 3: middle dot
  '\\u0375(?=\\p{sc=Greek})', // 4: keraia
  '(?<=\\p{sc=Hebrew})[\\u05f3\\u05f4]', // 5 and 6: geresh and gershayim
  '\\u30fb(?<=^(?=.*[\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Han}]).*)', // 7: katakana middle dot
];

// Searching for a fault cannot backtrack, even where two rules allow the same code point.
const DISALLOWED = `(?!${ALLOWED.join('|')})[^]`;
// RFC 5891, sections 4.2.3.1 and 4.2.3.2.
const BAD_HYPHEN_OR_MARK = /^[-\p{M}]|^..--|-$/u;

// Latin-1, Cyrillic, kana, Han and Hangul letters that are allowed anywhere, and that normalisation leaves alone.
const COMMON =
  /^[a-z\d\xdf-\xf6\xf8-\xff\u0430-\u045f\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3-]+$/;

/** RFC 5891, section 4.2, apart from the length and the bidi rule, which concern the whole name. */
export function isULabel(label: string, meter: Meter): boolean {
  if (BAD_HYPHEN_OR_MARK.test(label)) return false;
  if (COMMON.test(label)) return true;
  meter.spend(FormatPrice.LabelRules + FormatPrice.LabelRulesCharacter * label.length);
  // Expanding the properties takes milliseconds, too long for import time. Engines cache the result.
  const disallowed = new RegExp(DISALLOWED, 'u');
  return !disallowed.test(label) && label === label.normalize('NFC');
}
