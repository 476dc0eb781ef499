import { codePointLength, defineKeyword, hasLengthWithin } from '@schemarena/core';
import { count, wrongSize } from './size.js';

export const minLength = defineKeyword({
  name: 'minLength',
  value: count,
  appliesTo: 'string',
  evaluate: (min, text, evaluation) => hasLengthWithin(text, min, Infinity, evaluation),
  message: (min, text) => wrongSize(min, codePointLength(text), 'character'),
  facts: (min) => ({ size: { min }, complete: true }),
});

export const maxLength = defineKeyword({
  name: 'maxLength',
  value: count,
  appliesTo: 'string',
  evaluate: (max, text, evaluation) =>
    hasLengthWithin(text, 0, max, evaluation) ||
    evaluation.fail(() => {
      evaluation.spend(text.length >> 2);
      return wrongSize(max, codePointLength(text), 'character');
    }),
  facts: (max) => ({ size: { max }, complete: true }),
});
