import { FormatPrice, type Meter, metered } from '@schemarena/meter';
import { isHostname, MAX_HOSTNAME_LENGTH, MAX_LABEL_LENGTH } from './hostname.js';
import { satisfiesBidiRule } from './idna/bidi.js';
import { toAsciiLabel, toUnicodeLabel } from './idna/punycode.js';
import { isULabel } from './idna/u-label.js';

const ACE_LABEL = /(?:^|\.)xn--/i;
const NON_ASCII = /[^\0-\x7f]/;
// RFC 3490, section 3.1: the ideographic, fullwidth and halfwidth full stops also separate labels.
const SEPARATOR = /[.\u3002\uff0e\uff61]/;

/** A host name in which every label that starts with `xn--` is an A-label (RFC 5891, section 4.4). */
export function isHostnameWithALabels(text: string, meter: Meter): boolean {
  return isHostname(text) && (!text.includes('--') || !ACE_LABEL.test(text) || isIdna(text, meter));
}

/** RFC 5890, section 2.3.2.3. */
export function isIdnHostname(text: string, meter: Meter): boolean {
  // The ASCII form spends at least one character on each code point, of at most two code units.
  if (text.length > 2 * MAX_HOSTNAME_LENGTH) return false;
  return NON_ASCII.test(text) ? isIdna(text, meter) : isHostnameWithALabels(text, meter);
}

function isIdna(name: string, meter: Meter): boolean {
  const labels = name.split(SEPARATOR);
  metered(labels, meter, FormatPrice.Label);
  // Punycode takes quadratic time, so lengths come first.
  if (labels.some((label) => label.length > 2 * MAX_LABEL_LENGTH)) return false;
  for (const label of labels) {
    if (NON_ASCII.test(label) || ACE_LABEL.test(label)) {
      meter.spend(FormatPrice.UnicodeLabel + FormatPrice.LabelCharacter * label.length + pairsPrice(label));
    }
  }
  const asciiLabels = labels.map((label) => (NON_ASCII.test(label) ? toAsciiLabel(label) : label));
  // This also refuses Punycode that encodes nothing but ASCII, which ends in a hyphen.
  if (!isHostname(asciiLabels.join('.'))) return false;

  const unicodeLabels: string[] = [];
  for (const label of labels) {
    const unicode = NON_ASCII.test(label) ? label : toUnicodeLabel(label.toLowerCase(), meter);
    if (unicode === undefined || (NON_ASCII.test(unicode) && !isULabel(unicode, meter))) return false;
    unicodeLabels.push(unicode);
  }
  return satisfiesBidiRule(unicodeLabels, meter);
}

/** Steps for work that is quadratic in the length of `text`. */
export function pairsPrice({ length }: string): number {
  return FormatPrice.CharacterPairs * ((length * length) >> 4);
}
