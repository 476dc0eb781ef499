import {
  aType,
  type Demand,
  defineKeyword,
  type Evaluation,
  type Failure,
  isObject,
  type JsonObject,
  list,
  memberOf,
  metered,
  printable,
  type Subschema,
  show,
} from '@schemarena/core';
import { demandsOn, labelOf, requiredBy, soleFact } from './describe.js';

export const not = defineKeyword({
  name: 'not',
  value: { type: 'schema' },
  inPlace: true,
  evaluate: (subschema, instance, evaluation) =>
    !evaluation.test(subschema, instance) ||
    evaluation.fail(
      () =>
        evaluation.optionally(() => nameWhatMatched(subschema, instance, evaluation)) ??
        `must not match ${labelOf(subschema, evaluation)}`,
    ),
  facts: (never) => ({ never, complete: true }),
});

/** Most negations forbid one simple thing, which is clearer to name than the schema is to show. */
function nameWhatMatched(
  subschema: Subschema,
  instance: unknown,
  evaluation: Evaluation,
): Failure | undefined {
  const demands = evaluation.demandsOf(subschema);
  if (demands.length === 0) return { message: 'no value is allowed here' };

  const members = isObject(instance) ? forbiddenMembers(demands, instance, evaluation) : undefined;
  if (members !== undefined) return members;
  if (soleFact(demands, 'values')) return { message: `must not be ${show(instance, undefined, evaluation)}` };

  const types = soleFact(demands, 'types');
  if (types) return { message: `must not be ${list(types, 'or', aType)}`, params: { types: [...types] } };

  const pattern = soleFact(demands, 'pattern')?.source;
  if (pattern === undefined || typeof instance !== 'string') return undefined;
  return {
    message: `must not match the pattern ${printable(pattern, 200)}, as ${show(instance)} does`,
    params: { pattern },
  };
}

/** Names the members that made the object match, if the schema or one of its branches only asks for members. */
function forbiddenMembers(
  demands: readonly Demand[],
  object: JsonObject,
  evaluation: Evaluation,
): Failure | undefined {
  const branches = soleFact(demands, 'any') ?? soleFact(demands, 'one');
  const candidates = branches
    ?.map((branch) => evaluation.demandsOf(branch))
    .filter((branch) => soleFact(branch, 'requiredNames')) ?? [demands];

  for (const culprit of metered(candidates, evaluation)) {
    const names = requiredBy(culprit, evaluation);
    if (!names?.every((name) => memberOf(object, name) !== undefined)) continue;
    const members = list(names, 'and', (name) =>
      demandsOn(name, culprit, evaluation).length > 0
        ? `${show(name)} set to ${show(object[name], undefined, evaluation)}`
        : show(name),
    );
    const message =
      names.length > 1 ? `must not have ${members} together` : `must not have the property ${members}`;
    return { message, params: { properties: names } };
  }
  return undefined;
}
