import { type Meter, metered, Price } from '@schemarena/meter';

/** A string's length as JSON Schema counts it, in code points. */
export function codePointLength(text: string): number {
  let length = 0;
  for (let index = 0; index < text.length; length++)
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return length;
}

/** Whether a string has from `min` to `max` code points. */
export function hasLengthWithin(text: string, min: number, max: number, meter: Meter): boolean {
  // A code point is one or two code units, which settles most strings without counting.
  const units = text.length;
  if (units <= max && units >= 2 * min) return true;
  if (units < min || units > 2 * max) return false;
  const length = codePointLength(metered(text, meter, Price.ReadCharacter));
  return length >= min && length <= max;
}
