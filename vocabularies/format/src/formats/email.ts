import { isAddressLiteral } from './ip-address.js';
import { ATEXT, localPartCheck } from './local-part.js';

const ATOM = `[${ATEXT}]+`;
const SUB_DOMAIN = '(?!-)[A-Za-z\\d-]+(?<!-)';

// Nearly every address is settled by this one pattern. Its repetitions are bounded because each
// takes backtracking stack; the grammars set no bound, so the other patterns repeat no group.
const COMMON_ADDRESS = new RegExp(`^${ATOM}(?:\\.${ATOM}){0,9}@${SUB_DOMAIN}(?:\\.${SUB_DOMAIN}){0,9}$`);

const DOMAIN = /^(?![.-]|.*(?:\.[.-]|-\.))[A-Za-z\d.-]+(?<![.-])$/;
const DOMAIN_LITERAL = /^\[[\t -Z^-~]*]$/;

const isSmtpLocalPart = localPartCheck('', '');
const isMessageLocalPart = /* @__PURE__ */ localPartCheck('', '\\t');

/** RFC 5321's `Mailbox`, section 4.1.2. */
export function isMailbox(text: string): boolean {
  if (COMMON_ADDRESS.test(text)) return true;
  const at = text.lastIndexOf('@');
  return at > 0 && isSmtpLocalPart(text.slice(0, at)) && isMailDomain(text.slice(at + 1));
}

/**
 * RFC 5322's `addr-spec`, section 3.4.1, without comments, folding or obsolete forms.
 * A domain outside brackets must be a domain name, as that section's prose says.
 */
export function isAddrSpec(text: string): boolean {
  if (COMMON_ADDRESS.test(text)) return true;
  // A domain literal may hold an at sign, but no opening bracket.
  const at = text.lastIndexOf(text.endsWith(']') ? '@[' : '@');
  const domain = text.slice(at + 1);
  return (
    at > 0 && isMessageLocalPart(text.slice(0, at)) && (DOMAIN.test(domain) || DOMAIN_LITERAL.test(domain))
  );
}

export function isMailDomain(text: string): boolean {
  return DOMAIN.test(text) || isAddressLiteral(text);
}
