import { badArgument, headerIn } from './arguments.js';
import { readLinks, type WebLink } from './link-header.js';
import { isJson, readContentType } from './media-type.js';
import { comparable, isAbsolute, resolve } from './uri.js';

/**
 * The URIs of the schemas that a message names: those in the `schema` parameter of a JSON media type, or else the
 * targets of its `describedby` and `schema` links. Relative targets resolve against `baseUri`, if there is one.
 */
export function schemasOf(headers: Headers, baseUri?: string | URL): string[] {
  // A response that was made by hand has an empty URL.
  const base = baseUri ? String(baseUri) : undefined;
  if (base !== undefined && !isAbsolute(base)) throw badArgument('`baseUri`', 'an absolute URI', baseUri);

  const { type, schemas } = readContentType(headerIn(headers, 'content-type'));
  if (isJson(type) && schemas.length > 0) return [...schemas];

  const targets = readLinks(headerIn(headers, 'link'))
    .filter(({ rels }) => rels.includes('describedby') || rels.includes('schema'))
    .filter((link) => isAboutMessage(link, base))
    .map(({ target }) => resolve(target, base));
  return [...new Set(targets)];
}

/** An `anchor` may make a link describe another resource, or only a part of this one. */
function isAboutMessage({ anchor = '' }: WebLink, baseUri: string | undefined): boolean {
  return comparable(resolve(anchor, baseUri)) === comparable(resolve('', baseUri));
}
