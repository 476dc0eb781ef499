import { type Annotation, type Options, walk } from 'schemarena';

/**
 * An annotation is located in its schema resource, but the suite wants the place of its schema in the whole
 * document, as a URI fragment. A schema in another document keeps its URI.
 */
export function annotationLocator(schema: unknown, options: Options): (annotation: Annotation) => string {
  const resources = new Map<string, string>();
  for (const { baseUri, location } of walk(schema, options)) {
    if (!resources.has(baseUri))
      resources.set(baseUri, `#${encodeURI(location.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('#', '%23')}`);
  }
  return ({ absoluteKeywordLocation }) => {
    const [uri, pointer] = absoluteKeywordLocation.split('#');
    return (resources.get(uri) ?? `${uri}#`) + pointer.slice(0, pointer.lastIndexOf('/'));
  };
}
