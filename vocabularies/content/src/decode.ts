import type { Meter } from '@schemarena/core';

// Every runtime has these, though the language's own library does not.
declare function atob(base64: string): string;
declare const TextDecoder: new (
  label: string,
  options: { fatal: true },
) => { decode(bytes: Uint8Array): string };

/** The ways in which a string can carry JSON. */
export type JsonCarrier = 'text' | 'base64';

export function namesBase64(encoding: unknown): boolean {
  return typeof encoding === 'string' && encoding.toLowerCase() === 'base64';
}

/** How a string with this media type and encoding carries JSON, if it does so in a known way. */
export function jsonCarrier(mediaType: unknown, encoding: unknown): JsonCarrier | undefined {
  if (
    typeof mediaType !== 'string' ||
    !/^(?:application\/json|[\w.-]+\/[\w.+-]*\+json) *(?:;|$)/i.test(mediaType)
  )
    return undefined;
  if (namesBase64(encoding)) return 'base64';
  return encoding === undefined || (typeof encoding === 'string' && /^(?:[78]bit|binary)$/i.test(encoding))
    ? 'text'
    : undefined;
}

/** The alphabet and padding of RFC 4648, section 4. */
export function isBase64(text: string, meter: Meter): boolean {
  meter.spend(text.length >> 3);
  const end = text.search(/[^A-Za-z0-9+/]|$/);
  return text.length % 4 === 0 && ['', '=', '=='].includes(text.slice(end));
}

/** The JSON value that a string carries, or `undefined`. */
export function readJson(text: string, carrier: JsonCarrier, meter: Meter): unknown {
  // `atob` forgives white space and missing padding.
  if (carrier === 'base64' && !isBase64(text, meter)) return undefined;
  // Most of the fixed cost is that of the exception for text that is not JSON.
  meter.spend(150 + 2 * text.length);
  try {
    return JSON.parse(carrier === 'base64' ? decodeBase64(text) : text);
  } catch {
    return undefined;
  }
}

function decodeBase64(text: string): string {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}
