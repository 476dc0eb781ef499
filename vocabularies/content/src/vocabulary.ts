import { defineVocabulary } from '@schemarena/core';
import { contentEncoding } from './content-encoding.js';
import { contentMediaType } from './content-media-type.js';
import { contentSchema } from './content-schema.js';

export const content = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/content',
  keywords: [contentEncoding, contentMediaType, contentSchema],
});
