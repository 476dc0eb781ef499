import { ContentPrice, FormatPrice, type Meter } from '@schemarena/meter';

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
  meter.spend(FormatPrice.Check + ContentPrice.Base64Character * text.length);
  const end = text.search(/[^A-Za-z0-9+/]|$/);
  return text.length % 4 === 0 && ['', '=', '=='].includes(text.slice(end));
}

/** The JSON value that a string carries, or `undefined`. */
export function readJson(text: string, carrier: JsonCarrier, meter: Meter): unknown {
  // `atob` forgives white space and missing padding.
  if (carrier === 'base64' && !isBase64(text, meter)) return undefined;
  const json = carrier === 'base64' ? attempt(decodeBase64, text, meter, decodingPrice(text)) : text;
  if (json === undefined) return undefined;
  meter.spend(ContentPrice.Parse + ContentPrice.Character * json.length);
  return attempt(JSON.parse, json, meter, structurePrice(json));
}

function attempt<Result>(
  read: (text: string) => Result,
  text: string,
  meter: Meter,
  price: number,
): Result | undefined {
  // Outside the `try`, which must not swallow the meter's error.
  meter.spend(price);
  try {
    return read(text);
  } catch {
    meter.spend(FormatPrice.Exception);
    return undefined;
  }
}

function decodingPrice({ length }: string): number {
  return ContentPrice.Decoding + ContentPrice.Base64Character * length;
}

/** `JSON.parse` takes fifty times as long on brackets as on the letters of a string. */
function structurePrice(json: string): number {
  let price = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') inString = !inString;
    else if (character === '\\') index++;
    else if (inString) continue;
    else if (character === ',') price += ContentPrice.Separator;
    else if (character === '[' || character === '{' || character === ':') price += ContentPrice.Structure;
  }
  return price;
}

function decodeBase64(text: string): string {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}
