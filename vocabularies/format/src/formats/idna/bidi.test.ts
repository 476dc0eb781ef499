import { expect, it } from 'vitest';
import { satisfiesBidiRule } from './bidi.js';

const meter = { spend() {} };

const ALEF = '\u05d0';
const BEH = '\u0628';
const MARK = '\u05b4';
const PRIME = '\u02b9';
const ARABIC_ONE = '\u0661';
const PERSIAN_ONE = '\u06f1';

it.each([
  ['a name without a right-to-left label', ['1a', `a${PRIME}`, `a${MARK}`], true],
  ['labels of both directions', [ALEF, 'a-1'], true],
  ['marks after the last letter', [ALEF + MARK + MARK, `a${MARK}`], true],
  ['a neutral inside a label', [ALEF + PRIME + ALEF], true],
  ['one kind of digit in each label', [`${BEH}1`, BEH + ARABIC_ONE], true],
  ['a digit first', [`1${ALEF}`], false],
  ['a digit first in another label', [ALEF, '1a'], false],
  ['Arabic-Indic digits alone', [ARABIC_ONE], false],
  ['letters of both directions', [`${ALEF}a${ALEF}`], false],
  ['a left-to-right mark in a right-to-left label', [`${ALEF}\u0cbf`], false],
  ['a neutral last', [ALEF + PRIME], false],
  ['a neutral last in another label', [ALEF, `a${PRIME}`], false],
  ['both kinds of digit', [BEH + ARABIC_ONE + PERSIAN_ONE], false],
])('judges %s', (_case, labels, verdict) => {
  expect(satisfiesBidiRule(labels, meter)).toBe(verdict);
});
