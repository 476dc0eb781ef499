// RFC 3986, section 5.2. The `URL` class follows another standard: it throws on a path against a `urn:` or
// `tag:` base and on many hosts that instance data could spell, and it rewrites what it does accept.

import { type Meter, metered } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';

const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const COMPONENTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;

/** Each keeps its delimiter, so that an empty one differs from none. */
export type Components = Readonly<Record<'scheme' | 'authority' | 'path' | 'query' | 'fragment', string>>;

export function split(uri: string): Components {
  const [, scheme = '', authority = '', path = '', query = '', fragment = ''] = COMPONENTS.exec(uri) ?? [];
  return { scheme, authority, path, query, fragment };
}

/** One flat string. Adding would keep every piece, and the texts that they were cut from. */
export function join({ scheme, authority, path, query, fragment }: Components, meter: Meter): string {
  const length = scheme.length + authority.length + path.length + query.length + fragment.length;
  meter.spend(LinkPrice.Uri + Math.ceil(length * LinkPrice.UriCharacter));
  return [scheme, authority, path, query, fragment].join('');
}

export function resolve(base: Components, reference: string, meter: Meter): Components {
  const characters = base.path.length + reference.length;
  meter.spend(LinkPrice.Resolution + Math.ceil(characters * LinkPrice.ResolvedCharacter));
  const own = split(reference);
  const { query, fragment } = own;
  const hasOwnAuthority = own.scheme !== '' || own.authority !== '';
  const scheme = own.scheme || base.scheme;
  const { authority } = hasOwnAuthority ? own : base;
  if (!hasOwnAuthority && own.path === '')
    return { scheme, authority, path: base.path, query: query || base.query, fragment };

  const merged = hasOwnAuthority || own.path.startsWith('/') ? own.path : folderOf(base) + own.path;
  const plain = DOT_SEGMENT.test(merged)
    ? withoutDotSegments(metered(merged, meter, LinkPrice.DottedCharacter))
    : merged;
  // A path must not come to be read as a host.
  const path = authority === '' && plain.startsWith('//') ? `/.${plain}` : plain;
  return { scheme, authority, path, query, fragment };
}

function folderOf({ authority, path }: Components): string {
  return path.slice(0, path.lastIndexOf('/') + 1) || (authority && '/');
}

function withoutDotSegments(path: string): string {
  const segments = path.split('/');
  const isDots = (segment: string | undefined): boolean => segment === '.' || segment === '..';
  const start = segments.findIndex((segment) => !isDots(segment));
  if (start < 0) return '';

  const output = [segments[start]];
  for (const segment of segments.slice(start + 1)) {
    if (segment === '..') output.pop();
    else if (segment !== '.') output.push(`/${segment}`);
  }
  return output.join('') + (isDots(segments.at(-1)) ? '/' : '');
}
