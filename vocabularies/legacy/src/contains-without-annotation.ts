import type { Keyword } from '@schemarena/core';
import { contains } from '@schemarena/vocabulary-applicator';

/** Before 2020-12, the items that `contains` finds do not count as evaluated. */
export const containsWithoutAnnotation: Keyword = {
  ...contains,
  behaviours: ['applicator'],
  countsAsEvaluated: false,
  annotation: undefined,
};
