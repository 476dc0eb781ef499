import { hasValidCodePoints, hasValidPercentEncoding, IPRIVATE, UCSCHAR } from './uri-characters.js';

// RFC 6570, section 2, and the apostrophe, which an erratum adds to the literals.
const LITERALS = `[!#-;=?-[\\]_a-z~${UCSCHAR}${IPRIVATE}]*`;
const OPERATOR = '[+#./;?&=,!@|]';
const VARCHAR = '[\\w%]';
const MODIFIER = '(?::[1-9]\\d{0,3}|\\*)';

// The grammar nests three repetitions: expressions, their variables, and the dotted parts of a name.
// Seen flat, a template is a chain of name parts, each linked to the next or to the end of the text.
const TO_NEXT_EXPRESSION = `${LITERALS}(?:$|\\{${OPERATOR}?(?=${VARCHAR}))`;
const LINK = `${VARCHAR}+(?:${MODIFIER}?(?:}${TO_NEXT_EXPRESSION}|,(?!$))|\\.(?!$))`;

// Each repetition takes backtracking stack, so a long chain is matched a stretch at a time.
const STRETCH = new RegExp(`(?:^${TO_NEXT_EXPRESSION}|(?!^)${LINK})(?:${LINK}){0,1000}`, 'y');

export function isUriTemplate(text: string): boolean {
  STRETCH.lastIndex = 0;
  do {
    if (!STRETCH.test(text)) return false;
  } while (STRETCH.lastIndex < text.length);
  return hasValidPercentEncoding(text) && hasValidCodePoints(text);
}
