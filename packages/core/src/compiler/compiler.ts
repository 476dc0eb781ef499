import { metered } from '@schemarena/meter';
import { exceeded } from '../limits/limits.js';
import type { Catalog } from '../registry/catalog.js';
import { forEachChild } from '../registry/indexer.js';
import { isSchema } from '../registry/keyword-value.js';
import { forKeywords, type Options } from '../registry/options.js';
import { locationOf, type Site } from '../registry/resource.js';
import { asWritten } from '../registry/uri.js';
import { SchemaError } from '../wording/errors.js';
import { found, printable } from '../wording/show.js';
import type { Arena } from './arena.js';
import { DynamicReferences } from './dynamic-references.js';
import { KeywordCompiler } from './keyword-compiler.js';
import { Linker, missingMetaSchema, type Obstacle, unresolved } from './linker.js';
import { loopError, markLoops } from './loops.js';
import { NodeTable } from './node-table.js';
import type { Reference, SchemaNode } from './nodes.js';

/**
 * Work that may need documents. It yields their URIs, and its driver adds what it can get to the catalog.
 * That way one compiler serves a `retrieve` that returns documents and one that returns promises.
 */
export type Retrieving<Result> = Generator<string[], Result, void>;

/** Indexes the root document, once its meta-schema is at hand. */
export function* loadRoot(catalog: Catalog): Retrieving<Site> {
  for (;;) {
    let root: Site;
    try {
      root = catalog.loadRoot();
    } catch (error) {
      yield wanted([missingMetaSchema(error)], catalog);
      continue;
    }
    if (isSchema(root.schema)) return root;
    const problem = `a schema must be an object or a boolean, not ${found(root.schema)}`;
    throw new SchemaError('invalid-schema', problem, { location: locationOf(root) });
  }
}

/** The documents that could remove some of the obstacles. Throws when there are none left to ask for. */
export function wanted(obstacles: readonly Obstacle[], catalog: Catalog): string[] {
  const { requested, limits, budget } = catalog;
  const uris = new Set<string>();
  for (const { missing, isDocument } of metered(catalog.canRetrieve ? obstacles : [], budget))
    if (isDocument && !requested.has(missing)) uris.add(missing);
  if (uris.size === 0) throw unresolved(obstacles, catalog.top);

  // The catalog lives as long as its validators, so it remembers only what `retrieve` is really asked.
  if (requested.size + uris.size > limits.documents) {
    const [first] = uris;
    const problem = `The schema leads to too many documents, among them ${printable(asWritten(first, catalog.top))}`;
    throw exceeded('documents', limits, problem);
  }
  for (const uri of uris) requested.add(uri);
  return [...uris];
}

/** Compiles all that `site` can reach. Under `strict`, that includes what its schemas only store. */
export function* compileArena(
  site: Site,
  catalog: Catalog,
  options: Options,
  table = new NodeTable(catalog.budget),
): Retrieving<Arena> {
  const root = table.reach(site);
  const keywords = new KeywordCompiler(catalog, table, forKeywords(options));
  const linker = new Linker(catalog, table);
  const dynamic = new DynamicReferences(root, table, catalog.budget);
  const entrances = new Set<SchemaNode | undefined>([root]);

  let compiled = 0;
  const blocked = new Map<Reference, Obstacle>();
  /** Works until nothing is left but references that are blocked. */
  function advance(): void {
    while (compiled < table.scheduled.length || keywords.references.length > 0) {
      while (compiled < table.scheduled.length) {
        const node = table.scheduled[compiled++];
        keywords.compile(node);
        if (options.strict) reachChildren(node, table);
      }
      for (const reference of keywords.references.splice(0)) {
        const obstacle = linker.link(reference);
        if (obstacle !== undefined) blocked.set(reference, obstacle);
        else {
          blocked.delete(reference);
          dynamic.add(reference);
        }
        entrances.add(reference.target);
      }
      if (compiled === table.scheduled.length) dynamic.reachCandidates();
    }
  }

  let resourcesBefore = catalog.resourceCount;
  for (advance(); blocked.size > 0; advance()) {
    // What was missing may be embedded in a document that a later reference has loaded.
    if (catalog.resourceCount === resourcesBefore) yield wanted([...blocked.values()], catalog);
    resourcesBefore = catalog.resourceCount;
    // What a loaded document lacks, no other can supply.
    for (const [reference, { isDocument }] of metered(blocked, catalog.budget))
      if (isDocument) keywords.references.push(reference);
  }

  const dynamicAnchors = dynamic.finish();
  keywords.lookups.finish();
  if (dynamicAnchors.size > 0) {
    for (const node of table.scheduled) {
      const isEntrance = entrances.has(node) || node.schema === node.resource.schema;
      node.extendsScope = isEntrance && dynamicAnchors.has(node.resource);
    }
  }
  markLoops(table.scheduled, table.count, (reference) => dynamic.candidatesFor(reference), catalog.budget);

  if (options.strict && dynamicAnchors.size === 0) {
    // With a fixed scope, a loop is either never taken or never left.
    const looping = table.scheduled.find((node) => node.isOnLoop);
    if (looping !== undefined) throw loopError(looping, () => [], catalog.budget);
  }
  return keywords.arena.finish(root, table.count, dynamicAnchors);
}

function reachChildren(node: SchemaNode, table: NodeTable): void {
  forEachChild(node, table.budget, (schema, pointer) =>
    table.reach({ schema, resource: node.resource.resourceOf(schema), pointer }),
  );
}
