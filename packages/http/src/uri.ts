import { type Meter, Price } from '@schemarena/meter';

export function isAbsolute(reference: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(reference);
}

/** A schema's URI is opaque, so an absolute one stays as it is written. So does one that cannot be resolved. */
export function resolve(reference: string, baseUri: string | undefined, meter: Meter): string {
  if (baseUri === undefined || isAbsolute(reference)) return reference;
  // Converting a host takes quadratic time.
  const length = reference.length + baseUri.length;
  meter.spend(Price.Uri + Price.UriCharacter * length + Price.UriPair * length ** 2);
  try {
    return new URL(reference, baseUri).href;
  } catch {
    meter.spend(Price.Exception);
    return reference;
  }
}

/** Percent-encodes all that a URI cannot hold, which includes whatever could end a header, a quote or a `<…>`. */
export function encode(uri: string): string {
  return uri.replace(/[^\w!#$%&'()*+,./:;=?@[\]~-]+/g, (text) =>
    encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')),
  );
}

/** The form in which URIs are compared. An empty fragment makes no difference. */
export function comparable(uri: string): string {
  return encode(uri).replace(/#$/, '');
}
