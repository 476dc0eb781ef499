import { PatternPrice } from '@schemarena/meter';
import { NO_CHARACTER } from './character-set.js';
import type { Anchor } from './syntax.js';

/** The character that a matcher at `position` reads next: a code point in Unicode mode, else a code unit. */
export function characterAt(text: string, position: number, backward: boolean, unicode: boolean): number {
  const index = backward ? position - 1 : position;
  if (index < 0 || index >= text.length) return NO_CHARACTER;
  const unit = text.charCodeAt(index);
  if (!unicode || unit < 0xd800) return unit;
  const pair = text.codePointAt(backward ? index - 1 : index) ?? 0;
  return pair > 0xffff ? pair : unit;
}

/** How far reading `code` moves the position. */
export function stride(code: number, backward: boolean): number {
  const units = code > 0xffff ? 2 : 1;
  return backward ? -units : units;
}

/** Steps for `anchorHolds`, beyond those of any instruction. */
export function anchorPrice(anchor: Anchor): number {
  return anchor === '^' || anchor === '$' ? 0 : PatternPrice.WordBoundary;
}

export function anchorHolds(anchor: Anchor, text: string, position: number): boolean {
  if (anchor === '^') return position === 0;
  if (anchor === '$') return position === text.length;
  const before = characterAt(text, position, true, false);
  const after = characterAt(text, position, false, false);
  if (anchor === 'Z') return after === NO_CHARACTER || (after === 0x0a && position === text.length - 1);
  if (anchor === 'm^') return endsLine(before);
  if (anchor === 'm$') return endsLine(after);
  return (isWordCharacter(before) !== isWordCharacter(after)) === (anchor === 'b');
}

function endsLine(code: number): boolean {
  return code === NO_CHARACTER || code === 0x0a || code === 0x0d || code === 0x2028 || code === 0x2029;
}

function isWordCharacter(code: number): boolean {
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f;
}
