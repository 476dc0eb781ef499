import { defineVocabulary } from '@schemarena/core';
import { $anchor } from './anchor.js';
import { $comment } from './comment.js';
import { $defs } from './defs.js';
import { $dynamicAnchor } from './dynamic-anchor.js';
import { $dynamicRef } from './dynamic-ref.js';
import { $id } from './id.js';
import { $ref } from './ref.js';
import { $schema } from './schema.js';
import { $vocabulary } from './vocabulary-keyword.js';

export const core = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/core',
  keywords: [$schema, $vocabulary, $id, $anchor, $dynamicAnchor, $ref, $dynamicRef, $defs, $comment],
});
