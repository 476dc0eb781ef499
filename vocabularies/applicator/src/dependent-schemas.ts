import { defineKeyword, memberOf } from '@schemarena/core';
import { schemaMap } from './values.js';

export const dependentSchemas = defineKeyword({
  name: 'dependentSchemas',
  value: schemaMap,
  appliesTo: 'object',
  inPlace: true,
  evaluate(subschemas, object, evaluation) {
    evaluation.spend(2 * subschemas.size);
    for (const [name, subschema] of subschemas) {
      if (memberOf(object, name) !== undefined && !evaluation.require(subschema, object)) return false;
    }
    return true;
  },
});
