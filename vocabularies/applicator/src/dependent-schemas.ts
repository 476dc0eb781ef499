import { defineKeyword, memberOf, metered } from '@schemarena/core';
import { Price } from '@schemarena/meter';
import { schemaMap } from './values.js';

export const dependentSchemas = defineKeyword({
  name: 'dependentSchemas',
  value: schemaMap,
  appliesTo: 'object',
  inPlace: true,
  evaluate(subschemas, object, evaluation) {
    for (const [name, subschema] of metered(subschemas, evaluation, Price.Member)) {
      if (memberOf(object, name) !== undefined && !evaluation.require(subschema, object)) return false;
    }
    return true;
  },
});
