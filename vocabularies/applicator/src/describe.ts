import { isObject, type JsonObject, list, memberOf, printable, type Subschema, show } from '@schemarena/core';

const PROSE = ['title', 'description', '$comment'];

/** A short name by which a reader can find a subschema. */
export function labelOf({ schema }: Subschema): string {
  if (!isObject(schema)) return show(schema);
  if (typeof schema.title === 'string') return show(schema.title);
  if (typeof schema.$ref === 'string') return printable(schema.$ref, 100);
  const names = requiredIn(schema);
  return names
    ? `an object with ${list(names, 'and', (name) => describeMember(schema, name))}`
    : show(demandsOf(schema), 80);
}

/** The names that a schema requires, if it is about nothing but members. */
export function requiredIn(schema: unknown): readonly string[] | undefined {
  if (!isObject(schema) || !Array.isArray(schema.required) || schema.required.length === 0) return undefined;
  const isAboutMembers = Object.keys(demandsOf(schema)).every((name) =>
    ['type', 'required', 'properties'].includes(name),
  );
  return isAboutMembers && schema.required.every((name) => typeof name === 'string')
    ? schema.required
    : undefined;
}

function describeMember({ properties }: JsonObject, name: string): string {
  const constant = soleDemand(isObject(properties) && memberOf(properties, name), 'const');
  return constant === undefined ? show(name) : `${show(name)} set to ${show(constant)}`;
}

/** The value of a keyword, if the schema says nothing else. */
export function soleDemand(schema: unknown, keyword: string): unknown {
  if (!isObject(schema)) return undefined;
  const [first, ...others] = Object.keys(demandsOf(schema));
  return first === keyword && others.length === 0 ? schema[keyword] : undefined;
}

export function allowsAll(schema: unknown): boolean {
  return !isObject(schema) || Object.keys(demandsOf(schema)).length === 0;
}

function demandsOf(schema: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => !PROSE.includes(name)));
}
