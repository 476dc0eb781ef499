import { defineKeyword, type Evaluation, type JsonObject, memberOf, metered, show } from '@schemarena/core';
import { Price } from '@schemarena/meter';
import { names } from './required.js';

export const dependentRequired = defineKeyword({
  name: 'dependentRequired',
  value: { type: 'object', additionalProperties: names },
  strictValue: { additionalProperties: { ...names, uniqueItems: true } },
  appliesTo: 'object',
  evaluate(dependencies, object, evaluation) {
    for (const [name, dependents] of metered(dependencies, evaluation, Price.Member)) {
      if (memberOf(object, name) !== undefined && !requireDependents(name, dependents, object, evaluation))
        return false;
    }
    return true;
  },
});

/** Demands the members that the member `name` needs beside it. Returns whether to go on. */
export function requireDependents(
  name: string,
  dependents: readonly string[],
  object: JsonObject,
  evaluation: Evaluation,
): boolean {
  return metered(dependents, evaluation, Price.Member).every(
    (property) =>
      memberOf(object, property) !== undefined ||
      evaluation.fail(() => ({
        message: `must have the property ${show(property)}, because it has ${show(name)}`,
        params: { property, requiredBy: name },
      })),
  );
}
