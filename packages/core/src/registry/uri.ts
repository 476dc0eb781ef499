// Bundlers for browsers get its ES module, which leaves out the scheme handlers and a second punycode.

import { type Meter, metered, Price } from '@schemarena/meter';
import { resolve } from '#uri-js';
import type { Budget } from '../limits/budget.js';
import { exceeded } from '../limits/limits.js';

/** The base of documents that have none. Resolving needs an absolute base, and so do output locations. */
export const DEFAULT_BASE = 'schemarena:/';

/** A URI as its author would know it: relative again, if it only had the default base. */
export function asWritten(uri: string, top: string): string {
  return uri === DEFAULT_BASE
    ? top
    : uri.replace(/^schemarena:(\/(?!\/))?/, (_, slash) => (slash ? top : ''));
}

/** The start of a base URI that the default base swallows, and so stands for: `/`, or steps such as `../`. */
export function topOf(baseUri: string): string {
  return /^(?:\/(?!\/)|(?:\.\.\/)*)/.exec(baseUri)?.[0] as string;
}

/** Splits a URI reference at `#`, and decodes the fragment. An empty fragment is the same as none. */
export function splitFragment(reference: string): [uri: string, fragment: string] {
  const hash = reference.indexOf('#');
  if (hash < 0) return [reference, ''];
  return [reference.slice(0, hash), decodeFragment(reference.slice(hash + 1))];
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // A stray `%`, as in `#/definitions/100%`, stands for itself.
    return fragment;
  }
}

/** A JSON Pointer as the fragment of a URI. */
export function encodeFragment(pointer: string, meter: Meter): string {
  // A test is several times quicker than a replacement that finds nothing.
  if (!/[^\w!$&'()*+,./:;=?@~-]/.test(metered(pointer, meter, Price.ReadCharacter))) return pointer;
  // It leaves alone what a fragment may hold, and `#`.
  return encodeURI(wellFormed(metered(pointer, meter, Price.EncodedCharacter))).replaceAll('#', '%23');
}

function percentEncode(text: string): string {
  return encodeURIComponent(wellFormed(text));
}

function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

/**
 * Resolves a reference that has no fragment, into the normal form in which URIs are compared.
 *
 * Only `resolve` is taken from uri-js, which then applies none of its scheme handlers: those mangle `urn:` and
 * `ws:` URIs. It never sees a fragment, nor a character beyond ASCII, some of which it encodes wrongly.
 */
export function resolveUri(base: string, reference: string, budget: Budget): string {
  if (reference === '') return base;
  const { limits } = budget;
  budget.spend(Price.Uri + priceOf(base) + priceOf(reference.slice(0, limits.uriLength)));
  // uri-js takes quadratic time over dot segments, so the length is checked beforehand too.
  const ascii =
    reference.length > limits.uriLength ? undefined : reference.replace(/[^\0-~]+/g, percentEncode);
  const uri = ascii && resolve(base, ascii, { domainHost: true });
  if (uri === undefined || uri.length > limits.uriLength)
    throw exceeded('uriLength', limits, 'A URI is too long');
  return uri
    .replace(/^(http:\/\/[^/?]*):80(?=[/?]|$)|^(https:\/\/[^/?]*):443(?=[/?]|$)/, '$1$2')
    .replace(/^(https?:\/\/[^/?]*)(?=\?|$)/, '$1/');
}

function priceOf(uri: string): number {
  const [authority] = /\/\/[^/?]*/.exec(uri) ?? [''];
  const hostPrice = /[^ -$&-~]/.test(authority) ? Price.HostPair * authority.length ** 2 : 0;
  return Math.ceil(Price.UriCharacter * uri.length + Price.UriPair * uri.length ** 2 + hostPrice);
}

/** A meta-schema's URI without what people vary: `http` or `https`, and a final `#`. */
export function addressOf(uri: string): string {
  return uri.replace(/^https?:\/\/|#$/g, '');
}
