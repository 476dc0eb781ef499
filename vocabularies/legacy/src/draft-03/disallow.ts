import { defineKeyword, found } from '@schemarena/core';
import { isInUnion, readTypeUnion, typeUnion } from './type-union.js';

export const disallow = defineKeyword({
  name: 'disallow',
  ...typeUnion,
  compile(written) {
    const union = readTypeUnion(written);
    return { ...union, coversAll: union.names.includes('any') };
  },
  evaluate: (union, instance, evaluation) => !union.coversAll && !isInUnion(union, instance, evaluation),
  message: (_, instance) => `must not be ${found(instance)}, which \`disallow\` covers`,
});
