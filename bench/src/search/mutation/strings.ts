// Mutations of strings, names and patterns.

import { copies, type Recipe } from '../inputs/recipe.js';
import { FORMAT_SAMPLES, WORDS } from '../inputs/seeds.js';
import { ALPHABETS } from '../inputs/series.js';
import type { Random } from '../random.js';
import { type Draft, isPlain, isText, type Mutation, SCHEMA_PARTS } from './draft.js';

const FILLERS = ['a', 'a', ...Object.keys(ALPHABETS).map((name) => `‹${name}›`)];
const MARKS = ['‹i›', '‹outer›', '!', '/', '../', '.', '%41', '~0', '{foo}', '\u0301'];
const ATOMS =
  String.raw`a b . [ab] [^a] \w \d \s \b \p{L} \P{Lu} [\p{L}\p{N}] [‹han›-龥] ‹han› ‹latin› \1 ^ $ ‹i›`.split(
    ' ',
  );
const FOREIGN_ATOMS = String.raw`(?i) (?ms) \A \Z \pL \p{Greek} [[:alpha:]] [\w&&[^b]] \Qa.\E \x{4e00}`.split(
  ' ',
);
const GROUPS = ['(', '(?:', '(?:', '(?=', '(?!', '(?<=', '(?<!', '(?i:'];

/** Splits a string wherever it can be cut without breaking a shorthand, an escape or a class. */
const piecesOf = (text: string): string[] =>
  text.match(/«[^»]*»|‹\w+›|\\[pP]\{\w+\}|\\.|\[[^\]"]*\]|\(\?(?:<?[=!]|:)|\{[^}]*\}|./gsu) ?? [];

/** Replaces a random stretch, which may be empty. */
function splice(text: string, random: Random, change: (stretch: string) => string): string {
  const pieces = piecesOf(text);
  const start = random.below(pieces.length + 1);
  const end = start + random.below(random.pick([2, 4, pieces.length + 1]));
  return [...pieces.slice(0, start), change(pieces.slice(start, end).join('')), ...pieces.slice(end)].join(
    '',
  );
}

function changeText(text: string, draft: Draft, random: Random): string {
  const many = (piece: string): string => (piece.includes('«') ? piece : copies(draft.size(10_000), piece));
  return random.pick([
    () => splice(text, random, (stretch) => many(stretch || 'a')),
    () => splice(text, random, (stretch) => stretch + many(random.pick([...FILLERS, ...MARKS]))),
    () => splice(text, random, () => random.pick(MARKS)),
    () => many(random.pick(FILLERS)),
    () => text + random.pick(MARKS.slice(0, 2)),
  ])();
}

function changePattern(pattern: string, draft: Draft, random: Random): string {
  const atom = (): string => random.pick(random.chance(0.2) ? FOREIGN_ATOMS : ATOMS);
  const quantifier = (): string =>
    random.chance(0.5)
      ? random.pick(['', '*', '+', '?', '*?'])
      : `{${random.pick(['', '0,'])}‹${draft.size(200)}›}`;
  const many = (piece: string): string => (piece.includes('«') ? piece : copies(draft.size(), piece));
  const change = random.pick<(stretch: string) => string>([
    () => atom(),
    (stretch) => stretch + atom() + quantifier(),
    (stretch) => `${random.pick(GROUPS)}${stretch || atom()})`,
    (stretch) => `(?:${stretch}|${atom()})${quantifier()}`,
    (stretch) => `(${stretch || atom()})${quantifier()}`,
    (stretch) => many(stretch || `${random.pick(GROUPS)}${atom()})`),
    (stretch) => `(?:${many(`${stretch}${atom()}|`)}a)`,
    (stretch) => `${stretch}[${many(atom())}]`,
    (stretch) => {
      const depth = draft.size(150);
      return copies(depth, random.pick(GROUPS)) + stretch + copies(depth, random.pick([')', ')*', '|a)']));
    },
  ]);
  return splice(pattern, random, change);
}

export const editText: Mutation = (draft, random) => {
  const site = draft.site(isText, random.chance(0.05) ? ['reference'] : undefined);
  site?.set((site.key === 'pattern' ? changePattern : changeText)(site.value, draft, random));
};

export const editPattern: Mutation = (draft, random) => {
  const site = draft.site((value, key): value is string => key === 'pattern' && isText(value), SCHEMA_PARTS);
  site?.set(changePattern(site.value, draft, random));
};

export const editName: Mutation = (draft, random) => {
  const site = draft.site(isPlain);
  const key = site && random.pick(Object.keys(site.value));
  if (site === undefined || key === undefined) return;
  const [, repetition, name] = /^((?:@n\d+ )*)(.*)/s.exec(key) ?? [];
  const change = site.key === 'patternProperties' ? changePattern : changeText;
  const { [key]: value, ...others } = site.value;
  site.set({ ...others, [repetition + change(name, draft, random)]: value });
};

/** Lengthens a word wherever it stands, so that names and references still match. */
export const lengthenWord: Mutation = (draft, random) => {
  const word = random.pick(WORDS);
  const longer = copies(draft.size(20_000), random.pick(['a', 'a', 'я', '~', '/', 'a/'])) + word;
  const { candidate } = draft;
  for (const part of [...SCHEMA_PARTS, 'instance'] as const) {
    const changed: Recipe = JSON.parse(JSON.stringify(candidate[part]).replaceAll(word, longer));
    Object.assign(candidate, { [part]: changed });
  }
};

export const changeFormat: Mutation = (draft, random) => {
  const site = draft.site((value, key): value is string => key === 'format' && isText(value), SCHEMA_PARTS);
  if (site === undefined) return;
  const [format, sample] = random.pick(Object.entries(FORMAT_SAMPLES));
  site.set(format);
  draft.site(isText, ['instance'])?.set(sample);
};
