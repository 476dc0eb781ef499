import {
  defineKeyword,
  type Failure,
  found,
  isObject,
  list,
  memberOf,
  printable,
  type Subschema,
  show,
} from '@schemarena/core';
import { demandsOf, labelOf, soleDemand } from './describe.js';

export const not = defineKeyword({
  name: 'not',
  value: { type: 'schema' },
  inPlace: true,
  evaluate: (subschema, instance, evaluation) => !evaluation.test(subschema, instance),
  message: describeMatch,
  facts: (never) => ({ never, complete: true }),
});

/** Most negations forbid one simple thing, which is clearer to name than the schema is to show. */
function describeMatch(subschema: Subschema, instance: unknown): Failure | string {
  const { schema } = subschema;
  if (!isObject(schema) || Object.keys(demandsOf(schema)).length === 0) return 'no value is allowed here';

  const properties = forbiddenNames(schema, instance);
  if (properties !== undefined) {
    const names = list(properties, 'and');
    const message =
      properties.length > 1 ? `must not have ${names} together` : `must not have the property ${names}`;
    return { message, params: { properties: [...properties] } };
  }
  if (soleDemand(schema, 'const') !== undefined || soleDemand(schema, 'enum'))
    return `must not be ${show(instance)}`;
  if (soleDemand(schema, 'type')) return `must not be ${found(instance)}, nor any other value of its type`;
  const pattern = soleDemand(schema, 'pattern');
  if (typeof pattern === 'string' && typeof instance === 'string') {
    return {
      message: `must not match the pattern ${printable(pattern, 200)}, as ${show(instance)} does`,
      params: { pattern },
    };
  }
  return `must not match the schema ${labelOf(subschema)}`;
}

/** The names whose presence made the instance match, if the schema only requires names. */
function forbiddenNames(schema: unknown, instance: unknown): readonly string[] | undefined {
  if (!isObject(instance)) return undefined;
  const branches = soleDemand(schema, 'anyOf') ?? soleDemand(schema, 'oneOf');
  return (Array.isArray(branches) ? branches : [schema])
    .map((branch) => soleDemand(branch, 'required'))
    .find(
      (names): names is string[] =>
        Array.isArray(names) &&
        names.length > 0 &&
        names.every((name) => memberOf(instance, name) !== undefined),
    );
}
