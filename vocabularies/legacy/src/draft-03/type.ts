import {
  aType,
  defineKeyword,
  type Evaluation,
  found,
  hasType,
  list,
  type Subschema,
  wrongType,
} from '@schemarena/core';
import { isInUnion, readTypeUnion, type TypeUnion, typeUnion } from './type-union.js';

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
    (isForSubschemas(union, instance, evaluation) && evaluation.failUnion(union.subschemas)),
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

/** Whether the schemas in the union explain a failure better than its names do. */
function isForSubschemas(
  { types, subschemas }: TypeUnion,
  instance: unknown,
  evaluation: Evaluation,
): boolean {
  const suitsType = (subschema: Subschema): boolean =>
    evaluation.demandsOf(subschema).every((demand) => !demand.types || hasType(instance, demand.types));
  if (subschemas.length === 0 || types.length === 0) return subschemas.length > 0;
  return evaluation.optionally(() => subschemas.some(suitsType)) === true;
}
