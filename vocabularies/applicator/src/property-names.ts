import { defineKeyword, show } from '@schemarena/core';

export const propertyNames = defineKeyword({
  name: 'propertyNames',
  value: { type: 'schema' },
  appliesTo: 'object',
  countsAsEvaluated: false,
  evaluate: (subschema, object, evaluation) =>
    evaluation.keysOf(object).every(
      (key) =>
        evaluation.test(subschema, key) ||
        evaluation.fail(() => {
          const reason = evaluation.explain(subschema, key);
          return {
            key,
            message: `the property name ${reason?.message.startsWith('must') ? reason.message : `${show(key)} is not allowed`}`,
            params: { ...reason?.params, property: key },
          };
        }),
    ),
});
