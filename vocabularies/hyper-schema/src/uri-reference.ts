// RFC 3986, section 5.2. The `URL` class follows another standard: it throws on a path against a `urn:` or
// `tag:` base and on many hosts that instance data could spell, and it rewrites what it does accept.

const COMPONENTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/is;

/** Each component keeps its delimiter, so that an empty one differs from none. */
function split(uri: string): Record<'scheme' | 'authority' | 'path' | 'query' | 'fragment', string> {
  const [, scheme = '', authority = '', path = '', query = '', fragment = ''] = COMPONENTS.exec(uri) ?? [];
  return { scheme, authority, path, query, fragment };
}

export function hasScheme(reference: string): boolean {
  return split(reference).scheme !== '';
}

export function resolveReference(baseUri: string, reference: string): string {
  const { scheme, authority, path, query, fragment } = split(reference);
  const base = split(baseUri);
  if (scheme !== '' || authority !== '')
    return (scheme || base.scheme) + hierarchy(authority, path) + query + fragment;
  if (path === '') return base.scheme + base.authority + base.path + (query || base.query) + fragment;

  const folder = base.path.slice(0, base.path.lastIndexOf('/') + 1) || (base.authority && '/');
  const merged = path.startsWith('/') ? path : folder + path;
  return base.scheme + hierarchy(base.authority, merged) + query + fragment;
}

function hierarchy(authority: string, path: string): string {
  const plain = withoutDotSegments(path);
  // A path must not come to be read as a host.
  return authority === '' && plain.startsWith('//') ? `/.${plain}` : authority + plain;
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
