/// <reference path="./punycode-package.d.ts" />
import { FormatPrice, type Meter } from '@schemarena/meter';
// The package, not Node's built-in. Bundlers for browsers get its ES module, which they share with uri-js.
import punycode from '#punycode';

// Both directions take quadratic time, and encoding overflows on thousands of code points,
// so callers bound the length of a label first.

const ACE_PREFIX = 'xn--';

/** The ASCII form of a label that holds other characters. */
export function toAsciiLabel(label: string): string {
  return ACE_PREFIX + punycode.encode(label);
}

/**
 * The Unicode form of a lower-case ASCII label: itself without the prefix `xn--`,
 * and `undefined` if what follows the prefix is not what `toAsciiLabel` writes.
 */
export function toUnicodeLabel(label: string, meter: Meter): string | undefined {
  if (!label.startsWith(ACE_PREFIX)) return label;
  try {
    const decoded = punycode.decode(label.slice(ACE_PREFIX.length));
    // The decoder accepts several spellings of one label, such as a surrogate pair encoded by
    // halves. RFC 5891, section 5.3, rules them out by a round trip.
    return toAsciiLabel(decoded) === label ? decoded : undefined;
  } catch {
    // Malformed digits, overflow, or a code point beyond Unicode.
    meter.spend(FormatPrice.Exception);
    return undefined;
  }
}
