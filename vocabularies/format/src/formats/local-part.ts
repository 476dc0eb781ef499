/** RFC 5322's `atext`, as the inside of a character class. */
export const ATEXT = "\\w!#$%&'*+/=?^`{|}~\\-";

/**
 * A check for what precedes the at sign of an address: dotted atoms or a quoted string.
 * The standards differ only in the characters that they add to each form.
 */
export function localPartCheck(moreAtext: string, moreQtext: string): (text: string) => boolean {
  const dotted = new RegExp(`^(?!\\.)[${ATEXT}${moreAtext}.]+(?<!\\.)$`);
  const quoted = new RegExp(`^"[ -~${moreQtext}]*"$`);
  return (text) => (dotted.test(text) ? !text.includes('..') : quoted.test(text) && hasValidEscapes(text));
}

/** A backslash escapes one ASCII character, and only the last quote is left unescaped. */
function hasValidEscapes(quoted: string): boolean {
  const last = quoted.length - 1;
  for (let index = 1; index < last; index++) {
    if (quoted[index] === '"') return false;
    if (quoted[index] === '\\' && (++index === last || quoted.charCodeAt(index) > 0x7e)) return false;
  }
  return true;
}
