import { metered, Price } from '@schemarena/meter';
import { memberOf } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
import type { Budget } from '../limits/budget.js';
import type { Dialect } from './dialect.js';
import type { Dialects } from './dialect-chooser.js';
import { type DocumentIndex, indexDocument, type Source, unlessFaulty } from './indexer.js';
import { duplicateName, type Resource } from './resource.js';

/**
 * A document's resources, as far as the standard dialects can tell them. This is how an embedded meta-schema is
 * found, since the document that holds it may need it before it can be indexed.
 */
export function survey(
  source: Source,
  defaultDialect: string,
  dialects: Dialects,
  budget: Budget,
): DocumentIndex['resources'] {
  const choose = (declared: unknown): Dialect | undefined =>
    typeof declared === 'string' && dialects.standardAt(metered(declared, budget, Price.ReadCharacter))
      ? dialects.choose(declared, '')
      : undefined;
  const dialect = (): Dialect => choose(defaultDialect) ?? dialects.standards[0].dialect;
  const byDefault: Source['byDefault'] = { ...source.byDefault, dialect, isLenient: true };
  budget.include(source.document);
  const index = unlessFaulty(budget, () =>
    indexDocument({ ...source, byDefault, choose, isWide: true }, budget),
  );
  return index?.resources ?? new Map();
}

/** What choosing a dialect reads of an embedded resource. One around it may state its `$schema`. */
export function asDocument(resource: Resource): unknown {
  const { uri, rival, isLenient, dialect, schema } = resource;
  if (rival) throw duplicateName(uri, resource, rival);
  // Not a copy of all of it, which each spelling of its URI would make again.
  const read = (name: string): unknown => memberOf(schema as JsonObject, name);
  return isLenient ? schema : { $schema: read('$schema') ?? dialect.uri, $vocabulary: read('$vocabulary') };
}
