// The patterns for IRIs and URI Templates match UTF-16 code units, because in Unicode mode even
// a repeated character class takes backtracking stack. These classes therefore let surrogates
// through, and `hasValidCodePoints` checks what they pair up to.

/** RFC 3987's `ucschar`, as the inside of a character class. */
export const UCSCHAR = '\\xa0-\\udb7f\\udc00-\\udfff\\uf900-\\uffef';

/** RFC 3987's `iprivate`, for use beside `UCSCHAR`. */
export const IPRIVATE = '\\ue000-\\uf8ff\\udb80-\\udbff';

// Lone surrogates, noncharacters, and the start of plane 14.
const BAD_CODE_POINT = /[\p{Cs}\p{NChar}\u{e0000}-\u{e0fff}]/u;
const BAD_PERCENT = /%(?![\da-f]{2})/i;

export function hasValidCodePoints(text: string): boolean {
  return !BAD_CODE_POINT.test(text);
}

export function hasValidPercentEncoding(text: string): boolean {
  return !text.includes('%') || !BAD_PERCENT.test(text);
}
