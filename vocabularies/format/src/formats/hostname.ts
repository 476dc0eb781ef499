// RFC 1034, section 3.1, allows 255 octets on the wire, which is two more than the text takes.
export const MAX_HOSTNAME_LENGTH = 253;
export const MAX_LABEL_LENGTH = 63;

const LABEL = `(?!-)[a-z\\d-]{1,${MAX_LABEL_LENGTH}}(?<!-)`;
const LABELS = new RegExp(`^${LABEL}(?:\\.${LABEL})*$`, 'i');

/** RFC 1123, section 2.1: labels of letters, digits and inner hyphens. */
export function isHostname(text: string): boolean {
  return text.length <= MAX_HOSTNAME_LENGTH && LABELS.test(text);
}
