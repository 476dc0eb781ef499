import {
  type Evaluation,
  isObject,
  type JsonObject,
  list,
  memberOf,
  printable,
  type Subschema,
  show,
} from '@schemarena/core';

const PROSE = ['title', 'description', '$comment'];

/** A short name by which a reader can find a subschema. */
export function labelOf({ schema }: Subschema, evaluation: Evaluation): string {
  if (!isObject(schema)) return show(schema);
  if (typeof schema.title === 'string') return show(schema.title);
  if (typeof schema.$ref === 'string') return printable(schema.$ref, 100);
  const names = requiredIn(schema, evaluation);
  if (names)
    return `an object with ${list(names, 'and', (name) => describeMember(schema, name, evaluation))}`;
  const demands = demandsIn(schema, evaluation).slice(0, 20);
  return show(Object.fromEntries(demands.map((name) => [name, schema[name]])), 80, evaluation);
}

/** The names that a schema requires, if it is about nothing but members. */
export function requiredIn(schema: unknown, evaluation: Evaluation): readonly string[] | undefined {
  if (!isObject(schema) || !Array.isArray(schema.required) || schema.required.length === 0) return undefined;
  evaluation.spend(4 * schema.required.length);
  const isAboutMembers = demandsIn(schema, evaluation).every((name) =>
    ['type', 'required', 'properties'].includes(name),
  );
  return isAboutMembers && schema.required.every((name) => typeof name === 'string')
    ? schema.required
    : undefined;
}

function describeMember({ properties }: JsonObject, name: string, evaluation: Evaluation): string {
  const constant = soleDemand(isObject(properties) && memberOf(properties, name), 'const', evaluation);
  return constant === undefined
    ? show(name)
    : `${show(name)} set to ${show(constant, undefined, evaluation)}`;
}

/** The value of a keyword, if the schema says nothing else. */
export function soleDemand(schema: unknown, keyword: string, evaluation: Evaluation): unknown {
  const value = isObject(schema) ? memberOf(schema, keyword) : undefined;
  return value !== undefined && demandsIn(schema, evaluation).length === 1 ? value : undefined;
}

/** The names of a schema's keywords, but for those that only describe it. */
export function demandsIn(schema: unknown, evaluation: Evaluation): string[] {
  return isObject(schema) ? evaluation.keysOf(schema).filter((name) => !PROSE.includes(name)) : [];
}
