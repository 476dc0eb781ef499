import {
  aType,
  defineKeyword,
  type Evaluation,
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
import { demandsIn, labelOf, requiredIn, soleDemand } from './describe.js';

export const not = defineKeyword({
  name: 'not',
  value: { type: 'schema' },
  inPlace: true,
  evaluate: (subschema, instance, evaluation) =>
    !evaluation.test(subschema, instance) ||
    evaluation.fail(() => describeMatch(subschema, instance, evaluation)),
  facts: (never) => ({ never, complete: true }),
});

/** Most negations forbid one simple thing, which is clearer to name than the schema is to show. */
function describeMatch(subschema: Subschema, instance: unknown, evaluation: Evaluation): Failure {
  const { schema } = subschema;
  const only = (keyword: string): unknown => soleDemand(schema, keyword, evaluation);
  if (demandsIn(schema, evaluation).length === 0) return { message: 'no value is allowed here' };

  const members = isObject(instance) ? forbiddenMembers(schema, instance, evaluation) : undefined;
  if (members !== undefined) return members;
  if (only('const') !== undefined || only('enum'))
    return { message: `must not be ${show(instance, undefined, evaluation)}` };

  // Under a custom meta-schema, these may be unknown keywords with any value.
  const types = [only('type')].flat() as JsonType[];
  evaluation.spend(types.length);
  if (types.every((type) => typeof type === 'string' && /^[a-z]{1,7}$/.test(type)))
    return { message: `must not be ${list(types, 'or', aType)}`, params: { types } };

  const pattern = only('pattern');
  if (typeof pattern === 'string' && typeof instance === 'string') {
    return {
      message: `must not match the pattern ${printable(pattern, 200)}, as ${show(instance)} does`,
      params: { pattern },
    };
  }
  return { message: `must not match ${labelOf(subschema, evaluation)}` };
}

/** Names the members that made the object match, if the schema or one of its branches only asks for members. */
function forbiddenMembers(schema: unknown, object: JsonObject, evaluation: Evaluation): Failure | undefined {
  const branches = soleDemand(schema, 'anyOf', evaluation) ?? soleDemand(schema, 'oneOf', evaluation);
  if (Array.isArray(branches)) evaluation.spend(branches.length);
  const candidates: unknown[] = Array.isArray(branches)
    ? branches.filter((branch) => soleDemand(branch, 'required', evaluation))
    : [schema];
  const culprit = candidates.find((candidate) =>
    requiredIn(candidate, evaluation)?.every((name) => memberOf(object, name) !== undefined),
  );
  const names = requiredIn(culprit, evaluation);
  if (names === undefined) return undefined;

  const { properties } = culprit as JsonObject;
  const members = list(names, 'and', (name) =>
    isObject(properties) && demandsIn(memberOf(properties, name), evaluation).length > 0
      ? `${show(name)} set to ${show(object[name], undefined, evaluation)}`
      : show(name),
  );
  const message =
    names.length > 1 ? `must not have ${members} together` : `must not have the property ${members}`;
  return { message, params: { properties: [...names] } };
}
