import { FormatPrice, type Meter, metered } from '@schemarena/meter';
import { ARABIC_NUMBER, EUROPEAN_NUMBER, LEFT_TO_RIGHT_MARK, NEUTRAL, RIGHT_TO_LEFT } from './tables.js';

// The rule tells six groups of bidi classes apart. The first that matches a character names it.
const GROUPS: readonly (readonly [letter: string, characters: RegExp])[] = [
  ['M', new RegExp(`(?![${LEFT_TO_RIGHT_MARK}])\\p{Mn}`, 'u')], // NSM
  ['A', new RegExp(`[${ARABIC_NUMBER}]`, 'u')], // AN
  ['E', new RegExp(`[${EUROPEAN_NUMBER}]`, 'u')], // EN
  ['N', new RegExp(`[${NEUTRAL}]`, 'u')], // ES, CS, ET, ON and BN
  ['R', new RegExp(`[${RIGHT_TO_LEFT}]`, 'u')], // R and AL
];

const RTL_CHARACTER = new RegExp(`(?!\\p{Mn})[${RIGHT_TO_LEFT}${ARABIC_NUMBER}]`, 'u');

// Conditions 1, 5 and 6, and conditions 1 to 4.
const LTR_LABEL = /^L(?:[LENM]*[LE])?M*$/;
const RTL_LABEL = /^R(?:[RENM]*[RE]|[RANM]*[RA])?M*$/;

/** RFC 5893, section 2. One right-to-left label puts every label of the name under the rule. */
export function satisfiesBidiRule(labels: readonly string[], meter: Meter): boolean {
  if (!labels.some((label) => RTL_CHARACTER.test(label))) return true;
  return labels.every((label) => {
    const groups = Array.from(metered(label, meter, FormatPrice.BidiCharacter), groupOf).join('');
    return LTR_LABEL.test(groups) || RTL_LABEL.test(groups);
  });
}

function groupOf(character: string): string {
  return GROUPS.find(([, characters]) => characters.test(character))?.[0] ?? 'L';
}
