import { hasValidCodePoints, hasValidPercentEncoding, IPRIVATE, UCSCHAR } from './uri-characters.js';

const OPERATOR = '[+#./;?&=,!@|]';
const MODIFIER = '(?::[1-9]\\d{0,3}|\\*)';

// Nearly every template is short ASCII without a percent-encoding, and is settled by one pattern.
const COMMON_TEMPLATE = new RegExp(`^${stretch('', '')}$`);
const STRETCHES = new RegExp(stretch('%', UCSCHAR + IPRIVATE), 'gy');

/** RFC 6570, section 2, with the apostrophe among the literals as in the examples of section 2.1. */
export function isUriTemplate(text: string): boolean {
  return (
    COMMON_TEMPLATE.test(text) ||
    (text.replace(STRETCHES, '') === '' && hasValidPercentEncoding(text) && hasValidCodePoints(text))
  );
}

/**
 * The grammar nests three repetitions: expressions, their variables, and the dotted parts of a name.
 * Seen flat, a template is a chain of name parts, each linked to the next or to the end of the text.
 * Every link takes backtracking stack, so a pattern matches only a stretch of the chain.
 */
function stretch(percent: string, nonAscii: string): string {
  const literal = `[!#$&-;=?-[\\]_a-z~${percent}${nonAscii}]`;
  const varchar = `[\\w${percent}]`;
  const toNextExpression = `${literal}*(?:$|\\{${OPERATOR}?(?!$))`;
  const link = `${varchar}+(?:${MODIFIER}?(?:}${toNextExpression}|,(?!$))|\\.(?!$))`;
  return `(?:^${toNextExpression}|(?!^)${link})(?:${link}){0,99}`;
}
