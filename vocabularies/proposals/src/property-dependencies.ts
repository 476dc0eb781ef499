import { defineKeyword, memberOf } from '@schemarena/core';

/** `{ name: { value: schema } }` applies the schema in place when that property is that string. */
export const propertyDependencies = defineKeyword({
  name: 'propertyDependencies',
  value: {
    type: 'object',
    additionalProperties: { type: 'object', additionalProperties: { type: 'schema' } },
  },
  appliesTo: 'object',
  inPlace: true,
  evaluate(dependencies, object, evaluation) {
    evaluation.spend(3 * dependencies.size);
    for (const [name, byValue] of dependencies) {
      const value = memberOf(object, name);
      const subschema = typeof value === 'string' ? byValue.get(value) : undefined;
      if (subschema !== undefined && !evaluation.require(subschema, object)) return false;
    }
    return true;
  },
});
