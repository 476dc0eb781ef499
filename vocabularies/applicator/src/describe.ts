import { isObject, type JsonObject, list, printable, type Subschema, show } from '@schemarena/core';

const PROSE = ['title', 'description', '$comment'];

/** A short name by which a reader can find a subschema. */
export function labelOf({ schema }: Subschema): string {
  if (!isObject(schema)) return show(schema);
  if (typeof schema.title === 'string') return show(schema.title);
  if (typeof schema.$ref === 'string') return printable(schema.$ref, 100);
  const names = soleDemand(schema, 'required');
  return Array.isArray(names) ? `has ${list(names, 'and')}` : show(demandsOf(schema), 80);
}

/** The value of a keyword, if the schema says nothing else. */
export function soleDemand(schema: unknown, keyword: string): unknown {
  if (!isObject(schema)) return undefined;
  const [first, ...others] = Object.keys(demandsOf(schema));
  return first === keyword && others.length === 0 ? schema[keyword] : undefined;
}

export function demandsOf(schema: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => !PROSE.includes(name)));
}
