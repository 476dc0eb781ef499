import { alternative, condition, consequent } from '@schemarena/vocabulary-applicator';
import { contentEncoding, contentMediaType } from '@schemarena/vocabulary-content';
import { $comment } from '@schemarena/vocabulary-core';
import { defineFormat, draft07Formats } from '@schemarena/vocabulary-format';
import { readOnly, writeOnly } from '@schemarena/vocabulary-meta-data';
import { defineMiddleDraft, middleKeywords } from './middle-drafts.js';

export const draft07 = defineMiddleDraft('draft 7', 'http://json-schema.org/draft-07/schema#', [
  ...middleKeywords,
  $comment,
  readOnly,
  writeOnly,
  contentEncoding,
  contentMediaType,
  condition,
  consequent,
  alternative,
  defineFormat({ formats: draft07Formats, asserts: () => true }),
]);
