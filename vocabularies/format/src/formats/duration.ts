// RFC 3339, appendix A: no unit is skipped between two others, and weeks stand alone.
const DATE = '\\d+(?:D|M(?:\\d+D)?|Y(?:\\d+M(?:\\d+D)?)?)';
const TIME = 'T\\d+(?:S|M(?:\\d+S)?|H(?:\\d+M(?:\\d+S)?)?)';

// Quoted strings in ABNF ignore case (RFC 5234, section 2.3).
const DURATION = new RegExp(`^P(?:${DATE}(?:${TIME})?|${TIME}|\\d+W)$`, 'i');

export function isDuration(text: string): boolean {
  return DURATION.test(text);
}
