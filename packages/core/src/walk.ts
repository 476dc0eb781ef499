import { Compilation } from './compilation.js';
import { keysInPointer } from './json/pointer.js';
import { isObject } from './json/type.js';
import type { Options } from './options.js';
import type { Standard } from './registry/dialect.js';
import { forEachChild } from './registry/indexer.js';
import { type Site, siblingHiderIn, uriOf } from './registry/resource.js';

/** A subschema, as {@link walk} finds it. */
export interface SchemaPlace {
  /** The subschema as it is written. */
  readonly schema: unknown;
  /** JSON Pointer from the root of its document. */
  readonly location: string;
  /** Its URI, in the schema resource that it belongs to. */
  readonly absoluteLocation: string;
  /** What its references resolve against. */
  readonly baseUri: string;
  /** The URI of its meta-schema. */
  readonly dialect: string;
  /** Whether it has this keyword, and the keyword has effect there: its dialect knows it and no sibling hides it. */
  has(keyword: string): boolean;
  /** The subschemas directly under it, or only those under one keyword. */
  subschemas(keyword?: string): SchemaPlace[];
  /** The schema that a URI reference in it names. Throws a `SchemaError` if there is none. */
  resolve(reference: string): SchemaPlace;
}

/** Every subschema of a document, each before those inside it. References are not followed. */
export function walk(schema: unknown, options: Options, standards: readonly Standard[]): SchemaPlace[] {
  const compilation = new Compilation(schema, options, standards);
  const places: SchemaPlace[] = [];
  const pending = [placeAt(compilation.root(), compilation)];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    places.push(place);
    for (const child of place.subschemas().reverse()) pending.push(child);
  }
  return places;
}

function placeAt(site: Site, compilation: Compilation): SchemaPlace {
  const { schema, resource, pointer } = site;
  return {
    schema,
    location: pointer,
    get absoluteLocation(): string {
      return uriOf(site);
    },
    baseUri: resource.uri,
    dialect: resource.dialect.uri,

    has(keyword: string): boolean {
      if (!isObject(schema) || !resource.dialect.keywords.has(keyword) || !Object.hasOwn(schema, keyword))
        return false;
      return (
        schema[keyword] !== undefined &&
        (siblingHiderIn(schema, resource.dialect)?.name ?? keyword) === keyword
      );
    },

    subschemas(keyword?: string): SchemaPlace[] {
      const children: SchemaPlace[] = [];
      forEachChild(site, (child, at) => {
        if (keyword !== undefined && keysInPointer(at.slice(pointer.length))[0] !== keyword) return;
        children.push(
          placeAt({ schema: child, resource: resource.resourceOf(child), pointer: at }, compilation),
        );
      });
      return children;
    },

    resolve(reference: string): SchemaPlace {
      return placeAt(compilation.resolve(reference, site), compilation);
    },
  };
}
