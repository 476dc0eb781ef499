import { type Meter, Price } from '@schemarena/meter';
import { equal } from '../json/equal.js';
import { memberOf, ownKeys } from '../json/members.js';
import { appendKey, keptPointer } from '../json/pointer.js';
import { isObject, type JsonObject } from '../json/type.js';
import type { Budget } from '../limits/budget.js';
import { endsTheCall, exceeded } from '../limits/limits.js';
import type { Identity } from '../plugin/keyword.js';
import { SchemaError } from '../wording/errors.js';
import { explainAbort } from '../wording/explain-abort.js';
import { printable } from '../wording/show.js';
import type { Dialect } from './dialect.js';
import { fitsType, forEachSubschema, readValue } from './keyword-value.js';
import { duplicateName, locationOf, Resource, type Site, siblingHiderIn } from './resource.js';
import { asWritten, resolveUri } from './uri.js';

/** The dialect that a value of `$schema` names, or the default one for `undefined`. */
export type DialectChooser = (metaSchemaUri: unknown, location: string) => Dialect;

/** A document's resources, by URI. */
export interface DocumentIndex {
  readonly root: Resource;
  readonly resources: ReadonlyMap<string, Resource>;
}

/** Finds the resources and anchors in a document that was found at `uri`. */
export function indexDocument(
  document: unknown,
  uri: string,
  choose: DialectChooser,
  budget: Budget,
): DocumentIndex {
  try {
    return new Indexer(document, uri, choose, budget);
  } catch (error) {
    throw explainAbort(error, budget.limits, 'schema', document);
  }
}

/** Visits the subschemas directly under a schema, as its dialect's keywords declare them, or only those of one. */
export function forEachChild(
  site: Site,
  meter: Meter,
  visit: (schema: unknown, pointer: string) => void,
  only?: string,
): void {
  const { schema, resource, pointer } = site;
  if (!isObject(schema)) return;
  for (const name of only === undefined ? ownKeys(schema, meter) : [only]) {
    const entry = resource.dialect.keywords.get(name);
    if (entry?.hasSubschemas && (only === undefined || memberOf(schema, name) !== undefined))
      forEachSubschema(entry.keyword.value ?? {}, schema[name], appendKey(pointer, name), meter, visit);
  }
}

class Indexer implements DocumentIndex {
  readonly root: Resource;
  readonly resources = new Map<string, Resource>();
  readonly #choose: DialectChooser;
  readonly #budget: Budget;
  #subschemas = 0;

