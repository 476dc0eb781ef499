import { defineKeyword, defineVocabulary } from '@schemarena/core';

// As with `title`, a value of the wrong type is harmless, and only `strict` refuses it.

/** Annotations for forms: `widget`, `order`, `group`, `placeholder` and `hidden`. They never change a verdict. */
export const ui = defineVocabulary({
  uri: 'urn:schemarena:vocabulary:ui',
  keywords: [
    defineKeyword({ name: 'widget', strictValue: { type: 'string' } }),
    defineKeyword({ name: 'order', strictValue: { type: 'number' } }),
    defineKeyword({ name: 'group', strictValue: { type: 'string' } }),
    defineKeyword({ name: 'placeholder', strictValue: { type: 'string' } }),
    defineKeyword({ name: 'hidden', strictValue: { type: 'boolean' } }),
  ],
});
