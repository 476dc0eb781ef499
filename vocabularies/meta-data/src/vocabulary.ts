import { defineVocabulary } from '@schemarena/core';
import { defaultValue, deprecated, description, examples, readOnly, title, writeOnly } from './keywords.js';

export const metaData = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/meta-data',
  keywords: [title, description, defaultValue, deprecated, readOnly, writeOnly, examples],
});
