import { defineVocabulary } from '@schemarena/core';
import { base, links, media } from './keywords.js';
import { metaSchemas, VOCABULARY_URI } from './meta-schemas.js';

export const hyperSchema = defineVocabulary({
  uri: VOCABULARY_URI,
  // The meta-schema of 2020-12 keeps the URI of 2019-09, but custom ones use the URI that it would have had.
  aliases: ['https://json-schema.org/draft/2020-12/vocab/hyper-schema'],
  keywords: [base, links, media],
  metaSchemas,
});