  constructor(document: unknown, uri: string, choose: DialectChooser, budget: Budget) {
    this.#choose = choose;
    this.#budget = budget;
    const schema = isObject(document) ? document : {};
    refuseImpostor(schema, uri);
    const dialect = choose(memberOf(schema, '$schema'), `${asWritten(uri)}#/$schema`);
    // People rely on a document's own identifier even beside a reference that should hide it.
    const identity = this.#identityOf(new Resource(uri, dialect, schema, ''), dialect);
    this.root = new Resource(resolveUri(uri, identity?.uri ?? '', this.#budget), dialect, document, '');
    this.resources.set(this.root.uri, this.root);
    this.#index(this.root, identity, 0);
  }

  #index(site: Site, identity: Identity | undefined, depth: number): void {
    const { limits } = this.#budget;
    if (depth > limits.depth) throw exceeded('depth', limits, 'The schema is nested too deeply');
    if (identity !== undefined) this.#addAnchors(site, identity);
    forEachChild(site, this.#budget, (schema, pointer) => {
      if (++this.#subschemas > limits.subschemas)
        throw exceeded('subschemas', limits, 'The schema is too large');
      this.#budget.spend(Price.Subschema);
      if (isObject(schema)) this.#enter(schema, site.resource, keptPointer(pointer, this.#budget), depth + 1);
    });
  }

  #enter(schema: JsonObject, parent: Resource, pointer: string, depth: number): void {
    const site = { schema, resource: parent, pointer };
    const dialect = this.#embeddedDialect(schema, site) ?? parent.dialect;
    let identity = siblingHiderIn(schema, dialect) ? undefined : this.#identityOf(site, dialect);
    if (
      identity?.uri === undefined &&
      dialect !== parent.dialect &&
      !siblingHiderIn(schema, parent.dialect)
    ) {
      identity = this.#identityOf(site, parent.dialect);
    }

    const uri = identity?.uri === undefined ? undefined : resolveUri(parent.uri, identity.uri, this.#budget);
    // Older drafts may spell an anchor as the resource's own URI with a fragment.
    if (uri !== undefined && !(uri === parent.uri && identity?.anchor !== undefined)) {
      site.resource = new Resource(uri, dialect, schema, pointer, parent);
      parent.embedded.set(schema, site.resource);
      this.#claim(this.resources, uri, site.resource, uri);
    }
    this.#index(site, identity, depth);
  }

  /** `$schema` has effect only at the root of a resource, so a stray one is no error. */
  #embeddedDialect(schema: JsonObject, site: Site): Dialect | undefined {
    const declared = memberOf(schema, '$schema');
    if (declared === undefined) return undefined;
    try {
      return this.#choose(declared, locationOf(site, `${site.pointer}/$schema`));
    } catch (error) {
      if (endsTheCall(error) || this.#identityOf(site, site.resource.dialect)?.uri !== undefined) throw error;
      this.#budget.spend(Price.Exception);
      return undefined;
    }
  }

  /** The names that a schema's identifiers give it. */
  #identityOf(owner: Site, dialect: Dialect): Identity | undefined {
    let identity: Identity | undefined;
    for (const keyword of dialect.identifiers) {
      const { name, value: expected = {} } = keyword;
      const value = memberOf(owner.schema as JsonObject, name);
      if (value === undefined || !fitsType(expected, value)) continue;
      this.#budget.spend(Price.Keyword);
      const reader = { owner, meter: this.#budget, hold: (subschema: unknown) => subschema };
      identity = {
        ...identity,
        ...keyword.identify?.(readValue(expected, value, appendKey('', name), reader)),
      };
    }
    return identity;
  }

  #addAnchors(site: Site, { anchor, dynamicAnchor }: Identity): void {
    const { uri, anchors, dynamicAnchors, pointer } = site.resource;
    if (anchor !== undefined && !anchor.startsWith('/'))
      this.#claim(anchors, anchor, site, `${uri}#${anchor}`);
    if (dynamicAnchor !== undefined && (dynamicAnchor !== '' || site.pointer === pointer)) {
      this.#claim(anchors, dynamicAnchor, site, `${uri}#${dynamicAnchor}`);
      if (!dynamicAnchors.has(dynamicAnchor)) dynamicAnchors.set(dynamicAnchor, site);
    }
  }

  #claim<Named extends Site>(names: Map<string, Named>, name: string, site: Named, uri: string): void {
    this.#budget.spend(Price.Entry);
    const earlier = names.get(name);
    if (earlier === undefined) names.set(name, site);
    else if (!equal(earlier.schema, site.schema, this.#budget)) throw duplicateName(uri, earlier, site);
  }
}

/** A promise, a response or a validator has no keywords, and so would pass every instance. */
function refuseImpostor(document: JsonObject, uri: string): void {
  const kind = memberOf(document, '~standard')
    ? 'validator'
    : Object.prototype.toString.call(document).slice(8, -1);
  // Bundlers export a JSON file's members by name, where Node exports only a default.
  if (kind === 'Object' || (kind === 'Module' && Object.keys(document).join() !== 'default')) return;
  throw new SchemaError('invalid-schema', `a schema must be parsed JSON, not a ${printable(kind)}`, {
    location: `${asWritten(uri)}#`,
  });
}
