import { type Meter, metered, Price } from '@schemarena/meter';
import { memberOf } from '../json/members.js';
import { appendKey, childAt, keysInPointer } from '../json/pointer.js';
import type { JsonObject } from '../json/type.js';
import type { Keyword } from '../plugin/keyword.js';
import { SchemaError } from '../wording/errors.js';
import { printable } from '../wording/show.js';
import type { Dialect, DialectKeyword } from './dialect.js';
import { asWritten, encodeFragment } from './uri.js';

/** A schema and where it stands. */
export interface Site {
  readonly schema: unknown;
  readonly resource: Resource;
  /** From the root of the document, which may hold several resources. */
  readonly pointer: string;
  /** A different schema with the same name. Only a wide index puts up with one, until the name is used. */
  rival?: Site;
}

/** How a resource is read. */
export interface Reading {
  readonly dialect: Dialect;
  /** Nothing states the dialect, so the spellings of other drafts are understood. */
  readonly isLenient: boolean;
  /** What {@link asWritten} puts before the relative URIs of its document. */
  readonly top: string;
}

/** A schema with a URI of its own, and the names that are defined under that URI. */
export class Resource implements Site, Reading {
  readonly anchors = new Map<string, Site>();
  readonly dynamicAnchors = new Map<string, Site>();
  /** The resources directly inside this one. */
  readonly embedded: Resource[] = [];
  /** The same by their root schema. An object that stands in several places has the last. */
  #bySchema: Map<unknown, Resource> | undefined;
  /** The resource at the root of the document. */
  readonly document: Resource;
  readonly resource: Resource = this;
  readonly dialect: Dialect;
  readonly isLenient: boolean;
  readonly top: string;
  declare rival?: Site;

  constructor(
    readonly uri: string,
    reading: Reading,
    readonly schema: unknown,
    readonly pointer: string,
    readonly parent?: Resource,
  ) {
    this.document = parent?.document ?? this;
    this.dialect = reading.dialect;
    this.isLenient = reading.isLenient;
    this.top = reading.top;
  }

  embed(inner: Resource): void {
    this.embedded.push(inner);
    this.#bySchema ??= new Map();
    this.#bySchema.set(inner.schema, inner);
  }

  /** What the name of one of its members means in a schema of this resource. */
  keywordIn(schema: JsonObject, name: string): DialectKeyword | undefined {
    const { keywords, standIns } = this.dialect;
    const entry = keywords.get(name);
    if (!this.isLenient || entry?.hasStandIn === false) return entry;
    const standIn = standIns.get(name);
    if (standIn === undefined) return entry;
    const { spelling, shownIn } = standIn;
    return spelling.isShownBy(shownIn === name ? schema[name] : memberOf(schema, shownIn))
      ? standIn.entry
      : entry;
  }

  /** The resource that a subschema of this one belongs to. */
  resourceOf(schema: unknown): Resource {
    return this.#bySchema?.get(schema) ?? this;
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
  const path = metered(`${pointer}/`, meter, Price.CopiedCharacter);
  const start = path.startsWith(`${resource.pointer}/`)
    ? resource.pointer
    : placeOn(pointer, resource, meter);
  return `${resource.uri}#${encodeFragment(path.slice(start.length, -1), meter)}`;
}

/** Where a pointer enters a resource whose root, as one object, stands in several places. */
function placeOn(pointer: string, resource: Resource, meter: Meter): string {
  let { schema } = resource.document;
  let place = '';
  for (const key of keysInPointer(metered(pointer, meter, Price.EscapedCharacter))) {
    if (schema === resource.schema) break;
    schema = childAt(schema, key);
    place = appendKey(place, key);
  }
  return place;
}

/** Where a person would look for a site, or for what is at `pointer` in its document. */
export function locationOf(site: Site, pointer = site.pointer): string {
  return `${asWritten(site.resource.document.uri, site.resource.top)}#${pointer}`;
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
    `${printable(asWritten(uri, second.resource.top))} already names a different schema, at ${printable(locationOf(first))}; ` +
      'give one of them another identifier',
    { location: locationOf(second) },
  );
}
