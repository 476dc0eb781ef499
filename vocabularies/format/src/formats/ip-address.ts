// RFC 2673's `decbyte` and RFC 5321's `Snum` may have leading zeros; RFC 3986's `dec-octet` may not.
const DECBYTE = '(?:25[0-5]|2[0-4]\\d|[01]?\\d\\d?)';
const DEC_OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const GROUP = '[\\da-f]{1,4}';

const IPV4 = new RegExp(`^${dottedQuad(DECBYTE)}$`);
const IPV6 = new RegExp(`^${ipv6(DEC_OCTET, 7)}$`, 'i');
const ADDRESS_LITERAL = new RegExp(`^\\[(?:${dottedQuad(DECBYTE)}|IPv6:${ipv6(DECBYTE, 6)})]$`, 'i');

/** RFC 2673, section 3.2. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** RFC 4291, section 2.2, by the grammar that RFC 3986 gives it in section 3.2.2. */
export function isIpv6(text: string): boolean {
  return IPV6.test(text);
}

/** RFC 5321, section 4.1.3, where `::` stands for two groups or more. `IPv6` is the only registered tag. */
export function isAddressLiteral(text: string): boolean {
  return ADDRESS_LITERAL.test(text);
}

function dottedQuad(byte: string): string {
  return `(?:${byte}\\.){3}${byte}`;
}

/** `maxGroups` is how many groups may be written beside `::`. A dotted quad counts as two. */
function ipv6(byte: string, maxGroups: number): string {
  const quad = dottedQuad(byte);
  const full = `(?:${GROUP}:){6}(?:${GROUP}:${GROUP}|${quad})`;
  const compressed = `(?:(?:${GROUP}:){1,7}|:):(?:(?:${GROUP}:){0,6}(?:${GROUP}|${quad}))?`;
  const tooManyGroups = `(?::{0,2}${GROUP}\\b){${maxGroups}}[:.]+\\w`;
  return `(?:${full}|(?!${tooManyGroups})${compressed})`;
}
