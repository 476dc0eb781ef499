import { isIpv6 } from './ip-address.js';
import { hasValidCodePoints, hasValidPercentEncoding, IPRIVATE, UCSCHAR } from './uri-characters.js';

const SCHEME = '[A-Za-z][A-Za-z\\d+.-]*:';
// RFC 3986, section 4.2: without a scheme, the first segment holds no colon.
const OPTIONAL_SCHEME = `(?:${SCHEME}|(?![^/?#:]*:))`;

const URI = grammar(SCHEME, '', '');
const URI_REFERENCE = grammar(OPTIONAL_SCHEME, '', '');
const IRI = grammar(SCHEME, UCSCHAR, IPRIVATE);
const IRI_REFERENCE = grammar(OPTIONAL_SCHEME, UCSCHAR, IPRIVATE);

// Nearly every URI is a web address with a plain host and no percent-encoding, which one pass settles.
const COMMON_URI = /^https?:\/\/[\w.-]+(?:\/[!$&-;=?-Z_a-z~]*)?$/;

const IP_FUTURE = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
// RFC 3987, section 4.1, forbids these although its grammar does not.
const BIDI_FORMATTING = /[\u200e\u200f\u202a-\u202e]/;

export function isUri(text: string): boolean {
  return COMMON_URI.test(text) || follows(URI, text);
}

export function isUriReference(text: string): boolean {
  return COMMON_URI.test(text) || follows(URI_REFERENCE, text);
}

export function isIri(text: string): boolean {
  return follows(IRI, text) && hasIriCodePoints(text);
}

export function isIriReference(text: string): boolean {
  return follows(IRI_REFERENCE, text) && hasIriCodePoints(text);
}

/**
 * RFC 3986, appendix A, with the characters that RFC 3987 adds in section 2.2. Each component
 * is one run of a character class, which needs no backtracking stack however long it is.
 * That leaves percent-encodings and the inside of an IP literal to `follows`.
 */
function grammar(scheme: string, ucschar: string, iprivate: string): RegExp {
  const name = `\\w\\-.~!$&'()*+,;=%${ucschar}`;
  const path = `${name}:@/`;
  const authority = `(?:[${name}:]*@)?(?:\\[[^\\]]+]|[${name}]*)(?::\\d*)?`;
  const hierarchy = `(?://${authority}(?:/[${path}]*)?|(?!//)[${path}]*)`;
  return new RegExp(`^${scheme}${hierarchy}(?:\\?[${path}?${iprivate}]*)?(?:#[${path}?]*)?$`);
}

function follows(pattern: RegExp, text: string): boolean {
  return pattern.test(text) && hasValidPercentEncoding(text) && hasValidIpLiteral(text);
}

/** The grammar allows brackets only around the host. */
function hasValidIpLiteral(text: string): boolean {
  const start = text.indexOf('[');
  if (start < 0) return true;
  const address = text.slice(start + 1, text.indexOf(']'));
  return isIpv6(address) || IP_FUTURE.test(address);
}

function hasIriCodePoints(text: string): boolean {
  return hasValidCodePoints(text) && !BIDI_FORMATTING.test(text);
}
