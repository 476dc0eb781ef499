import { badArgument } from './arguments.js';
import { isJson, SCHEMA_INSTANCE } from './media-type.js';
import { encode, isAbsolute } from './uri.js';

/** A form in which a resource can be sent. */
export interface Representation {
  /** The absolute URIs of the schemas that it conforms to. */
  readonly schemas: readonly string[];
  /** A JSON media type without parameters. `application/schema-instance+json` if absent. */
  readonly mediaType?: string;
}

/** The `Content-Type` and `Link` headers that name a representation's schemas. */
export function schemaHeaders(representation: Representation): Headers {
  const { schemas, mediaType } = checked(representation);
  const uris = [...new Set(schemas.map(encode))];
  return new Headers({
    'content-type': `${mediaType}; schema="${uris.join(' ')}"`,
    link: uris.map((uri) => `<${uri}>; rel="describedby"`).join(', '),
  });
}

export function checked(representation: Representation): Required<Representation> {
  const { schemas, mediaType = SCHEMA_INSTANCE } = representation ?? {};
  if (!Array.isArray(schemas) || schemas.length === 0)
    throw badArgument('a representation', 'an object with at least one URI in `schemas`', representation);
  for (const uri of schemas)
    if (typeof uri !== 'string' || !isAbsolute(uri))
      throw badArgument('each of `schemas`', 'an absolute URI', uri);
  if (typeof mediaType !== 'string' || !isJson(mediaType.toLowerCase()))
    throw badArgument('`mediaType`', 'a JSON media type without parameters', mediaType);
  return { schemas, mediaType: mediaType.toLowerCase() };
}
