import { type Meter, metered, Price } from '@schemarena/meter';
import { memberOf } from '../json/members.js';
import { appendKey, childAt, keysInPointer } from '../json/pointer.js';
import type { JsonObject } from '../json/type.js';
import type { Keyword } from '../plugin/keyword.js';
import { SchemaError } from '../wording/errors.js';
import { printable } from '../wording/show.js';
import type { Dialect } from './dialect.js';
import { asWritten, encodeFragment } from './uri.js';

/** A schema and where it stands. */
export interface Site {
  readonly schema: unknown;
  readonly resource: Resource;
  /** From the root of the document, which may hold several resources. */
  readonly pointer: string;
}

/** A schema with a URI of its own, and the names that are defined under that URI. */
export class Resource implements Site {
  readonly anchors = new Map<string, Site>();
  readonly dynamicAnchors = new Map<string, Site>();
  /** The resources directly inside this one, by their root schema. */
  readonly embedded = new Map<unknown, Resource>();
  /** The resource at the root of the document. */
  readonly document: Resource;
  readonly resource: Resource = this;

  constructor(
    readonly uri: string,
    readonly dialect: Dialect,
    readonly schema: unknown,
    readonly pointer: string,
    readonly parent?: Resource,
  ) {
    this.document = parent?.document ?? this;
  }

  /** The resource that a subschema of this one belongs to. */
  resourceOf(schema: unknown): Resource {
    return (this.embedded.size > 0 && this.embedded.get(schema)) || this;
  }

  /** What a decoded fragment names: an anchor, or the end of a JSON Pointer. */
  find(fragment: string, meter: Meter): Site | undefined {
    if (fragment !== '' && !fragment.startsWith('/')) return this.anchors.get(fragment);
    let { schema, resource, pointer }: Site = this;
    for (const key of keysInPointer(metered(fragment, meter, Price.EscapedCharacter))) {
      schema = childAt(schema, key);
      if (schema === undefined) return undefined;
      resource = resource.resourceOf(schema);
      pointer = appendKey(pointer, key);
    }
    return { schema, resource, pointer };
  }
}

/** The canonical URI of a site. */
export function uriOf({ resource, pointer }: Site, meter: Meter): string {
  // Reads a copy, so that the site's own pointer goes on sharing its text with its parent's.
  const below = metered(`${pointer}/`, meter, Price.CopiedCharacter).slice(resource.pointer.length, -1);
  return `${resource.uri}#${encodeFragment(below, meter)}`;
}

/** Where a person would look for a site, or for what is at `pointer` in its document. */
export function locationOf(site: Site, pointer = site.pointer): string {
  return `${asWritten(site.resource.document.uri)}#${pointer}`;
}

/** The keyword, if the schema has one, that makes its siblings be ignored. */
export function siblingHiderIn(schema: JsonObject, dialect: Dialect): Keyword | undefined {
  for (const keyword of dialect.siblingHiders)
    if (memberOf(schema, keyword.name) !== undefined) return keyword;
  return undefined;
}

export function duplicateName(uri: string, first: Site, second: Site): SchemaError {
  return new SchemaError(
    'duplicate-uri',
    `${printable(asWritten(uri))} already names a different schema, at ${printable(locationOf(first))}; ` +
      'give one of them another identifier',
    { location: locationOf(second) },
  );
}
