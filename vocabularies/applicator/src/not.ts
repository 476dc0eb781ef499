import {
  aType,
  defineKeyword,
  type Failure,
  isObject,
  type JsonObject,
  type JsonType,
  list,
  memberOf,
  printable,
  type Subschema,
  show,
} from '@schemarena/core';
import { allowsAll, labelOf, requiredIn, soleDemand } from './describe.js';

export const not = defineKeyword({
  name: 'not',
  value: { type: 'schema' },
  inPlace: true,
  evaluate: (subschema, instance, evaluation) =>
    !evaluation.test(subschema, instance) || evaluation.fail(() => describeMatch(subschema, instance)),
  facts: (never) => ({ never, complete: true }),
});

/** Most negations forbid one simple thing, which is clearer to name than the schema is to show. */
function describeMatch(subschema: Subschema, instance: unknown): Failure {
  const { schema } = subschema;
  if (allowsAll(schema)) return { message: 'no value is allowed here' };

  const members = isObject(instance) ? forbiddenMembers(schema, instance) : undefined;
  if (members !== undefined) return members;
  if (soleDemand(schema, 'const') !== undefined || soleDemand(schema, 'enum'))
    return { message: `must not be ${show(instance)}` };

  const types = soleDemand(schema, 'type') as JsonType | JsonType[] | undefined;
  if (types !== undefined)
    return { message: `must not be ${list([types].flat(), 'or', aType)}`, params: { types: [types].flat() } };

  const pattern = soleDemand(schema, 'pattern');
  if (typeof pattern === 'string' && typeof instance === 'string') {
    return {
      message: `must not match the pattern ${printable(pattern, 200)}, as ${show(instance)} does`,
      params: { pattern },
    };
  }
  return { message: `must not match ${labelOf(subschema)}` };
}

/** Names the members that made the object match, if the schema or one of its branches only asks for members. */
function forbiddenMembers(schema: unknown, object: JsonObject): Failure | undefined {
  const branches = soleDemand(schema, 'anyOf') ?? soleDemand(schema, 'oneOf');
  const candidates: unknown[] = Array.isArray(branches)
    ? branches.filter((branch) => soleDemand(branch, 'required'))
    : [schema];
  const culprit = candidates.find((candidate) =>
    requiredIn(candidate)?.every((name) => memberOf(object, name) !== undefined),
  );
  const names = requiredIn(culprit);
  if (names === undefined) return undefined;

  const { properties } = culprit as JsonObject;
  const members = list(names, 'and', (name) =>
    isObject(properties) && !allowsAll(memberOf(properties, name))
      ? `${show(name)} set to ${show(object[name])}`
      : show(name),
  );
  const message =
    names.length > 1 ? `must not have ${members} together` : `must not have the property ${members}`;
  return { message, params: { properties: [...names] } };
}
