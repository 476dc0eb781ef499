import { aType, defineKeyword, found, list } from '@schemarena/core';
import { wrongType } from '@schemarena/vocabulary-validation';
import { isInUnion, readTypeUnion, typeUnion } from './type-union.js';

export const typeOrSchema = defineKeyword({
  name: 'type',
  ...typeUnion,
  compile(written) {
    const union = readTypeUnion(written);
    // Draft 3 says that `any`, and every name that it does not define, allows all values.
    return union.names.length > union.types.length ? undefined : union;
  },
  evaluate: (union, instance, evaluation) =>
    isInUnion(union, instance, evaluation) ||
    (union.types.length === 0 && evaluation.failUnion(union.subschemas)),
  message({ types, subschemas }, instance) {
    const failure = wrongType(types, instance);
    if (subschemas.length === 0) return failure;
    return {
      ...failure,
      message: `must be ${list(types, 'or', aType)} or match a listed schema, unlike ${found(instance)}`,
    };
  },
  facts: ({ types, subschemas }) => (subschemas.length === 0 ? { types, complete: true } : {}),
});
