import { type Range, spans } from './character-set.js';

/** POSIX's classes, as Go has them. Each two characters are a range. */
const POSIX: Readonly<Record<string, string>> = {
  alnum: '09AZaz',
  alpha: 'AZaz',
  ascii: '\0\x7f',
  blank: '\t\t  ',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  word: '09AZ__az',
  xdigit: '09AFaf',
};

/** Java's names for them. It has `Alpha`, `Lower` and `Upper` too, but to those ECMA-262 gives a meaning. */
const JAVA_POSIX = /^(Alnum|Blank|Cntrl|Digit|Graph|Print|Punct|Space|XDigit)$/;

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';
const IGNORABLE = '\\0-\\b\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';

/** What follows Java's `Is` or `java`, in lower case, where ECMA-262 has no such name or means another set. */
const JAVA: Readonly<Record<string, string>> = {
  all: '\\p{Any}',
  alnum: '\\p{Alpha}\\p{Nd}',
  blank: '\\t\\p{Zs}',
  defined: '\\P{Cn}',
  graph: GRAPHIC,
  hexdigit: '\\p{Hex}\\p{Nd}',
  identifierignorable: IGNORABLE,
  isocontrol: '\\p{Cc}',
  javaidentifierpart: `${IGNORABLE}\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}`,
  javaidentifierstart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  joincontrol: '\\p{Join_C}',
  l1: '\\0-\\xff',
  ld: '\\p{L}\\p{Nd}',
  letterordigit: '\\p{L}\\p{Nd}',
  mirrored: '\\p{Bidi_M}',
  noncharactercodepoint: '\\p{NChar}',
  print: `${GRAPHIC}\\p{Zs}`,
  spacechar: '\\p{Z}',
  titlecase: '\\p{Lt}',
  unicodeidentifierpart: `${IGNORABLE}\\p{IDC}\\u2e2f`,
  unicodeidentifierstart: '\\p{IDS}\\u2e2f',
  whitespace: '\\p{space}',
  word: '\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}',
  xdigit: '\\p{Hex}\\p{Nd}',
};

/** Unlike `IsWhitespace`, it leaves out the spaces that do not break. */
const JAVA_WHITESPACE = '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';

/** The members of `[:name:]`. */
export function posixClass(name: string): Range[] | undefined {
  return Object.hasOwn(POSIX, name) ? spans(POSIX[name]) : undefined;
}

/** The members of `\p{name}`, if it is Java's name for a POSIX class. */
export function javaPosixClass(name: string): Range[] | undefined {
  return JAVA_POSIX.test(name) ? posixClass(name.toLowerCase()) : undefined;
}

/** What Go or Java may mean by `\p{name}`, each as the inside of a class. The first that the engine knows is it. */
export function spellingsOf(name: string): string[] {
  if (name === 'javaWhitespace') return [JAVA_WHITESPACE];
  const bare = name.replace(/^(Is|java|sc(ript)?=)/, '');
  const lower = bare.toLowerCase();
  const capitalised = lower.replace(/(?<![a-z])./g, (initial) => initial.toUpperCase());
  const key = lower.replaceAll('_', '');
  const isJavas = /^(Is|java|(all|L1|LD)$)/.test(name);
  if (isJavas && Object.hasOwn(JAVA, key)) return [JAVA[key]];
  const names = isJavas ? [bare, capitalised, lower] : [name.replace('general_category', 'gc')];
  return [...names, `sc=${bare}`, `sc=${capitalised}`].map((each) => `\\p{${each}}`);
}
